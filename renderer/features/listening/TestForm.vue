<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { CancelledError, UserError } from '../../../core/errors.ts'
import { MOST_MEGABYTES } from '../../../core/methods/listening/design.ts'
import { passedOverLines } from '../../../core/methods/listening/passed-over.ts'
import { english, type Text } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useNavigation, type ViewName } from '../../shell/navigation.ts'
import { useMeasureChoice } from '../measures/measure-choice.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, onProjectChange } from '../../shell/project.ts'
import { showWarnings } from '../../shell/show-warnings.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import FormField from '../../widgets/FormField.vue'
import { useModelSets } from '../models/model-sets.ts'
import { freeName } from '../models/training/presets.ts'
import ItemFields from './ItemFields.vue'
import { presetFields, PRESETS, REMEDIES, remedyFor } from './presets.ts'
import { useShownTest } from './shown-test.ts'
import SoundFields from './SoundFields.vue'
import { useTestForm } from './test-form.ts'

const { taken } = defineProps<{ taken: string[] }>()

const draft = useTestForm()
const { form } = draft
const [shown, modelSets, jobs, notices] = [useShownTest(), useModelSets(), useJobs(), useNotices()]
const navigation = useNavigation()
const { loaded, reload } = useLoaded(
  () => ({}),
  (input) => ask('listening.sources', input),
)
onProjectChange(reload)

const sources = computed(() => loaded.value?.sources ?? [])
const suggested = computed(() => presetFields(draft.preset, sources.value, modelSets.summaries ?? []))
const isLoaded = computed(() => loaded.value !== undefined && modelSets.summaries !== undefined)
const name = computed(() => form.name || freeName('test', taken))
const isSent = ref(false)
const isBuilding = computed(() => isSent.value || jobs.of('listening.build') !== undefined)
const failure = shallowRef<Text>()
const causes = computed(() => {
  if (!failure.value) return []
  const views = english(failure.value).split('\n').map(remedyFor)
  return say(failure.value)
    .split('\n')
    .map((line, index) => ({ line, view: views[index] }))
})
const isLacking = computed(
  () => isLoaded.value && suggested.value.conditions.includes('') && form.conditions.includes(''),
)

const usePreset = (): unknown => Object.assign(form, structuredClone(suggested.value))
watch(() => draft.preset, usePreset)
// A preset that lacked something is filled in once the project has it; what was chosen and still exists stays.
watch(
  () => isLoaded.value && JSON.stringify([suggested.value, sources.value.length]),
  (isKnown) => {
    if (!isKnown) return
    const exists = (code: string): boolean => sources.value.some((it) => it.code === code)
    form.conditions = form.conditions.map((code, at) => (exists(code) ? code : (suggested.value.conditions[at] ?? '')))
    if (!exists(form.reference)) form.reference = suggested.value.reference
  },
  { immediate: true },
)

async function build(): Promise<void> {
  isSent.value = true
  failure.value = undefined
  try {
    const {
      name: built,
      items,
      itemsWanted,
      skipped,
      warnings,
    } = await ask('listening.build', draft.request(name.value))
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
        <label v-for="value in PRESETS" :key="value" class="preset">
          <input v-model="draft.preset" type="radio" name="preset" :value />
          <span>{{ t(`listen.form.presets.${value}`) }}</span>
          <span class="muted small">{{ t(`listen.form.presetHints.${value}`) }}</span>
        </label>
      </fieldset>
      <div class="grow view">
        <div v-if="isLacking" class="banner warning">
          <p class="grow">{{ t(`listen.form.missing.${draft.preset}`) }}</p>
          <button type="button" @click="goToRemedy(REMEDIES[draft.preset])">
            {{ t('listen.form.goTo', { view: t(`shell.views.${REMEDIES[draft.preset]}`) }) }}
          </button>
        </div>
        <div class="grow fields">
          <SoundFields :sources />
          <div class="stack">
            <ItemFields />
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
          <button class="primary" :disabled="!isLoaded || isBuilding || taken.includes(name)">
            {{ t(isBuilding ? 'listen.form.building' : 'listen.form.build') }}
          </button>
          <button v-if="taken.length > 0" type="button" @click="shown.showsForm = false">{{ t('shell.close') }}</button>
          <p class="muted small">
            {{ t('listen.form.size', { count: draft.trials }) }} {{ t('listen.form.intro') }}
            {{ t('listen.form.limit', { megabytes: MOST_MEGABYTES }) }}
          </p>
        </div>
      </div>
    </div>
  </form>
</template>

<style scoped>
.preset {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 1px 7px;
}

.preset input {
  grid-row: span 2;
  align-self: start;
  margin: 3px 0 0;
}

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
