<script setup lang="ts">
import { computed } from 'vue'
import { english, isMessage, type Text } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import VirtualList from '../../widgets/VirtualList.vue'

const LINE_HEIGHT = 20
/** A longer list scrolls by itself, and shows half a line as the sign of it. */
const MOST_LINES = 16
const SCROLLING_LINES = 9.5
/** So many files with one reason stand under it as their heading. */
const FEWEST_GROUPED = 6

const { notes, isWorded } = defineProps<{
  title: string
  notes: { path: string; reason: Text }[]
  /** The window has worded the reasons, and each stays with its file. */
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

interface Line {
  text: string
  title: string
  kind: 'file' | 'reason' | 'heading' | 'member'
}

const fileLine = (path: string, kind: Line['kind']): Line => ({
  text: path.slice(sharedLength.value),
  title: path,
  kind,
})
const textLine = (text: string, kind: Line['kind']): Line => ({ text, title: text, kind })

/** The rarer reasons come first, so that thousands of files with one reason do not bury them. */
const lines = computed(() => {
  const groups = isWorded
    ? notes.map((note) => [note])
    : [...Map.groupBy(notes, ({ reason }) => english(reason)).values()]
  return groups
    .sort((a, b) => a.length - b.length)
    .flatMap((alike) => {
      const reason = worded(alike[0].reason)
      if (alike.length < FEWEST_GROUPED)
        return alike.flatMap(({ path }) => [fileLine(path, 'file'), textLine(reason, 'reason')])
      const heading = textLine(t('corpus.importing.files', { count: alike.length, reason }), 'heading')
      return [heading, ...alike.map(({ path }) => fileLine(path, 'member'))]
    })
})
</script>

<template>
  <details v-if="notes.length > 0">
    <summary>{{ title }}</summary>
    <VirtualList
      v-slot="{ item }"
      tabindex="0"
      :items="lines"
      :row-height="LINE_HEIGHT"
      :style="{ height: `${(lines.length > MOST_LINES ? SCROLLING_LINES : lines.length) * LINE_HEIGHT}px` }"
    >
      <p class="clip" :class="item.kind === 'reason' ? 'muted small' : item.kind" :title="item.title">
        {{ item.text }}
      </p>
    </VirtualList>
  </details>
</template>

<style scoped>
.heading {
  font-weight: 600;
}

.member {
  padding-left: 16px;
}
</style>
