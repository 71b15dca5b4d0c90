<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { Recording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { lengthOf, type Span } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { useActions } from '../../../shell/actions/actions.ts'
import { useDrawer } from '../../labels/drawer.ts'
import JoinDialog from './JoinDialog.vue'
import { useSelectionChoice } from './selection-choice.ts'

/** A shorter selection is one that was left from labelling, and no sentence. */
const LEAST_JOINED_SECONDS = 0.5
/** Of a longer recording, only what is in view is joined. */
const LONGEST_SENTENCE_SECONDS = 30

const { recording } = defineProps<{ recording: Recording }>()
const choice = useSelectionChoice()
const selection = useSelection()
const viewport = useViewport()
const drawer = useDrawer()
const joinedSpan = shallowRef<Span>()
watch(
  () => recording.id,
  () => (joinedSpan.value = undefined),
)

function join(): void {
  const whole = recording.seconds > LONGEST_SENTENCE_SECONDS ? viewport.span : { start: 0, end: recording.seconds }
  const { start, end } = lengthOf(selection.span) >= LEAST_JOINED_SECONDS ? selection.span : whole
  joinedSpan.value = { start, end }
}

useActions(
  { joinFromOthers: join, findLikeContours: () => Promise.all([drawer.open('like'), choice.findLike()]) },
  () => recording.trackVersion !== null,
)
</script>

<template>
  <JoinDialog v-if="joinedSpan" :recording :span="joinedSpan" @close="joinedSpan = undefined" />
</template>
