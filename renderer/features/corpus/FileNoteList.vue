<script setup lang="ts">
import { computed } from 'vue'
import { english, isMessage, type Text } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { fileNameOf, firstNames } from '../../shell/paths.ts'
import VirtualList from '../../widgets/VirtualList.vue'

const ROW_HEIGHT = 40
/** A longer list scrolls by itself, and shows half a row as the sign of it. */
const MOST_ROWS = 8
const SCROLLING_ROWS = 4.5
/** So many files with one reason share a row. */
const FEWEST_GROUPED = 6

const { notes, isWorded } = defineProps<{
  title: string
  notes: { path: string; reason: Text }[]
  /** The window has worded the reasons, and each keeps its own row. */
  isWorded?: boolean
}>()

function worded(reason: Text): string {
  const isAtByte = isMessage(reason) && /^byte \d+: /.test(english(reason))
  return isAtByte ? t('corpus.importing.damaged', { reason: say(reason) }) : say(reason)
}

/** Paths are shown from the folder above the one that they all share. */
const sharedLength = computed(() => {
  let folder = notes[0]?.path ?? ''
  do folder = folder.replace(/[^\\/]*[\\/]?$/, '')
  while (!notes.every(({ path }) => path.startsWith(folder)))
  return folder.replace(/[^\\/]*[\\/]?$/, '').length
})

const rows = computed(() => {
  const byReason = Map.groupBy(notes, ({ reason }) => english(reason))
  return notes.flatMap((note) => {
    const { path, reason } = note
    const alike = byReason.get(english(reason)) ?? []
    if (isWorded || alike.length < FEWEST_GROUPED) return { path, name: path.slice(sharedLength.value), reason }
    if (alike[0] !== note) return []
    const names = firstNames(alike.map((it) => fileNameOf(it.path)))
    return { path, name: t('corpus.importing.files', { count: alike.length, names }), reason }
  })
})
</script>

<template>
  <details v-if="notes.length > 0">
    <summary>{{ title }}</summary>
    <VirtualList
      v-slot="{ item }"
      tabindex="0"
      :items="rows"
      :row-height="ROW_HEIGHT"
      :style="{ height: `${(rows.length > MOST_ROWS ? SCROLLING_ROWS : rows.length) * ROW_HEIGHT}px` }"
    >
      <p class="clip" :title="item.path">{{ item.name }}</p>
      <p class="clip muted small" :title="worded(item.reason)">{{ worded(item.reason) }}</p>
    </VirtualList>
  </details>
</template>
