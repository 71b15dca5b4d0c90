<script setup lang="ts">
import { ref } from 'vue'
import type { EditableTier } from '../../../core/methods/annotation/edits/change.ts'
import { causeOf } from '../../../core/errors.ts'
import type { Text } from '../../../core/output/message.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { asSentence, say } from '../../i18n/messages.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useVocabularies } from '../vocabularies.ts'

const NO_KEY = '-'

const { tier } = defineProps<{ tier: EditableTier }>()
const emit = defineEmits<{ saved: [name: string]; close: [] }>()

const vocabularies = useVocabularies()
const earlier = vocabularies.of(tier)
const name = ref(earlier && vocabularies.own.includes(earlier) ? earlier.name : tier.name)
const lines = ref(
  (earlier?.labels ?? []).map(({ text, key = NO_KEY, meaning = '' }) => `${text} ${key} ${meaning}`.trim()).join('\n'),
)
const problem = ref<Text>()

async function store(save: () => Promise<{ name: string } | undefined>): Promise<void> {
  try {
    const saved = await save()
    if (saved) emit('saved', saved.name)
  } catch (error) {
    problem.value = causeOf(error)
  }
}

/** What the form has no place for is kept from the vocabulary that it started from. */
function fromForm(): Promise<{ name: string }> {
  const rows = lines.value
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => line.trim().split(/\s+/))
  const labels = rows.map(([text, key = NO_KEY, ...words]) => ({
    text,
    key: key === NO_KEY ? undefined : key,
    meaning: words.join(' ') || undefined,
    snap: earlier?.labels.find((label) => label.text === text)?.snap,
  }))
  const sequences = earlier?.sequences.filter((sequence) =>
    sequence.labels.every((text) => labels.some((label) => label.text === text)),
  )
  return ask('vocabulary.define', {
    definition: { name: name.value, title: name.value, labels, marks: earlier?.marks, sequences },
  })
}

async function fromFile(): Promise<{ name: string } | undefined> {
  const [file] = await usePathPicker().choose({ kind: 'files', title: t('label.vocabulary.chooseFile') })
  return file ? ask('vocabulary.add', { file }) : undefined
}
</script>

<template>
  <ModalDialog :title="t('label.vocabulary.title')" :width="560" @close="emit('close')" @submit="store(fromForm)">
    <FormField :label="t('label.vocabulary.name')"><input v-model.trim="name" required /></FormField>
    <FormField :label="t('label.vocabulary.labels')" :hint="t('label.vocabulary.hint')">
      <textarea v-model="lines" rows="12" required spellcheck="false" />
    </FormField>
    <p v-if="problem" class="banner danger wrap" role="alert">{{ asSentence(say(problem)) }}</p>
    <template #buttons>
      <button type="button" @click="store(fromFile)">{{ t('label.vocabulary.fromFile') }}</button>
      <button class="primary">{{ t('label.vocabulary.save') }}</button>
    </template>
  </ModalDialog>
</template>
