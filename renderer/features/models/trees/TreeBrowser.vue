<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { t } from '../../../i18n/index.ts'
import DecisionTree from './DecisionTree.vue'
import TimingRules from './TimingRules.vue'

const STREAMS = ['f0', 'spectrum', 'aperiodicity'] as const
const TREES = ['1', '2', '3', '4', '5', 'duration', 'timing'] as const

const { summary } = defineProps<{ summary: ModelSummary }>()
const shown = ref<(typeof TREES)[number]>('3')
const chosenStream = ref<(typeof STREAMS)[number]>('f0')
const stream = computed(() => (summary.voice ? chosenStream.value : 'f0'))
</script>

<template>
  <div class="row choices" role="group" :aria-label="t('models.trees.which')">
    <select
      v-if="summary.voice"
      v-model="chosenStream"
      :aria-label="t('models.trees.stream')"
      @change="shown = Number(shown) ? shown : '3'"
    >
      <option v-for="value in STREAMS" :key="value" :value>{{ t(`models.trees.streams.${value}`) }}</option>
    </select>
    <button v-for="tree in TREES" :key="tree" :aria-pressed="shown === tree" @click="shown = tree">
      {{
        tree === 'duration' || tree === 'timing'
          ? t(`models.trees.${tree}`)
          : t(summary.voice ? 'models.trees.stateAlone' : 'models.trees.state', { state: tree })
      }}
    </button>
  </div>
  <TimingRules v-if="shown === 'timing'" :summary />
  <DecisionTree
    v-else
    :summary
    :stream="shown === 'duration' ? shown : stream"
    :state="shown === 'duration' ? undefined : Number(shown)"
  />
</template>

<style scoped>
.choices {
  flex-wrap: wrap;
  gap: 4px;
}
</style>
