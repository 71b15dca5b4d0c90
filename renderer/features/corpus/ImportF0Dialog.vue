<script setup lang="ts">
import { computed, ref } from 'vue'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useCorpus } from './corpus.ts'
import FileNoteList from './FileNoteList.vue'
import { useImportingF0 } from './importing-f0.ts'
import { usePreview } from './use-preview.ts'
import { asSentence, say } from '../../i18n/messages.ts'

const importing = useImportingF0()
const corpus = useCorpus()
const jobs = useJobs()
const speaker = ref('')

const request = computed(() => ({ paths: [...importing.paths], speaker: speaker.value || undefined }))
const { preview, problem, isCurrent } = usePreview(request, (input) => ask('corpus.previewF0', input))
const reading = computed(() => jobs.of('corpus.previewF0'))
const pairs = computed(() =>
  (preview.value?.pairs ?? []).map(({ path, format, ...recording }) => ({
    path,
    reason: t('corpus.f0.pair', { ...recording, format: t(`corpus.f0.formats.${format}`) }),
  })),
)

async function close(): Promise<void> {
  importing.paths = []
  if (reading.value) await jobs.cancel(reading.value.id)
}
</script>

<template>
  <ModalDialog :title="t('corpus.f0.title')" :width="760" @close="close" @submit="importing.confirm(request)">
    <div class="row">
      <p class="grow wrap muted">{{ t('corpus.f0.hint') }}</p>
      <progress v-if="reading" :value="reading.fraction ?? 0" :aria-label="t('corpus.importing.reading')" />
      <button type="button" @click="importing.choose('folders')">{{ t('corpus.importing.addFolder') }}</button>
    </div>
    <FormField v-if="corpus.speakers.length > 1" :label="t('corpus.importing.speaker')">
      <select v-model="speaker">
        <option value="">{{ t('corpus.f0.anySpeaker') }}</option>
        <option v-for="{ name } in corpus.speakers" :key="name" :value="name">{{ name }}</option>
      </select>
    </FormField>
    <p v-if="problem" class="banner danger wrap" role="alert">{{ asSentence(say(problem)) }}</p>
    <p v-else-if="!preview" class="muted">{{ t('corpus.importing.reading') }}</p>
    <template v-if="preview">
      <p v-if="pairs.length === 0" class="banner warning">{{ t('corpus.importing.nothing') }}</p>
      <FileNoteList open :title="t('corpus.f0.pairs', { count: pairs.length })" :notes="pairs" is-worded />
      <FileNoteList
        v-for="kind in ['skipped', 'warnings'] as const"
        :key="kind"
        open
        :title="t(`corpus.importing.${kind}`, { count: preview[kind].length })"
        :notes="preview[kind]"
      />
    </template>
    <template #buttons>
      <button class="primary" :disabled="!isCurrent || pairs.length === 0">{{ t('corpus.f0.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
