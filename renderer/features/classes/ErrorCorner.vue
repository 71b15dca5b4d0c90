<script setup lang="ts">
import { Maximize2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import { t } from '../../i18n/index.ts'
import IconButton from '../../widgets/IconButton.vue'
import { useInventories } from './inventories.ts'
import RunChart from './RunChart.vue'
import StepError from './StepError.vue'

const { summary } = defineProps<{ summary: InventorySummary }>()
const inventories = useInventories()
/** The step under the slider's thumb while it is held. */
const held = ref<number>()
watch(
  () => summary,
  () => (held.value = undefined),
)

const history = computed(() => summary.history)
const shown = computed(() => (held.value === undefined ? summary : history.value[held.value]))
const step = computed(() => held.value ?? history.value.findIndex(({ classes }) => classes === summary.stepClasses))
const placeOf = (event: Event): number => Number((event.target as HTMLInputElement).value)
</script>

<template>
  <section class="stack corner" :aria-label="t('classes.curve.title')">
    <div class="row">
      <h2 class="grow">{{ t('classes.count', { count: shown.classes }) }}</h2>
      <IconButton :icon="Maximize2" :label="t('classes.curve.enlarge')" @click="inventories.tab = 'run'" />
    </div>
    <StepError :step="shown" :is-applied="summary.origin !== undefined" />
    <p v-if="summary.origin" class="muted small wrap">
      {{ t('classes.curve.origin', { name: summary.origin }) }}
      <template v-if="summary.settings.adaptedSpeakers">{{ t('classes.curve.adapted') }}</template>
    </p>
    <template v-else-if="history.length > 1">
      <div class="stack chart">
        <RunChart :history :summary :names="[summary.name]" measure="cents" :marked-classes="shown.classes" is-small />
      </div>
      <input
        type="range"
        :max="history.length - 1"
        :value="step"
        :aria-label="t('classes.curve.step')"
        :aria-valuetext="t('classes.count', { count: history[step].classes })"
        @input="held = placeOf($event)"
        @change="inventories.edit({ operation: 'step', classes: history[placeOf($event)].classes })"
      />
    </template>
  </section>
</template>

<style scoped>
.corner {
  flex: none;
  gap: 2px;
  padding: 4px 14px 8px;
  border-top: 1px solid var(--line);
}

.chart {
  height: 104px;
}
</style>
