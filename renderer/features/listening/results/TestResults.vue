<script setup lang="ts">
import { ChartBar, Download } from '@lucide/vue'
import { ref, watch } from 'vue'
import type { TestSummary } from '../../../../core/features/listening/summaries.ts'
import { t } from '../../../i18n/index.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import EmptyState from '../../../widgets/EmptyState.vue'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import { useShownTest } from '../shown-test.ts'
import ListenerTable from './ListenerTable.vue'
import PairTable from './PairTable.vue'
import RatingTable from './RatingTable.vue'

const { test } = defineProps<{ test: TestSummary }>()
const shown = useShownTest()
const leaveOut = ref<string[]>([])
const { loaded: scores, reload } = useLoaded(
  () => ({ name: test.name, leaveOut: leaveOut.value, figures: true }),
  (input) => ask('listening.score', input),
)
watch(() => test.answers, reload)

const save = (): Promise<void> =>
  saveToFolder((out) => ask('listening.score', { name: test.name, leaveOut: leaveOut.value, out }))
</script>

<template>
  <EmptyState
    v-if="test.answers === 0"
    :icon="ChartBar"
    :title="t('listen.results.empty.title')"
    :hint="t('listen.results.empty.hint')"
  >
    <button class="primary" @click="shown.tab = 'run'">{{ t('listen.results.goToRun') }}</button>
  </EmptyState>
  <template v-else-if="scores">
    <template v-if="scores.answers > 0">
      <div class="row overview">
        <SvgFigure v-if="scores.figure" class="card chart" :figure="scores.figure" />
        <div class="grow stack notes">
          <p v-if="scores.comparisons.length > 0" class="muted">{{ t('listen.results.method') }}</p>
          <p class="muted">{{ t('listen.results.caution') }}</p>
          <button @click="save"><Download />{{ t('listen.results.save') }}</button>
        </div>
      </div>
      <RatingTable v-if="scores.ratings.length > 0" :test :ratings="scores.ratings" />
      <PairTable v-if="scores.comparisons.length > 0" :test :comparisons="scores.comparisons" />
    </template>
    <p v-else class="banner warning">{{ t('listen.results.allLeftOut') }}</p>
    <ListenerTable v-model:left-out="leaveOut" :test :scores="scores.listeners" />
  </template>
</template>

<style scoped>
.overview,
.notes {
  align-items: start;
}

.overview {
  gap: 16px;
}

.chart {
  padding: 8px;
}
</style>
