<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { CancelledError, UserError } from '../../../core/errors.ts'
import { isFolderDesign, MOST_MEGABYTES } from '../../../core/methods/listening/design.ts'
import { passedOverLines } from '../../../core/methods/listening/passed-over.ts'
import { english, type Text } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useNavigation, type ViewName } from '../../shell/navigation.ts'
import { useMeasureChoice } from '../measures/measure-choice.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, onProjectChange } from '../../shell/project.ts'
import { showWarnings } from '../../shell/show-warnings.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import FormField from '../../widgets/FormField.vue'
import { useCorpus } from '../corpus/corpus.ts'
import { useModelSets } from '../models/model-sets.ts'
import { freeName } from '../models/training/presets.ts'
import FolderFields from './FolderFields.vue'
import ItemFields from './ItemFields.vue'
import PresetChoice from './PresetChoice.vue'
import { ADVANCED_PRESETS, presetFields, PRESETS, REMEDIES, remedyFor } from './presets.ts'
import ProcedureFields from './ProcedureFields.vue'
import { useShownTest } from './shown-test.ts'
import SoundFields from './SoundFields.vue'
import { useTestForm } from './test-form.ts'

const { taken } = defineProps<{ taken: string[] }>()

const draft = useTestForm()
const { form } = draft
const [shown, modelSets, jobs, notices] = [useShownTest(), useModelSets(), useJobs(), useNotices()]
const [navigation, corpus] = [useNavigation(), useCorpus()]
const { loaded, reload } = useLoaded(
  () => ({}),
  (input) => ask('listening.sources', input),
)
onProjectChange(reload)

const sources = computed(() => (loaded.value ? [...loaded.value.sources, ...loaded.value.joined] : []))
const suggested = computed(() => presetFields(draft.preset, sources.value, modelSets.summaries ?? []))
const isLoaded = computed(() => loaded.value !== undefined && modelSets.summaries !== undefined)
const name = computed(() => form.name || freeName('test', taken))
const isSent = ref(false)
const isBuilding = computed(
  () => isSent.value || Boolean(jobs.of('listening.build') ?? jobs.of('listening.buildFromFolder')),
)
const failure = shallowRef<Text>()
const causes = computed(() => {
  if (!failure.value) return []
  const views = english(failure.value).split('\n').map(remedyFor)
  return say(failure.value)
    .split('\n')
    .map((line, index) => ({ line, view: views[index] }))
})
const isOfFolder = computed(() => isFolderDesign(form.design))
const hasNoRecordings = computed(() => !isOfFolder.value && corpus.isLoaded && corpus.recordings.length === 0)
const lacking = computed(() => {
  const isLacking = isLoaded.value && suggested.value.conditions.includes('') && form.conditions.includes('')
  return isLacking && draft.preset in REMEDIES ? (draft.preset as keyof typeof REMEDIES) : undefined
})
const isReady = computed(() => (isOfFolder.value ? draft.examined?.layout : isLoaded.value && !hasNoRecordings.value))
const wasAdvanced = ADVANCED_PRESETS.some((it) => it === draft.preset)

const usePreset = (): unknown => Object.assign(form, structuredClone(suggested.value))
watch(() => draft.preset, usePreset)
// A failure holds only for what was sent.
watch(form, () => (failure.value = undefined))
// A preset that lacked something is filled in once the project has it; what was chosen and still exists stays.
watch(
  () => isLoaded.value && JSON.stringify([suggested.value, sources.value.length]),
  (isKnown) => {
    if (!isKnown) return
    const exists = (code: string): boolean => sources.value.some((it) => it.code === code)
    form.conditions = form.conditions.map((code, at) => (exists(code) ? code : (suggested.value.conditions[at] ?? '')))
    form.called = { ...suggested.value.called, ...form.called }
    if (!exists(form.reference)) form.reference = suggested.value.reference
  },
  { immediate: true },
)

