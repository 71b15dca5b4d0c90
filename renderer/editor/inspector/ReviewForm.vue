<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core'
import { onBeforeUnmount, ref, watch } from 'vue'
import { STATUSES, type Status } from '../../../core/methods/annotation/review.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useEditor } from '../editing/editor.ts'
import type { Recording } from '../recording.ts'

const PAUSE_MS = 1500

const { recording } = defineProps<{ recording: Recording }>()
const { id } = recording
const editor = useEditor()
const note = ref(recording.note)
let lastSeen = recording.note
const { start: saveSoon, stop, isPending } = useTimeoutFn(saveNote, PAUSE_MS, { immediate: false })

function saveNote(): void {
  stop()
  const text = note.value.toWellFormed()
  const seenNote = lastSeen
  lastSeen = text
  void editor.inTurn(() => editor.send('edit.review', { note: text, seenNote }, id))
}

function setStatus(status: Status): unknown {
  return editor.inTurn(() => editor.send('edit.review', { status }, id))
}

watch(
  () => recording.note,
  (stored) => isPending.value || (note.value = lastSeen = stored),
)
onBeforeUnmount(() => isPending.value && saveNote())
</script>

<template>
  <div class="statuses" role="group" :aria-label="t('label.inspector.status')">
    <button
      v-for="status in STATUSES"
      :key="status"
      :aria-pressed="recording.status === status"
      @mousedown.prevent
      @click="setStatus(status)"
    >
      {{ t(`corpus.statuses.${status}`) }}
    </button>
  </div>
  <FormField :label="t('label.inspector.note')">
    <textarea v-model="note" rows="2" @input="saveSoon()" @blur="isPending && saveNote()" />
  </FormField>
</template>

<style scoped>
.statuses {
  display: flex;
  gap: 3px;
}

button {
  flex: 1;
  padding: 0;
}

textarea {
  padding: 4px 7px;
  resize: vertical;
}
</style>
