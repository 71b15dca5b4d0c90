import { defineStore } from 'pinia'
import { computed, ref, toRef, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../core/contract.ts'
import type { RunMeasure } from '../../../core/features/classes/figures/runs-figure.ts'
import { PRESETS, type PresetName } from '../../../core/methods/classes/presets.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { showWarnings } from '../../shell/show-warnings.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { withoutBlanks } from '../../widgets/without-blanks.ts'
import { countRecordingChanges, keepFactorExisting, keepSelectionExisting } from '../corpus/follow-recordings.ts'
import { freeName } from '../models/training/presets.ts'

export type Inventory = OutputOf<'classes.get'>
export type ShownClass = Inventory['classes'][number]
export type Member = OutputOf<'classes.members'>[number]
export type TrainingSettings = Omit<InputOf<'classes.learn'>, 'project'>
export type UnitSettings = Pick<
  TrainingSettings,
  | 'tier'
  | 'recordings'
  | 'speaker'
  | 'corpus'
  | 'attribute'
  | 'label'
  | 'where'
  | 'leaveOutDoubtful'
  | 'normalise'
  | 'unitPart'
> & { keepPitch?: boolean }
export const RESULT_TABS = ['gallery', 'table', 'tree', 'map', 'run'] as const

const firstSettings = (): TrainingSettings => ({
  ...{
    name: '',
    preset: 'shapes',
    method: PRESETS.shapes.method,
    split: 1,
    criterion: 'cmse',
    linkage: 'ward',
    seed: 1,
  },
  ...{ tier: 'syllable', speaker: [], label: [] },
})

interface TabChoices {
  /** Without one, the lexical tones where there are any. */
  against: string | undefined
  part: string
  mapTo: string | undefined
  /** Without one, the mapping is learnt where it can be. */
  mapKind: 'learnt' | 'nearest' | undefined
  /** The id of the recording that a learnt mapping is heard on. */
  sentence: number | undefined
  measure: RunMeasure
  comparesRuns: boolean
  memberOrder: 'typical' | 'outliers'
  showsUnits: boolean
  showsAdvanced: boolean
}

const firstChoices = (): TabChoices => ({
  ...{ against: undefined, part: '', mapTo: undefined, mapKind: undefined, sentence: undefined },
  ...{ measure: 'cents', comparesRuns: false, memberOrder: 'typical', showsUnits: false, showsAdvanced: false },
})

/** The project's inventories, the one on show, the training form and each tab's choices, which all outlast a visit to another view. */
export const useInventories = defineStore('inventories', () => {
  const project = useProject()
  const settings = ref(firstSettings())
  const choices = ref(firstChoices())
  const chosenName = ref<string>()
  const classId = ref<number>()
  const tab = ref<(typeof RESULT_TABS)[number]>('gallery')
  const jobs = useJobs()
  const isSent = ref(false)
  const recordingChanges = countRecordingChanges()

  const { loaded: list, reload } = useLoaded(
    () => project.current?.path,
    async (path) => ({ path, revision: recordingChanges(), summaries: await ask('classes.list', {}) }),
  )
  const summaries = computed(() => (list.value?.path === project.current?.path ? list.value?.summaries : undefined))
  const summary = computed(
    () => summaries.value?.find(({ name }) => name === chosenName.value) ?? summaries.value?.at(-1),
  )
  /** Differs whenever the classes on show do. */
  const version = computed(() => {
    const { name, created, edits, classes, undo, redo } = summary.value ?? {}
    return name === undefined
      ? undefined
      : { name, created, edits, classes, undo, redo, revision: list.value?.revision }
  })
  const { loaded: inventory } = useLoaded(
    () => version.value,
    ({ name }) => ask('classes.get', { name }),
  )

  /** The classes on show are still those of the inventory before. */
  const isBehind = computed(() => inventory.value?.summary.created !== summary.value?.created)
  const names = computed(() => (summaries.value ?? []).map(({ name }) => name))
  /** Only a name that the user typed can replace an inventory. */
  const newName = computed(() => settings.value.name.trim() || freeName('classes', names.value))
  const job = computed(() => jobs.of('classes.learn'))
  const isTraining = computed(() => isSent.value || job.value !== undefined)

  onSettledChange(() => true, reload)
  keepSelectionExisting(() => settings.value)
  keepFactorExisting(toRef(choices.value, 'against'), undefined)
  watch(
    () => summary.value?.created,
    () => (classId.value = undefined),
  )
  watch(
    () => project.current,
    () => {
      settings.value = firstSettings()
      Object.assign(choices.value, firstChoices())
    },
  )

  async function show({ name, warnings }: OutputOf<'classes.learn'>): Promise<void> {
    chosenName.value = name
    showWarnings(warnings)
    await reload()
  }

  async function train(name: string): Promise<void> {
    isSent.value = true
    try {
      await show(await ask('classes.learn', { ...withoutBlanks(settings.value), name }))
    } finally {
      isSent.value = false
    }
  }

  /** An edited inventory stays, and the new one is numbered after it. */
  async function trainAgain(): Promise<void> {
    if (!summary.value) return
    const { name, edited } = summary.value
    recall()
    await train(edited ? freeName(name, names.value) : name)
  }

  /** Puts the settings of the inventory on show into the form. */
  function recall(): void {
    if (!summary.value || summary.value.origin) return
    const { speakers, attributes, labels, automaticNormalise, preset = 'shapes', ...same } = summary.value.settings
    settings.value = {
      ...same,
      preset,
      twins: same.twins === 'published' ? same.twins : undefined,
      normalise: automaticNormalise ? undefined : same.normalise,
      name: '',
      speaker: [...speakers],
      attribute: attributes && [...attributes],
      label: [...labels],
    }
  }

  /** Starts again from what a preset sets, and keeps the choice of recordings and units. */
  function choosePreset(preset: PresetName): void {
    const { method, classes, unitPart, normalise, trimStart, trimEnd, tailSeconds, levelWeight } = PRESETS[preset]
    Object.assign(settings.value, { preset, method, classes, unitPart, normalise })
    Object.assign(settings.value, { trimStart, trimEnd, tailSeconds, levelWeight })
  }

  function choose(name: string): void {
    chosenName.value = name
    recall()
  }

  function edit(input: Omit<InputOf<'classes.edit'>, 'project' | 'name'>): Promise<unknown> {
    return ask('classes.edit', { ...input, name: summary.value?.name })
  }

  return {
    ...{ summaries, names, summary, version, inventory, isBehind, classId, tab, choices, choose, show, edit },
    ...{ settings, newName, job, isTraining, train, trainAgain, choosePreset },
  }
})