async function build(): Promise<void> {
  isSent.value = true
  failure.value = undefined
  try {
    const { name: built, items, itemsWanted = items, skipped, warnings } = await draft.build(name.value)
    showWarnings(warnings)
    const warn = (text: string): void => notices.show({ tone: 'warning', text })
    if (items < itemsWanted) warn(t('listen.form.shortfall', { count: items, wanted: itemsWanted }))
    for (const line of passedOverLines(skipped)) warn(t('listen.form.skipped', { reason: say(line) }))
    form.name = ''
    shown.show(built)
  } catch (error) {
    const isFormInSight = navigation.place.view === 'listen'
    if (!(error instanceof UserError) || error instanceof CancelledError || !isFormInSight) throw error
    failure.value = error.text
  } finally {
    isSent.value = false
  }
}

/** Of Measure, a test can lack only the skeletons. */
function goToRemedy(view: ViewName): void {
  if (view === 'measure') useMeasureChoice().tab = 'skeletons'
  navigation.go(view)
}
</script>

<template>
  <form class="grow view" :aria-label="t('listen.form.title')" @submit.prevent="build">
    <div class="view-body">
      <fieldset class="side-panel leading stack">
        <h2>{{ t('listen.form.startFrom') }}</h2>
        <PresetChoice :presets="PRESETS" />
        <details :open="wasAdvanced">
          <summary>{{ t('classes.form.advanced') }}</summary>
          <div class="stack">
            <PresetChoice :presets="ADVANCED_PRESETS" />
            <FormField :label="t('listen.form.seed')" :hint="t('listen.form.seedHint')">
              <input v-model="form.seed" type="number" required />
            </FormField>
          </div>
        </details>
      </fieldset>
      <div class="grow view">
        <div v-if="hasNoRecordings" class="banner warning">
          <p class="grow">{{ t('listen.noRecordings') }}</p>
          <button type="button" @click="runAction('importFolder')">{{ t('actions.importFolder') }}</button>
        </div>
        <div v-else-if="lacking" class="banner warning">
          <p class="grow">{{ t(`listen.form.missing.${lacking}`) }}</p>
          <button type="button" @click="goToRemedy(REMEDIES[lacking])">
            {{ t('listen.form.goTo', { view: t(`shell.views.${REMEDIES[lacking]}`) }) }}
          </button>
        </div>
        <div class="grow fields">
          <FolderFields v-if="isOfFolder" />
          <div v-else class="stack">
            <SoundFields :sources />
            <ProcedureFields />
          </div>
          <div class="stack">
            <ProcedureFields v-if="isOfFolder" />
            <ItemFields v-else />
            <FormField
              :label="t('classes.form.name')"
              :hint="taken.includes(name) ? t('listen.form.nameTaken') : undefined"
            >
              <input v-model.trim="form.name" maxlength="150" :placeholder="name" />
            </FormField>
          </div>
        </div>
        <div v-for="{ line, view } in causes" :key="line" class="banner danger" role="alert">
          <p class="grow wrap">{{ line }}</p>
          <button v-if="view" type="button" @click="goToRemedy(view)">
            {{ t('listen.form.goTo', { view: t(`shell.views.${view}`) }) }}
          </button>
        </div>
        <div class="row foot">
          <button class="primary" :disabled="!isReady || isBuilding || taken.includes(name)">
            {{ t(isBuilding ? 'listen.form.building' : 'listen.form.build') }}
          </button>
          <button v-if="taken.length > 0" type="button" @click="shown.showsForm = false">{{ t('shell.close') }}</button>
          <p class="muted small">
            {{ draft.trials > 0 ? t('listen.form.size', { count: draft.trials }) : '' }} {{ t('listen.form.intro') }}
            {{ t('listen.form.limit', { megabytes: MOST_MEGABYTES }) }}
          </p>
        </div>
      </div>
    </div>
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: minmax(0, 480px) minmax(0, 320px);
  align-content: start;
  gap: 32px;
  padding: 14px 18px;
  overflow-y: auto;
}

.foot {
  padding: 10px 18px;
  border-top: 1px solid var(--line);
}
</style>
