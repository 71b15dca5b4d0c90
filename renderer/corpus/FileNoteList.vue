<script setup lang="ts">
import { computed } from 'vue'
import type { FileNote } from '../../core/api/file-notes.ts'
import { coreText } from '../i18n/core-text/index.ts'
import VirtualList from '../widgets/VirtualList.vue'

const ROW_HEIGHT = 40
const MOST_ROWS = 4.5

const { notes, isWorded } = defineProps<{
  title: string
  notes: FileNote[]
  /** The window has worded the reasons, and not the core. */
  isWorded?: boolean
}>()
const reasonOf = ({ reason }: FileNote): string => (isWorded ? reason : coreText(reason))

/** Paths are shown from the folder above the one that they all share. */
const sharedLength = computed(() => {
  let folder = notes[0]?.path ?? ''
  do folder = folder.replace(/[^\\/]*[\\/]?$/, '')
  while (!notes.every(({ path }) => path.startsWith(folder)))
  return folder.replace(/[^\\/]*[\\/]?$/, '').length
})
</script>

<template>
  <details v-if="notes.length > 0">
    <summary>{{ title }}</summary>
    <VirtualList
      v-slot="{ item }"
      tabindex="0"
      :items="notes"
      :row-height="ROW_HEIGHT"
      :style="{ height: `${Math.min(MOST_ROWS, notes.length) * ROW_HEIGHT}px` }"
    >
      <p class="clip" :title="item.path">{{ item.path.slice(sharedLength) }}</p>
      <p class="clip muted small" :title="reasonOf(item)">{{ reasonOf(item) }}</p>
    </VirtualList>
  </details>
</template>
