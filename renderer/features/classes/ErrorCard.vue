<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { RunMeasure } from '../../../core/features/classes/figures/runs-figure.ts'
import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import type { TrainingStep } from '../../../core/methods/classes/inventory.ts'
import type { Series } from '../../../core/output/figures/figure.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import ChartFigure from '../../widgets/ChartFigure.vue'
import IconButton from '../../widgets/IconButton.vue'
import { useInventories } from './inventories.ts'

const MEASURES: RunMeasure[] = ['cents', 'hz', 'silhouette', 'stability', 'growth']

/** There is no summary while training goes on. */
const { history, summary } = defineProps<{ history: TrainingStep[]; summary?: InventorySummary }>()
const inventories = useInventories()
const jobs = useJobs()
const measure = ref<RunMeasure>('cents')
const compares = ref(false)
/** The step under the slider's thumb while it is held. */
const held = ref<number>()

const others = computed(() =>
  (inventories.summaries ?? []).filter(({ name, origin }) => name !== summary?.name && !origin),
)
const names = computed(() =>
  [...(summary ? [summary] : []), ...(compares.value ? others.value : [])].map(({ name }) => name),
)
const { loaded: figure } = useLoaded(
  () => ({
    running: summary ? undefined : { name: inventories.newName, history },
    ...{ names: names.value, measure: measure.value, version: [summary?.created, summary?.stability] },
  }),
  (input) => ask('classes.runs', input),
)
const ownCurve = computed(() => figure.value?.panels[0].series.find((series) => series.kind === 'line'))
/** The step on show, on this run's curve. */
const marks = computed((): Series[] => {
  if (!summary || !ownCurve.value) return []
  const { x = [], y, colour } = ownCurve.value
  const at = Array.from(measure.value === 'growth' ? y : x).indexOf(shown.value?.classes ?? NaN)
  return at < 0 ? [] : [{ kind: 'points', x: [x[at]], y: [y[at]], colour, radius: 5.5 }]
})
const shown = computed(() => (held.value === undefined ? (summary ?? history.at(-1)) : history[held.value]))
const step = computed(() => held.value ?? history.findLastIndex(({ classes }) => classes <= (summary?.classes ?? 0)))
const leftOut = computed(() =>
  summary ? summary.counts.tooShort + summary.counts.unvoiced + summary.counts.doubtful : 0,
)
watch(
  () => summary,
  () => (held.value = undefined),
)

const placeOf = (event: Event): number => Number((event.target as HTMLInputElement).value)

function save(): Promise<void> {
  const chosen = measure.value
  const what = chosen === 'cents' || chosen === 'hz' ? { unit: chosen } : { measure: chosen }
  return saveToFolder((out) => ask('classes.chart', { names: names.value, ...what, out }))
}
</script>

<template>
  <section class="card error padded" :aria-label="t('classes.curve.title')">
    <div class="stack figures">
      <template v-if="shown">
        <p class="headline">{{ t('classes.count', { count: shown.classes }) }}</p>
        <input
          v-if="summary && history.length > 1"
          type="range"
          :max="history.length - 1"
          :value="step"
          :aria-label="t('classes.curve.step')"
          :aria-valuetext="t('classes.count', { count: shown.classes })"
          @input="held = placeOf($event)"
          @change="inventories.edit({ operation: 'step', classes: history[placeOf($event)].classes })"
        />
        <div :title="t('classes.curve.intervalHint')">
          <p class="muted small">{{ t(summary?.origin ? 'classes.curve.appliedError' : 'classes.curve.interval') }}</p>
          <p>
            {{
              t('classes.curve.cents', { mean: shown.rmsCents.toFixed(1), margin: shown.rmsCentsInterval.toFixed(1) })
            }}
          </p>
          <p>{{ shown.rmsHz.toFixed(2) }} ± {{ shown.rmsHzInterval.toFixed(2) }} Hz</p>
        </div>
      </template>
      <template v-if="summary">
        <dl class="facts small">
          <dt>{{ t('classes.form.method') }}</dt>
          <dd>{{ t(`classes.form.methodNames.${summary.settings.method}`) }}</dd>
          <dt>{{ t('classes.units.tier') }}</dt>
          <dd class="clip">{{ summary.settings.tier }}</dd>
          <template
            v-for="set in summary.origin ? (['other'] as const) : (['train', 'validation'] as const)"
            :key="set"
          >
            <dt>{{ t(`classes.curve.${set}`) }}</dt>
            <dd>{{ t('classes.members', { count: summary.counts[set] }) }}</dd>
          </template>
          <dt>{{ t('classes.curve.leftOut') }}</dt>
          <dd>{{ t('classes.members', { count: leftOut }) }}</dd>
          <template v-if="summary.counts.overlapped">
            <dt>{{ t('classes.curve.overlapped') }}</dt>
            <dd>{{ t('classes.members', { count: summary.counts.overlapped }) }}</dd>
          </template>
        </dl>
        <p v-if="summary.stoppedBy !== 'classes'" class="muted small">
          {{ t(`classes.curve.stoppedBy.${summary.stoppedBy}`) }}
        </p>
      </template>
    </div>
    <p v-if="summary?.origin" class="muted">{{ t('classes.curve.origin', { name: summary.origin }) }}</p>
    <div v-else class="stack grow chart">
      <div class="row small">
        <select v-model="measure" :aria-label="t('classes.curve.measure')">
          <option v-for="it in MEASURES" :key="it" :value="it">{{ t(`classes.curve.y.${it}`) }}</option>
        </select>
        <label v-if="others.length > 0" class="row compare"
          ><input v-model="compares" type="checkbox" />{{ t('classes.curve.compare') }}</label
        >
        <span class="grow" />
        <button
          v-if="measure === 'stability' && summary"
          :disabled="jobs.of('classes.stability') !== undefined"
          @click="ask('classes.stability', { name: summary.name })"
        >
          {{ t('classes.curve.measureStability') }}
        </button>
        <IconButton
          v-if="summary && ownCurve?.y.length"
          :icon="ImageDown"
          :label="t('classes.curve.save')"
          @click="save"
        />
      </div>
      <ChartFigure class="grow" :figure :marks />
    </div>
  </section>
</template>

<style scoped>
.error {
  display: flex;
  flex: none;
  gap: 18px;
}

.figures {
  flex: none;
  gap: 5px;
  width: 164px;
}

.headline {
  font-size: 19px;
  font-weight: 650;
  line-height: 28px;
}

.chart {
  gap: 2px;
  min-height: 196px;
}

.compare {
  gap: 2px;
  white-space: nowrap;
}
</style>
