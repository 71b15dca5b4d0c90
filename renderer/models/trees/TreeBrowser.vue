<script setup lang="ts">
import { ref } from 'vue'
import type { ModelSummary } from '../../../core/api/models/outputs.ts'
import { t } from '../../i18n/index.ts'
import DecisionTree from './DecisionTree.vue'
import TimingRules from './TimingRules.vue'

const TREES = ['1', '2', '3', '4', '5', 'duration', 'timing'] as const

defineProps<{ summary: ModelSummary }>()
const shown = ref<(typeof TREES)[number]>('3')
</script>

<template>
  <div class="row choices" role="group" :aria-label="t('models.trees.which')">
    <button v-for="tree in TREES" :key="tree" :aria-pressed="shown === tree" @click="shown = tree">
      {{
        tree === 'duration' || tree === 'timing' ? t(`models.trees.${tree}`) : t('models.trees.state', { state: tree })
      }}
    </button>
  </div>
  <TimingRules v-if="shown === 'timing'" :summary />
  <DecisionTree v-else :summary :state="shown === 'duration' ? undefined : Number(shown)" />
</template>

<style scoped>
.choices {
  flex-wrap: wrap;
  gap: 4px;
}
</style>
