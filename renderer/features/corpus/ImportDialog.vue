<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { rolesFor, TRANSCRIPT } from '../../../core/methods/annotation/tier.ts'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { firstNames } from '../../shell/paths.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import ImportMetadata from './attributes/ImportMetadata.vue'
import { useCorpus } from './corpus.ts'
import FileNoteList from './FileNoteList.vue'
import ImportEncodings from './ImportEncodings.vue'
import { useImporting, type ImportRequest } from './importing.ts'
import ImportOptions from './ImportOptions.vue'
import ImportTierSpeakers from './ImportTierSpeakers.vue'
import ImportReading from './ImportReading.vue'
import ImportUpdates from './ImportUpdates.vue'
import { usePreview } from './use-preview.ts'
import { say } from '../../i18n/messages.ts'

const importing = useImporting()
const corpus = useCorpus()
const jobs = useJobs()
const options = ref<Omit<ImportRequest, 'paths' | 'tier'>>({})
const chosenRoles = reactive(new Map<string, string>())
const chosenSpeakers = ref(new Map<string, string>())
const chosenEncodings = ref<Record<string, string>>({})
const refresh = ref(false)
const owner = ref('')
const hasNamesakes = ref(false)
const edits = ref<ImportRequest['edits']>()
const replacesTyped = ref(false)

const request = computed<ImportRequest>(() => ({
  ...options.value,
  paths: importing.paths,
  metadata: importing.metadata,
  replaceTyped: replacesTyped.value,
  tier: [...chosenRoles].map(([name, role]) => `${role}=${name}`),
  tierSpeaker: [...chosenSpeakers.value].map(([name, speaker]) => `${speaker || 'none'}=${name}`),
  fileEncoding: Object.entries(chosenEncodings.value).flatMap(([path, name]) => (name ? `${path}=${name}` : [])),
  ...(refresh.value && { refresh: true, edits: edits.value }),
  owner: owner.value || undefined,
}))
const { preview, problem, isCurrent } = usePreview(request, async (input) => {
  const found = await ask('corpus.preview', input)
  if (found.updatable === 0 || hasNamesakes.value || input.refresh) return found
  // Files whose tiers the project has already are most often its own, back from Praat.
  hasNamesakes.value = refresh.value = true
  return undefined
})
const mayBeOf = computed(() => preview.value?.updates.find((update) => update.mayBeOf)?.mayBeOf)
const reading = computed(() => jobs.of('corpus.preview'))
const pairs = computed(() =>
  (preview.value?.pairs ?? []).map(({ audio, speaker, labels }) => ({
    path: audio,
    reason: `${speaker} · ${labels.map((path) => path.split(/[\\/]/).slice(-2).join('/')).join(', ') || t('corpus.importing.noLabels')}`,
  })),
)
/** Why the import would do nothing, if so. */
const whyNothing = computed(() => {
  if (!preview.value) return undefined
  const { imported, known, updates, speakerUpdates, attributes, relinked, labelFiles, skipped } = preview.value
  if (imported + updates.length + speakerUpdates.length + attributes.length + relinked > 0) return undefined
  if (known > 0 || importing.metadata.length > 0) return t('corpus.importing.nothing')
  if (labelFiles > 0) return t('corpus.importing.onlyLabels', { count: labelFiles })
  return t(skipped.length > 0 ? 'corpus.importing.noneUsable' : 'corpus.importing.empty')
})
const canImport = computed(
  () => isCurrent.value && preview.value && (!!edits.value || !preview.value.updates.some(({ edited }) => edited)),
)
const joined = computed(() =>
  corpus.speakers.filter(({ name }) => preview.value?.speakers.some((it) => it.name === name)),
)

const tierTitle = (name: string, position?: number): string =>
  position ? t('corpus.importing.tierAt', { name, position }) : name

function chooseRole(name: string, event: Event): void {
  // The latest choice goes last, where it wins.
  chosenRoles.delete(name)
  chosenRoles.set(name, (event.target as HTMLSelectElement).value)
}

async function close(): Promise<void> {
  importing.clear()
  if (reading.value) await jobs.cancel(reading.value.id)
}
</script>

