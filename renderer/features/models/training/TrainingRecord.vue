<script setup lang="ts">
import { computed } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { dateAndTime, t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { measuredOn, settingOf, SHOWN_SETTINGS, speechOf } from '../wording.ts'
import LikelihoodChart from './LikelihoodChart.vue'

const { summary } = defineProps<{ summary: ModelSummary }>()

type Fact = [term: string, value: string | number]

const settings = computed(() =>
  SHOWN_SETTINGS.map((key): Fact => [t(`models.settings.${key}`), settingOf(summary, key)]),
)
const material = computed((): Fact[] => [
  [t('models.compare.speech'), speechOf(summary)],
  [t('models.compare.measuredOn'), measuredOn(summary)],
  ...(['trained', 'tooShort', 'tooLong', 'broken', 'overlapped'] as const).flatMap((key): Fact[] =>
    summary.counts?.[key] !== undefined ? [[t(`models.record.counts.${key}`), summary.counts[key]]] : [],
  ),
  [t('models.record.created'), dateAndTime(summary.created, { dateStyle: 'medium', timeStyle: 'short' })],
])
</script>

<template>
  <p v-if="summary.origin" class="muted wrap">{{ t('models.record.origin', { name: summary.origin }) }}</p>
  <template v-else>
    <div class="row">
      <p class="grow muted">{{ t('models.likelihood.hint') }}</p>
      <button @click="saveToFolder((out) => ask('models.saveLikelihood', { name: summary.name, out }))">
        {{ t('models.units.save') }}
      </button>
    </div>
    <div class="card chart"><LikelihoodChart class="grow" :steps="summary.likelihood" /></div>
  </template>
  <div class="pair">
    <dl v-for="(facts, index) in [material, settings]" :key="index" class="card facts">
      <template v-for="[term, value] in facts" :key="term">
        <dt>{{ term }}</dt>
        <dd class="wrap">{{ value.toLocaleString() }}</dd>
      </template>
    </dl>
  </div>
</template>

<style scoped>
.card {
  align-content: start;
  padding: 10px 12px;
}

.chart {
  display: flex;
  flex: none;
  height: 270px;
}
</style>
