<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { TabsContent, TabsRoot } from 'reka-ui'
import { computed, watchEffect } from 'vue'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import IconButton from '../../widgets/IconButton.vue'
import SvgFigure from '../../widgets/SvgFigure.vue'
import TabStrip from '../../widgets/TabStrip.vue'
import ClassGallery from './ClassGallery.vue'
import ClassMap from './ClassMap.vue'
import ClassTable from './ClassTable.vue'
import { RESULT_TABS, useInventories, type Inventory } from './inventories.ts'
import RunCard from './RunCard.vue'

const { inventory } = defineProps<{ inventory: Inventory }>()
const inventories = useInventories()
const tabs = computed(() => RESULT_TABS.filter((tab) => tab !== 'tree' || inventory.dendrogram))
watchEffect(() => tabs.value.includes(inventories.tab) || (inventories.tab = 'gallery'))

function save(): Promise<void> {
  const dendrogram = inventories.tab === 'tree'
  return saveToFolder((out) => ask('classes.draw', { name: inventory.summary.name, dendrogram, out }))
}
</script>

<template>
  <TabsRoot v-model="inventories.tab" class="stack">
    <div class="row">
      <TabStrip :tabs :text-of="(tab) => t(`classes.tabs.${tab}`)" />
      <span class="grow" />
      <IconButton
        v-if="inventories.tab === 'gallery' || inventories.tab === 'tree'"
        :icon="ImageDown"
        :label="t('shell.export.figure')"
        @click="save"
      />
    </div>
    <TabsContent value="gallery"><ClassGallery v-model="inventories.classId" :inventory /></TabsContent>
    <TabsContent value="table"><ClassTable /></TabsContent>
    <TabsContent value="tree"
      ><SvgFigure v-if="inventory.dendrogram" class="card dendrogram" :figure="inventory.dendrogram"
    /></TabsContent>
    <TabsContent value="map"><ClassMap :inventory /></TabsContent>
    <TabsContent v-if="inventories.summary" value="run"
      ><RunCard :history="inventories.summary.history" :summary="inventories.summary"
    /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.dendrogram {
  padding: 10px;
}
</style>
