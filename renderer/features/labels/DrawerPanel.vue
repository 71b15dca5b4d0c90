<script setup lang="ts">
import { X } from '@lucide/vue'
import { TabsContent, TabsRoot } from 'reka-ui'
import { t } from '../../i18n/index.ts'
import { focusSignals } from '../../editor/focus-signals.ts'
import IconButton from '../../widgets/IconButton.vue'
import TabStrip from '../../widgets/TabStrip.vue'
import LikePanel from '../stimuli/selection/LikePanel.vue'
import AgreementPanel from './AgreementPanel.vue'
import { DRAWER_TABS, useDrawer } from './drawer.ts'
import FindPanel from './FindPanel.vue'
import LearningPanel from './learning/LearningPanel.vue'
import ProblemsPanel from './ProblemsPanel.vue'

const PANELS = {
  find: FindPanel,
  like: LikePanel,
  problems: ProblemsPanel,
  agreement: AgreementPanel,
  learning: LearningPanel,
}
const drawer = useDrawer()

function close(): void {
  drawer.tab = undefined
  focusSignals()
}
</script>

<template>
  <TabsRoot v-model="drawer.tab" as="section" class="drawer" :unmount-on-hide="false" :aria-label="t('drawer.title')">
    <TabStrip class="strip" :tabs="DRAWER_TABS" :text-of="(tab) => t(`drawer.tabs.${tab}`)" />
    <TabsContent v-for="tab in DRAWER_TABS" :key="tab" :value="tab" class="content" tabindex="-1"
      ><component :is="PANELS[tab]"
    /></TabsContent>
    <IconButton class="close" :icon="X" :label="t('shell.close')" @click="close" />
  </TabsRoot>
</template>

<style scoped>
.drawer {
  position: relative;
  flex: none;
  height: clamp(200px, 30vh, 340px);
  border-top: 1px solid var(--line-strong);
  background: var(--surface);
}

.strip,
.close {
  position: absolute;
  top: 4px;
}

.strip {
  left: 8px;
}

.close {
  right: 6px;
}

.content {
  height: 100%;
  outline: none;
}
</style>
