<script setup lang="ts">
import { computed } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { ENCODINGS, type ImportRequest } from './importing.ts'
import { fixedMessage } from '../../../core/output/message.ts'
import { say } from '../../i18n/messages.ts'

type Options = Omit<ImportRequest, 'paths' | 'tier'>

const OWN_FILE = '\u0000'

const { preview } = defineProps<{ preview?: OutputOf<'corpus.preview'> }>()
const options = defineModel<Options>({ required: true })

const found = (values: (string | null)[] = []): string => [...new Set(values.filter(Boolean))].join(', ')
const guessedSets = computed(() =>
  options.value.phones ? '' : found(preview?.speakers.flatMap(({ phoneSets }) => phoneSets)),
)
const phoneSets = computed(() => {
  const { phones } = options.value
  const sets = (preview?.phoneSets ?? []).map(({ name, title }) => ({ name, title: say(fixedMessage(title)) }))
  return phones && !sets.some(({ name }) => name === phones) ? [...sets, { name: phones, title: phones }] : sets
})

async function change(key: keyof Options, event: Event): Promise<void> {
  const field = event.target as HTMLInputElement
  let text = field.value.trim()
  if (text === OWN_FILE) {
    field.value = ''
    text = (await usePathPicker().choose({ kind: 'files', title: t('corpus.importing.choosePhones') }))[0] ?? ''
  }
  options.value = { ...options.value, [key]: (key === 'channel' ? Number(text) : text) || undefined }
}
</script>

<template>
  <div class="options">
    <FormField :label="t('corpus.importing.corpus')">
      <input :placeholder="found(preview?.speakers.map(({ corpus }) => corpus))" @change="change('corpus', $event)" />
    </FormField>
    <FormField :label="t('corpus.importing.speaker')">
      <input
        :value="options.speaker"
        :placeholder="found(preview?.speakers.map(({ name }) => name)) || t('corpus.importing.byFolder')"
        @change="change('speaker', $event)"
      />
    </FormField>
    <FormField :label="t('corpus.importing.phones')">
      <select :value="options.phones ?? ''" @change="change('phones', $event)">
        <option value="">{{ t('corpus.importing.guessed') }}{{ guessedSets && `: ${guessedSets}` }}</option>
        <option v-for="{ name, title } in phoneSets" :key="name" :value="name">{{ title }}</option>
        <option :value="OWN_FILE">{{ t('corpus.importing.ownPhones') }}</option>
      </select>
    </FormField>
    <FormField :label="t('corpus.importing.encoding')">
      <select @change="change('encoding', $event)">
        <option value="">{{ t('corpus.importing.guessed') }}</option>
        <option v-for="encoding in ENCODINGS" :key="encoding">{{ encoding }}</option>
      </select>
    </FormField>
    <FormField :label="t('corpus.importing.channel')">
      <input type="number" min="1" :placeholder="t('corpus.dialogues.byLevel')" @change="change('channel', $event)" />
    </FormField>
  </div>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: 1fr 1fr 1.4fr 1fr 64px;
  gap: 10px;
}
</style>
