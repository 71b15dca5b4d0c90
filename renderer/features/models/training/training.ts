import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { InputOf } from '../../../../core/contract.ts'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { DEFAULT_SETTINGS } from '../../../../core/methods/hsmm/training.ts'
import type { Text } from '../../../../core/output/message.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { usePathPicker } from '../../../shell/host/path-picker.ts'
import { useJobs } from '../../../shell/jobs.ts'
import { useNavigation } from '../../../shell/navigation.ts'
import { useNotices, type Notice } from '../../../shell/notices.ts'
import { ask, onSettledChange, useProject } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { withoutBlanks } from '../../../widgets/without-blanks.ts'
import { keepSelectionExisting } from '../../corpus/follow-recordings.ts'
import { useModelSets } from '../model-sets.ts'
import {
  hasProsodicUnits,
  namesFor,
  PRESETS,
  suitedFolds,
  suitedPreset,
  VOICING_PRESETS,
  type Preset,
  type System,
} from './presets.ts'

type Request = Omit<InputOf<'models.train'>, 'project'>

interface Form {
  /** Until one is chosen, the one that suits the corpus. */
  preset?: Preset
  name: string
  validates: boolean
  /** Which of the form's folded parts are open. */
  open: { speech: boolean; advanced: boolean }
  /** What all the systems of a preset share. `voicing` counts only where the preset leaves it free. */
  settings: Omit<Request, 'name' | 'unit'>
}

const firstForm = (): Form => ({
  name: '',
  validates: true,
  open: { speech: false, advanced: false },
  settings: { ...DEFAULT_SETTINGS, minimumCount: undefined, speaker: [], seed: 1 },
})

/** The training form, what the corpus lacks for it, and the trainings that it has started. */
export const useTraining = defineStore('training', () => {
  const project = useProject()
  const modelSets = useModelSets()
  const jobs = useJobs()
  const form = ref(firstForm())
  const isSent = ref(false)
  const failed = shallowRef<{ name: string; cause: Text }>()
  const failure = computed(
    () => failed.value && t('models.failed', { name: failed.value.name, cause: say(failed.value.cause) }),
  )

  const speech = computed(() => {
    const { recordings, speaker, corpus, attribute, tier } = form.value.settings
    return {
      recordings,
      speaker,
      corpus,
      attribute,
      tier: hasProsodicUnits(form.value.preset ?? 'prosodic') ? tier : undefined,
    }
  })
  const { loaded, reload } = useLoaded(
    () => project.current && { path: project.current.path, ...speech.value },
    async ({ path, ...choice }) => {
      const chosen = JSON.stringify(choice)
      // The speech may lack the chosen tier. And a chosen speaker may have just left the project, and is about to be dropped.
      const found = await ask('models.readiness', choice)
        .catch(() => ask('models.readiness', { ...choice, tier: undefined }))
        .catch(() => ask('models.readiness', {}))
      return { path, chosen, ...found }
    },
  )
  const readiness = computed(() => (loaded.value?.path === project.current?.path ? loaded.value : undefined))
  const preset = computed({
    get: () => form.value.preset ?? (readiness.value ? suitedPreset(readiness.value) : 'phone'),
    set: (chosen) => (form.value.preset = chosen),
  })
  const systems = computed((): System[] =>
    VOICING_PRESETS.includes(preset.value)
      ? PRESETS[preset.value]
      : PRESETS[preset.value].map((system) => ({ ...system, voicing: form.value.settings.voicing ?? 'msd' })),
  )
  /** What there is to train on, for each kind of unit that the preset needs. */
  const supplies = computed(() =>
    [...new Set(systems.value.map(({ unit }) => unit))].flatMap((unit) =>
      readiness.value ? { unit, ...readiness.value.units[unit] } : [],
    ),
  )
  const isReady = computed(() => supplies.value.length > 0 && supplies.value.every(({ usable }) => usable > 0))
  /** The preset and the folds follow from the readiness, which must be that of the speech now chosen. */
  const isSettled = computed(
    () => readiness.value?.chosen === JSON.stringify(speech.value) && modelSets.summaries !== undefined,
  )
  const folds = computed(() =>
    form.value.validates ? form.value.settings.folds || suitedFolds(supplies.value) : undefined,
  )
  const names = computed(() => namesFor(systems.value, form.value.name, modelSets.names))
  const job = computed(() => jobs.of('models.trainSeries'))
  const turn = computed(() => job.value?.turn)
  const isRunning = computed(() => isSent.value || job.value !== undefined)

  onSettledChange((call) => !/^(classes|models)\./.test(call), reload)
  keepSelectionExisting(() => form.value.settings)
  watch(
    () => project.current,
    () => {
      form.value = firstForm()
      failed.value = undefined
    },
    { flush: 'sync' },
  )

  /** Training takes long enough for the user to have gone to another view. */
  function tellIfAway(tone: Notice['tone'], text: string): void {
    const navigation = useNavigation()
    const action = { label: t('shell.show'), run: () => navigation.go('models') }
    if (navigation.place.view !== 'models') useNotices().show({ tone, text, action })
  }

  /** A failure or a cancellation ends the series, and the model sets that were finished stay. */
  async function run(requests: Request[]): Promise<void> {
    const begunIn = project.current
    failed.value = undefined
    isSent.value = true
    try {
      const trainings = requests.map((request) => ({ ...request, project: begunIn?.path ?? '' }))
      const series = await ask('models.trainSeries', { trainings })
      if (project.current !== begunIn) return
      for (const report of series.trained) {
        await modelSets.show(report)
        tellIfAway('done', t('models.finished', { name: report.name }))
      }
      // Of a comparison, the first is the one in question.
      if (series.trained.length > 1) modelSets.choose(series.trained[0].name)
      failed.value = series.failed ?? undefined
      if (failure.value) tellIfAway('danger', failure.value)
    } finally {
      isSent.value = false
    }
  }

  function train(): Promise<void> {
    // The units that prosodic ones are compared with know the same tones.
    const tier = hasProsodicUnits(preset.value) ? readiness.value?.units.prosodic.tier : undefined
    const shared = { ...withoutBlanks(form.value.settings), folds: folds.value, tier }
    modelSets.tab = preset.value === 'voice' ? 'speak' : 'compare'
    return run(systems.value.map((system, index) => ({ ...shared, ...system, name: names.value[index] })))
  }

  async function trainAgain({
    name,
    settings: { speakers, attributes, questions, ...same },
  }: ModelSummary): Promise<void> {
    const request = { ...same, name, speaker: speakers, attribute: attributes }
    if (!questions) return run([request])
    const [file] = await usePathPicker().choose({
      kind: 'files',
      title: t('models.form.findQuestions', { name: questions }),
    })
    if (file) await run([{ ...request, questions: file }])
  }

  return {
    form,
    preset,
    systems,
    readiness,
    supplies,
    isReady,
    isSettled,
    folds,
    names,
    job,
    turn,
    isRunning,
    failure,
    dismissFailure: (): void => (failed.value = undefined),
    train,
    trainAgain,
    run,
  }
})
