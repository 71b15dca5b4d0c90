<script setup lang="ts">
import { computed } from 'vue'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { t } from '../../i18n/index.ts'
import { ADVANCED_PAGES, TREE_STREAMS, useModelSets } from './model-sets.ts'
import TrainingRecord from './training/TrainingRecord.vue'
import DecisionTree from './trees/DecisionTree.vue'
import TimingRules from './trees/TimingRules.vue'

const { summary } = defineProps<{ summary: ModelSummary }>()
const { choices } = useModelSets()
const stream = computed(() => (summary.voice ? choices.stream : 'f0'))
</script>

<template>
  <div class="row choices" role="group" :aria-label="t('models.trees.which')">
    <select
      v-if="summary.voice"
      v-model="choices.stream"
      :aria-label="t('models.trees.stream')"
      @change="choices.page = Number(choices.page) ? choices.page : '3'"
    >
      <option v-for="value in TREE_STREAMS" :key="value" :value>{{ t(`models.trees.streams.${value}`) }}</option>
    </select>
    <button
      v-for="page in ADVANCED_PAGES"
      :key="page"
      :aria-pressed="choices.page === page"
      @click="choices.page = page"
    >
      {{
        page === 'duration' || page === 'timing' || page === 'training'
          ? t(`models.trees.${page}`)
          : t(summary.voice ? 'models.trees.stateAlone' : 'models.trees.state', { state: page })
      }}
    </button>
  </div>
  <TimingRules v-if="choices.page === 'timing'" :summary />
  <TrainingRecord v-else-if="choices.page === 'training'" :summary />
  <DecisionTree
    v-else
    :summary
    :stream="choices.page === 'duration' ? choices.page : stream"
    :state="choices.page === 'duration' ? undefined : Number(choices.page)"
  />
</template>

<style scoped>
.choices {
  flex-wrap: wrap;
  gap: 4px;
}
</style>
