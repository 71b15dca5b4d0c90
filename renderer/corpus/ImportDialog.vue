<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { rolesFor } from '../../core/annotation/tier.ts'
import { causeOf } from '../../core/errors.ts'
import { coreText } from '../i18n/core-text/index.ts'
import { t } from '../i18n/index.ts'
import { useJobs } from '../shell/jobs.ts'
import { ask } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import FileNoteList from './FileNoteList.vue'
import ImportEncodings from './ImportEncodings.vue'
import { useImporting, type ImportRequest } from './importing.ts'
import ImportOptions from './ImportOptions.vue'
import ImportUpdates from './ImportUpdates.vue'

const importing = useImporting()
const jobs = useJobs()
const options = ref<Omit<ImportRequest, 'paths' | 'tier'>>({})
const chosenRoles = reactive(new Map<string, string>())
const chosenEncodings = ref<Record<string, string>>({})
const refresh = ref(false)
const edits = ref<ImportRequest['edits']>()
const problem = ref('')

const request = computed<ImportRequest>(() => ({
  ...options.value,
  paths: importing.paths,
  tier: [...chosenRoles].map(([name, role]) => `${role}=${name}`),
  fileEncoding: Object.entries(chosenEncodings.value).flatMap(([path, name]) => (name ? `${path}=${name}` : [])),
  ...(refresh.value && { refresh: true, edits: edits.value }),
}))
const { loaded: preview } = useLoaded(
  () => (importing.paths.length > 0 ? request.value : undefined),
  (input) => {
    problem.value = ''
    return ask('corpus.preview', input).catch((error: unknown) => void (problem.value = causeOf(error)))
  },
)
const reading = computed(() => jobs.of('corpus.preview'))
const pairs = computed(() =>
  (preview.value?.pairs ?? []).map(({ audio, speaker, labels }) => ({
    path: audio,
    reason: `${speaker} · ${labels.map((path) => path.split(/[\\/]/).slice(-2).join('/')).join(', ') || t('corpus.importing.noLabels')}`,
  })),
)
const canImport = computed(() => {
  if (!preview.value) return false
  const { imported, known, updates, speakerUpdates } = preview.value
  return imported + known + speakerUpdates.length > 0 && (!!edits.value || !updates.some(({ edited }) => edited))
})

function chooseRole(name: string, event: Event): void {
  // The latest choice goes last, where it wins.
  chosenRoles.delete(name)
  chosenRoles.set(name, (event.target as HTMLSelectElement).value)
}

async function close(): Promise<void> {
  importing.paths = []
  if (reading.value) await jobs.cancel(reading.value.id)
}
</script>

<template>
  <ModalDialog :title="t('corpus.importing.title')" :width="760" @close="close" @submit="importing.confirm(request)">
    <div class="row">
      <p class="grow wrap muted">
        {{ importing.paths.slice(0, 3).join(', ') }}{{ importing.paths.length > 3 ? ', …' : '' }}
      </p>
      <progress v-if="reading" :value="reading.fraction ?? 0" :aria-label="t('corpus.importing.reading')" />
      <button type="button" @click="importing.choose('folders')">{{ t('corpus.importing.addFolder') }}</button>
    </div>
    <ImportOptions v-model="options" :preview />
    <label v-if="refresh || preview?.known" class="row">
      <input v-model="refresh" type="checkbox" />{{ t('corpus.importing.refresh') }}
    </label>
    <p v-if="problem" class="banner danger wrap" role="alert">{{ coreText(problem) }}</p>
    <p v-else-if="!preview" class="muted">{{ t('corpus.importing.reading') }}</p>
    <template v-if="preview">
      <ImportUpdates v-model="edits" :preview />
      <ImportEncodings v-model="chosenEncodings" :files="preview.encodings" />
      <table v-if="preview.tiers.length > 0" class="plain">
        <thead>
          <tr>
            <th>{{ t('corpus.importing.tier') }}</th>
            <th>{{ t('corpus.importing.role') }}</th>
            <th class="number">{{ t('corpus.importing.inRecordings') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, type, role, recordings } in preview.tiers" :key="`${name} ${type} ${role}`">
            <td class="wrap">{{ name }}</td>
            <td>
              <select
                :value="role ?? 'none'"
                :aria-label="t('corpus.importing.roleOf', { name })"
                @change="chooseRole(name, $event)"
              >
                <option v-for="it in ['none', ...rolesFor(type)] as const" :key="it" :value="it">
                  {{ t(`corpus.roles.${it}`) }}
                </option>
              </select>
            </td>
            <td class="number">{{ recordings }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="pairs.length + preview.speakerUpdates.length === 0" class="banner warning">
        {{ t('corpus.importing.nothing') }}
      </p>
      <FileNoteList :title="t('corpus.importing.pairs', { count: pairs.length })" :notes="pairs" is-worded />
      <FileNoteList
        :title="t('corpus.importing.unlabelled', { count: preview.unlabelled.length })"
        :notes="preview.unlabelled"
      />
      <FileNoteList
        open
        :title="t('corpus.importing.skipped', { count: preview.skipped.length })"
        :notes="preview.skipped"
      />
      <FileNoteList
        open
        :title="t('corpus.importing.warnings', { count: preview.warnings.length })"
        :notes="preview.warnings"
      />
    </template>
    <template #buttons>
      <button class="primary" :disabled="!canImport">{{ t('corpus.importing.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