<template>
  <ModalDialog
    :title="t('corpus.importing.title')"
    :width="760"
    @close="close"
    @submit="canImport && !whyNothing && importing.confirm(request)"
  >
    <div class="row">
      <p class="grow wrap muted">
        {{ firstNames(importing.paths) }}
      </p>
      <progress v-if="reading" :value="reading.fraction ?? 0" :aria-label="t('corpus.importing.reading')" />
      <button type="button" @click="importing.choose('folders')">{{ t('corpus.importing.addFolder') }}</button>
      <button type="button" @click="importing.chooseMetadata()">{{ t('corpus.attributes.addTable') }}</button>
    </div>
    <ImportOptions v-if="importing.paths.length > 0" v-model="options" :preview />
    <ImportReading v-if="preview" v-model="options" :preview />
    <ImportMetadata v-model="replacesTyped" :preview />
    <div v-if="hasNamesakes" class="banner" role="radiogroup" aria-labelledby="namesakes">
      <p id="namesakes" class="grow">{{ t('corpus.importing.namesakes') }}</p>
      <label class="row"
        ><input v-model="refresh" type="radio" name="refresh" :value="true" />{{ t('corpus.importing.update') }}</label
      >
      <label class="row"
        ><input v-model="refresh" type="radio" name="refresh" :value="false" />{{
          t('corpus.importing.addBeside')
        }}</label
      >
    </div>
    <label v-else-if="refresh || preview?.known" class="row">
      <input v-model="refresh" type="checkbox" />{{ t('corpus.importing.refresh') }}
    </label>
    <FormField
      v-if="(hasNamesakes && !refresh) || mayBeOf || owner"
      :label="t('corpus.importing.owner')"
      :hint="
        mayBeOf
          ? t('corpus.importing.mayBeOf', { name: mayBeOf })
          : refresh
            ? undefined
            : t('corpus.importing.ownerHint')
      "
    >
      <input v-model.lazy.trim="owner" maxlength="200" />
    </FormField>
    <p v-if="problem" class="banner danger wrap" role="alert">{{ say(problem) }}</p>
    <p v-else-if="!preview" class="muted">{{ t('corpus.importing.reading') }}</p>
    <template v-if="preview">
      <div v-if="whyNothing" class="banner warning">
        <p class="grow">{{ whyNothing }}</p>
        <button v-if="importing.paths.length > 0" type="button" @click="importing.choose('folders', true)">
          {{ t('corpus.importing.otherFolder') }}
        </button>
      </div>
      <p v-for="{ name, recordings } in joined" :key="name" class="banner">
        {{ t('corpus.importing.joins', { name, count: recordings }) }}
      </p>
      <ImportUpdates v-model="edits" :preview />
      <ImportEncodings v-model="chosenEncodings" :files="preview.encodings" />
      <ImportTierSpeakers v-model="chosenSpeakers" :preview />
      <table v-if="preview.tiers.length > 0" class="plain">
        <thead>
          <tr>
            <th>{{ t('corpus.importing.tier') }}</th>
            <th>{{ t('corpus.importing.role') }}</th>
            <th class="number">{{ t('corpus.importing.inRecordings') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ name, position, type, role, recordings } in preview.tiers"
            :key="`${name} ${position} ${type} ${role}`"
          >
            <td class="wrap">{{ tierTitle(name, position) }}</td>
            <td>
              <select
                :value="role ?? 'none'"
                :aria-label="t('corpus.importing.roleOf', { name: tierTitle(name, position) })"
                @change="chooseRole(position ? `${position}:${name}` : name, $event)"
              >
                <option v-for="it in ['none', ...rolesFor(type)] as const" :key="it" :value="it">
                  {{ t(it === 'none' && name === TRANSCRIPT ? 'corpus.importing.transcript' : `corpus.roles.${it}`) }}
                </option>
              </select>
            </td>
            <td class="number">{{ recordings }}</td>
          </tr>
        </tbody>
      </table>
      <FileNoteList
        :title="t('corpus.importing.pairs', { count: new Set(pairs.map(({ path }) => path)).size })"
        :notes="pairs"
        is-worded
      />
      <FileNoteList
        :title="t('corpus.importing.unlabelled', { count: preview.unlabelled.length })"
        :notes="preview.unlabelled"
      />
      <FileNoteList
        :open="!whyNothing || preview.labelFiles + preview.known === 0"
        :title="t('corpus.importing.skipped', { count: preview.skipped.length })"
        :notes="preview.skipped"
      />
      <FileNoteList
        open
        :title="t('corpus.importing.warnings', { count: preview.warnings.length })"
        :notes="preview.warnings"
      />
    </template>
    <template v-if="!whyNothing" #buttons>
      <button class="primary" :disabled="!canImport">
        {{
          t(
            importing.paths.length === 0
              ? 'corpus.import'
              : refresh && preview?.imported === 0
                ? 'corpus.importing.confirmUpdate'
                : 'corpus.importing.confirm',
          )
        }}
      </button>
    </template>
  </ModalDialog>
</template>
