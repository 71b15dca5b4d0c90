<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui'
import { computed, watchEffect } from 'vue'
import { dendrogramSvg } from '../../core/formats/inventory/dendrogram-svg.ts'
import { figureInLanguage } from '../i18n/core-text/figure-text.ts'
import { t } from '../i18n/index.ts'
import SvgFigure from '../widgets/SvgFigure.vue'
import TabStrip from '../widgets/TabStrip.vue'
import ClassGallery from './ClassGallery.vue'
import ClassMap from './ClassMap.vue'
import ClassTable from './ClassTable.vue'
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
    <TabsContent value="tree"
      ><SvgFigure
        v-if="inventory.dendrogram"
        class="card dendrogram"
        :svg="figureInLanguage(dendrogramSvg(inventory.dendrogram, inventory.classes))"
    /></TabsContent>
    <TabsContent value="map"><ClassMap :inventory /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.dendrogram {
  padding: 10px;
}
</style>
