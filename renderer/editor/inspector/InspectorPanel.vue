<script setup lang="ts">
import { useSessionStorage } from '@vueuse/core'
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
const tab = useSessionStorage<(typeof TABS)[number]>('inspector-tab', 'details')
</script>

<template>
  <aside class="side-panel inspector" data-after-editor tabindex="-1" :aria-label="t('label.inspector.title')">
    <TabsRoot v-model="tab" class="stack">
      <TabStrip :tabs="TABS" :text-of="(it) => t(`label.inspector.tabs.${it}`)" />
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
