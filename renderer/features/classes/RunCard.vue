<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { computed, toRefs } from 'vue'
import type { RunMeasure } from '../../../core/features/classes/figures/runs-figure.ts'
import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import type { TrainingStep } from '../../../core/methods/classes/inventory.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask } from '../../shell/project.ts'
import IconButton from '../../widgets/IconButton.vue'
import { useInventories } from './inventories.ts'
import RunChart from './RunChart.vue'
import StepError from './StepError.vue'

const MEASURES: RunMeasure[] = ['cents', 'hz', 'silhouette', 'stability', 'growth']

/** There is no summary while training goes on. */
const { history, summary } = defineProps<{ history: TrainingStep[]; summary?: InventorySummary }>()
const inventories = useInventories()
const jobs = useJobs()
const { measure, comparesRuns: compares } = toRefs(inventories.choices)

const others = computed(() =>
  (inventories.summaries ?? []).filter(({ name, origin }) => name !== summary?.name && !origin),
)
const names = computed(() =>
  [...(summary ? [summary] : []), ...(compares.value ? others.value : [])].map(({ name }) => name),
)
const shown = computed(() => summary ?? history.at(-1))
const leftOut = computed(() =>
  summary ? summary.counts.tooShort + summary.counts.unvoiced + summary.counts.doubtful : 0,
)

function save(): Promise<void> {
  const chosen = measure.value
  const what = chosen === 'cents' || chosen === 'hz' ? { unit: chosen } : { measure: chosen }
  return saveToFolder((out) => ask('classes.chart', { names: names.value, ...what, out }))
}
</script>

<template>
  <section class="card error padded" :aria-label="t('classes.tabs.run')">
    <div class="stack figures">
      <template v-if="shown">
        <p class="headline">{{ t('classes.count', { count: shown.classes }) }}</p>
        <StepError :step="shown" :is-applied="summary?.origin !== undefined" />
      </template>
      <template v-if="summary">
        <dl class="facts small">
          <dt>{{ t('classes.form.method') }}</dt>
          <dd>{{ t(`classes.form.methods.${summary.settings.method}`) }}</dd>
          <dt>{{ t('classes.units.tier') }}</dt>
          <dd class="clip">{{ summary.settings.tier }}</dd>
          <dt>{{ t('classes.units.part') }}</dt>
          <dd>{{ t(`classes.units.parts.${summary.settings.unitPart ?? 'whole'}`) }}</dd>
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
          v-if="summary && (measure !== 'stability' || summary.stability)"
          :icon="ImageDown"
          :label="t('classes.curve.save')"
          @click="save"
        />
      </div>
      <p class="muted small">{{ t(`classes.curve.hints.${measure}`) }}</p>
      <RunChart :history :summary :names :measure :marked-classes="summary?.classes" />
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
  width: 200px;
}

.headline {
  font-size: 19px;
  font-weight: 650;
  line-height: 28px;
}

.chart {
  gap: 2px;
  min-height: 340px;
}

.compare {
  gap: 2px;
  white-space: nowrap;
}
</style>
