<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui'
import LearningCard from '../../features/labels/learning/LearningCard.vue'
import { t } from '../../i18n/index.ts'
import TabStrip from '../../widgets/TabStrip.vue'
import type { Recording } from '../recording.ts'
import CursorReadout from './CursorReadout.vue'
import HistoryList from './HistoryList.vue'
import ProblemList from './ProblemList.vue'
import ReviewForm from './ReviewForm.vue'
import TierList from './TierList.vue'

const TABS = ['details', 'tiers', 'history'] as const
defineProps<{ recording: Recording }>()
</script>

<template>
  <aside class="side-panel inspector" data-after-editor tabindex="-1" :aria-label="t('label.inspector.title')">
    <TabsRoot class="stack" default-value="details">
      <TabStrip :tabs="TABS" :text-of="(tab) => t(`label.inspector.tabs.${tab}`)" />
      <TabsContent value="details">
        <div class="stack">
          <ReviewForm :key="recording.id" :recording />
          <CursorReadout :recording />
          <LearningCard />
          <ProblemList />
        </div>
      </TabsContent>
      <TabsContent value="tiers"><TierList :recording /></TabsContent>
      <TabsContent value="history"><HistoryList :recording /></TabsContent>
    </TabsRoot>
  </aside>
</template>

<style scoped>
.inspector {
  width: 232px;
  padding: 6px 10px 10px;
}
</style>
