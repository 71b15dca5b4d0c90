<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import { LANGUAGE_CODES, type LanguageCode } from '../../../core/methods/pronunciation/guess-language.ts'
import { t } from '../../i18n/index.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { fileNameOf } from '../../shell/paths.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useCorpus } from '../corpus/corpus.ts'
import { useAligning } from './aligning.ts'
import UnknownWords from './UnknownWords.vue'

const { recordings } = defineProps<{ recordings: number[] }>()
const aligning = useAligning()
const corpus = useCorpus()
const form = reactive({
  language: undefined as LanguageCode | 'last' | undefined,
  dictionary: '',
  tier: '',
  force: false,
})
const { loaded: status } = useLoaded(
  () => ({ recordings }),
  (input) => ask('align.status', input),
)
watch(status, (now) => {
  if (!now) return
  const { last, waiting, guessed } = now
  const isAsBefore = last && (waiting.length === 0 || last.dictionary || [last.language, 'letters'].includes(guessed))
  form.language ??= isAsBefore ? 'last' : guessed
})

const lastName = computed(() => {
  const { language = 'letters', dictionary } = status.value?.last ?? {}
  return [(language !== 'letters' || !dictionary) && t(`aligning.languages.${language}`), dictionary?.name]
    .filter(Boolean)
    .join(', ')
})
const request = computed(() => ({
  recordings,
  tier: form.tier || undefined,
  ...(form.language !== 'last' && { language: form.language, dictionary: form.dictionary || undefined }),
}))

async function chooseDictionary(): Promise<void> {
  const [path] = await usePathPicker().choose({ kind: 'files', title: t('aligning.chooseDictionary') })
  if (!path) return
  form.dictionary = path
  if (form.language === 'last') form.language = status.value?.last?.language
}
</script>

<template>
  <ModalDialog
    :title="t('aligning.title', { count: recordings.length })"
    :width="600"
    @close="aligning.asked = undefined"
    @submit="aligning.align({ ...request, force: form.force })"
  >
    <p class="muted wrap">{{ t('aligning.hint') }}</p>
    <div class="pair">
      <FormField :label="t('aligning.language')" :hint="status && t(`aligning.looksLike.${status.guessed}`)">
        <select v-model="form.language" required>
          <option v-if="status?.last" value="last">{{ t('aligning.asBefore', { name: lastName }) }}</option>
          <option v-for="code in LANGUAGE_CODES" :key="code" :value="code">
            {{ t(`aligning.languages.${code}`) }}
          </option>
        </select>
      </FormField>
      <FormField :label="t('aligning.tier')">
        <select v-model="form.tier">
          <option value="">{{ t('aligning.anyTier') }}</option>
          <option v-for="name in corpus.intervalTierNames" :key="name" :value="name">{{ name }}</option>
        </select>
      </FormField>
    </div>
    <div class="stack gap-4">
      <div class="row">
        <button type="button" @click="chooseDictionary">{{ t('aligning.chooseDictionary') }}…</button>
        <template v-if="request.dictionary">
          <span class="grow clip" :title="form.dictionary">{{ fileNameOf(form.dictionary) }}</span>
          <button type="button" @click="form.dictionary = ''">{{ t('aligning.noDictionary') }}</button>
        </template>
      </div>
      <p class="muted small wrap">{{ t('aligning.dictionaryHint') }}</p>
    </div>
    <UnknownWords v-if="form.language" :request />
    <label v-if="status?.misfits.length" class="row"
      ><input v-model="form.force" type="checkbox" />{{ t('aligning.force') }}</label
    >
    <template #buttons>
      <button class="primary" :disabled="!form.language">{{ t('aligning.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
