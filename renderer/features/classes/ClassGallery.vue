<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import ClassPlot from './ClassPlot.vue'
import type { Inventory } from './inventories.ts'

const { inventory } = defineProps<{ inventory: Inventory }>()
/** Few classes get larger tiles. */
const columns = computed(() => {
  const { length } = inventory.classes
  return `repeat(auto-fill, minmax(${length <= 6 ? 280 : length <= 12 ? 200 : 160}px, 1fr))`
})
const chosenId = defineModel<number>()
</script>

<template>
  <ul class="gallery" :style="{ gridTemplateColumns: columns }" :aria-label="t('classes.gallery')">
    <li v-for="contourClass in inventory.classes" :key="contourClass.id">
      <button class="tile" :aria-pressed="chosenId === contourClass.id" @click="chosenId = contourClass.id">
        <span class="row">
          <strong class="clip">{{ contourClass.name }}</strong>
          <span class="grow clip muted small" :title="t('classes.detail.chao')">{{
            contourClass.count > 0
              ? t('classes.detail.chaoValue', { digits: contourClass.profile.chao })
              : t('classes.detail.emptyTile')
          }}</span>
          <span class="muted small">{{ t('classes.members', { count: contourClass.count }) }}</span>
        </span>
        <ClassPlot :contour-class :width="160" :height="110" />
      </button>
    </li>
  </ul>
</template>
