<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { t } from '../../i18n/index.ts'
import TabStrip from '../../widgets/TabStrip.vue'
import AdvancedPages from './AdvancedPages.vue'
import ComparisonTable from './comparison/ComparisonTable.vue'
import FactorRanking from './factors/FactorRanking.vue'
import { MODEL_TABS, useModelSets } from './model-sets.ts'
import PhraseList from './phrases/PhraseList.vue'
import SpeakPanel from './speech/SpeakPanel.vue'
import { useTraining } from './training/training.ts'
import UnitInventory from './units/UnitInventory.vue'
import { systemOf } from './wording.ts'

defineProps<{ summary: ModelSummary }>()
const modelSets = useModelSets()
const training = useTraining()
</script>

<template>
  <div v-if="summary.stale && !training.isRunning" class="banner warning">
    <p class="grow wrap">{{ t(summary.origin ? 'models.staleApplied' : 'models.stale', { name: summary.name }) }}</p>
    <button v-if="!summary.origin" @click="training.trainAgain(summary)">{{ t('classes.trainAgain') }}</button>
  </div>
  <TabsRoot v-model="modelSets.tab" class="grow stack tab-pages">
    <div class="row">
      <TabStrip :tabs="MODEL_TABS" :text-of="(tab) => t(`models.tabs.${tab}`)" />
      <p v-if="modelSets.tab !== 'compare'" class="grow clip muted number">
        <strong>{{ summary.name }}</strong> · {{ systemOf(summary) }}
      </p>
    </div>
    <TabsContent value="compare"><ComparisonTable /></TabsContent>
    <TabsContent value="factors"><FactorRanking :summary /></TabsContent>
    <TabsContent value="units"><UnitInventory :summary /></TabsContent>
    <TabsContent value="phrases"><PhraseList :summary /></TabsContent>
    <TabsContent value="speak"><SpeakPanel :summary /></TabsContent>
    <TabsContent value="advanced"><AdvancedPages :summary /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tab-pages :deep(.list-and-detail) {
  display: flex;
  gap: 10px;
}
</style>
