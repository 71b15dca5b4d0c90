<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui'
import { computed, watchEffect } from 'vue'
import { t } from '../i18n/index.ts'
import TabStrip from '../widgets/TabStrip.vue'
import ClassGallery from './ClassGallery.vue'
import ClassMap from './ClassMap.vue'
import ClassTable from './ClassTable.vue'
import DendrogramFigure from './DendrogramFigure.vue'
import { RESULT_TABS, useInventories, type Inventory } from './inventories.ts'

const { inventory } = defineProps<{ inventory: Inventory }>()
const inventories = useInventories()
const tabs = computed(() => RESULT_TABS.filter((tab) => tab !== 'tree' || inventory.dendrogram))
watchEffect(() => tabs.value.includes(inventories.tab) || (inventories.tab = 'gallery'))
</script>

<template>
  <TabsRoot v-model="inventories.tab" class="stack">
    <TabStrip :tabs :text-of="(tab) => t(`classes.tabs.${tab}`)" />
    <TabsContent value="gallery"><ClassGallery v-model="inventories.classId" :inventory /></TabsContent>
    <TabsContent value="table"><ClassTable /></TabsContent>
    <TabsContent value="tree"><DendrogramFigure :inventory /></TabsContent>
    <TabsContent value="map"><ClassMap :inventory /></TabsContent>
  </TabsRoot>
</template>
