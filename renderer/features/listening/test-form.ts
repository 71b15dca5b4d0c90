import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../core/contract.ts'
import { UserError } from '../../../core/errors.ts'
import { CONDITION_LIMITS, DEFAULT_QUESTIONS, DEFAULT_SCALE } from '../../../core/methods/listening/design.ts'
import { defaultProcedure, hasReference, isFolderDesign, trialCount } from '../../../core/methods/listening/design.ts'
import { fixedMessage, type Message } from '../../../core/output/message.ts'
import { say } from '../../i18n/messages.ts'
import { call } from '../../shell/host/api.ts'
import { ask, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { keepSelectionExisting, type SelectionInput } from '../corpus/follow-recordings.ts'
import { presetFields, type Preset } from './presets.ts'

type Examined = Partial<OutputOf<'listening.folder'>> & { problem?: Message }
type Built = OutputOf<'listening.buildFromFolder'> & { itemsWanted?: number }

const defaultScale = (): string => DEFAULT_SCALE.map(fixedMessage).map(say).join('\n')
const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim())

const noSelection = (): SelectionInput & { label: string[]; where: string } => ({
  corpus: undefined,
  speaker: [],
  attribute: [],
  recordings: [],
  label: [],
  where: '',
})

function examine(input: InputOf<'listening.folder'>): Promise<Examined> {
  return call('listening.folder', input).catch((error: unknown) => {
    if (error instanceof UserError) return { problem: error.text }
    throw error
  })
}

/** What has been typed into the form, which outlasts a visit to another view. */
export const useTestForm = defineStore('test-form', () => {
  const preset = ref<Preset>('own')
  const form = reactive({
    ...presetFields('own', [], []),
    ...defaultProcedure('ab'),
    ...{ name: '', question: '', scale: defaultScale(), swappedRepeats: true, longest: 12, seed: 1 },
    stretch: { unit: 'recording' } as Pick<InputOf<'listening.build'>, 'unit' | 'tier'>,
    ...noSelection(),
    ...({ folder: '' } as Omit<InputOf<'listening.folder'>, 'apart'>),
    ...{ apart: 1, answers: '', matchLevels: false },
  })
  const limits = computed(() => (isFolderDesign(form.design) ? [0, 0] : CONDITION_LIMITS[form.design]))
  const usualQuestion = computed(() => say(fixedMessage(DEFAULT_QUESTIONS[form.design])))
  const itemsPerListener = computed(() => Math.min(form.items, form.perListener || form.items))
  const folderInput = computed(() => ({
    folder: form.folder,
    table: form.table,
    along: form.along,
    within: form.within,
  }))
  const { loaded: examined, reload } = useLoaded(() => (form.folder ? folderInput.value : undefined), examine)
  const trials = computed(() => {
    const found = isFolderDesign(form.design) ? examined.value?.layout : undefined
    const layout = found && { ...found, apart: form.apart }
    return trialCount({ ...form, itemsPerListener: itemsPerListener.value, layout })
  })

  watch(preset, (chosen) => (chosen === 'identification' || chosen === 'ax') && (form.design = chosen))
  watch(
    () => form.design,
    (design, before) => {
      form.swappedRepeats = design === 'ab'
      if (isFolderDesign(design) || isFolderDesign(before)) Object.assign(form, defaultProcedure(design))
      form.conditions.splice(limits.value[1])
      while (form.conditions.length < limits.value[0]) form.conditions.push('')
    },
  )

  watch(defaultScale, (now, before) => {
    if (form.scale === before) form.scale = now
  })
  const project = useProject()
  watch(
    () => project.current,
    () => Object.assign(form, { stretch: { unit: 'recording' }, called: {}, ...noSelection() }),
  )
  keepSelectionExisting(() => form)

  /** The same folder is read again too, since its table may have been mended. */
  function chooseFolder(folder: string, table?: string): void {
    Object.assign(form, { folder, table, along: undefined, within: undefined })
    void reload()
  }

  function build(name: string): Promise<Built> {
    const { design, rounds, practice, breakEvery, seed } = form
    const common = {
      ...{ name, rounds, practice, breakEvery, seed, gap: form.gapSeconds },
      replays: form.mayReplay ? ('allowed' as const) : ('none' as const),
      // The test keeps the words that it was built with, so that every listener is asked the same.
      question: form.question || usualQuestion.value,
    }
    if (isFolderDesign(design)) {
      const own = design === 'ax' ? { apart: form.apart } : { answer: linesOf(form.answers) }
      return ask('listening.buildFromFolder', {
        design,
        ...common,
        ...folderInput.value,
        ...own,
        matchLevels: form.matchLevels,
      })
    }
    const { conditions, items, shortest, longest, corpus, speaker, attribute, recordings, stretch } = form
    return ask('listening.build', {
      ...{ design, ...common, conditions, items, shortest, longest },
      ...{ corpus, speaker, attribute, recordings, ...stretch },
      label: stretch.tier === undefined ? [] : form.label,
      where: form.where || undefined,
      called: conditions.map((code) => form.called[code] ?? ''),
      perListener: itemsPerListener.value,
      reference: hasReference(design) ? form.reference : undefined,
      scale: design === 'similarity' ? linesOf(form.scale) : [],
      repeats: form.swappedRepeats ? 'swapped' : 'none',
    })
  }

  return { preset, form, limits, usualQuestion, examined, trials, chooseFolder, build }
})
