<script setup lang="ts">
import { useId } from 'vue'
import type { EditableTier } from '../../../core/methods/annotation/edits/change.ts'
import { useCorpus } from '../../features/corpus/corpus.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import FormField from '../../widgets/FormField.vue'
import { useEditor } from '../editing/editor.ts'
import { useRecording } from '../recording.ts'

const { tier } = defineProps<{ tier: EditableTier }>()
const recording = useRecording()
const corpus = useCorpus()
const editor = useEditor()
const undo = useUndo()
const listId = useId()

function give(event: Event): unknown {
  const field = event.target as HTMLInputElement
  const [speaker, { name }, shown] = [field.value.trim(), tier, recording.current]
  field.value = shown?.speaker ?? ''
  if (!shown || speaker === '' || speaker === shown.speaker) return undefined
  return editor.inTurn(async () => {
    await ask('speaker.tiers', { recordings: [shown.id], to: speaker, tiers: [name] })
    undo.offer(() => t('label.turns.moved', { tier: name, speaker }), null)
    await recording.reload()
  })
}
</script>

<template>
  <FormField :label="t('label.turns.speaker')" :title="t('label.turns.speakerHint')">
    <input :value="recording.current?.speaker" :list="listId" maxlength="200" @change="give" />
    <datalist :id="listId">
      <option v-for="{ name } in corpus.speakers" :key="name" :value="name" />
    </datalist>
  </FormField>
</template>
