import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'
import type { InputOf } from '../../../core/contract.ts'
import { DEFAULT_QUESTIONS, DEFAULT_SCALE, trialCount } from '../../../core/methods/listening/design.ts'
import { fixedMessage } from '../../../core/output/message.ts'
import { say } from '../../i18n/messages.ts'
import { useProject } from '../../shell/project.ts'
import { keepSelectionExisting, type SelectionInput } from '../corpus/follow-recordings.ts'
import { presetFields, type Preset } from './presets.ts'

const defaultScale = (): string => DEFAULT_SCALE.map(fixedMessage).map(say).join('\n')

const noSelection = (): SelectionInput & { label: string[]; where: string } => ({
  corpus: undefined,
  speaker: [],
  attribute: [],
  recordings: [],
  label: [],
  where: '',
})

/** What has been typed into the form, which outlasts a visit to another view. */
export const useTestForm = defineStore('test-form', () => {
  const preset = ref<Preset>('own')
  const form = reactive({
    ...presetFields('own', [], []),
    ...{ name: '', question: '', scale: defaultScale(), swappedRepeats: true, longest: 12, seed: 1 },
    stretch: { unit: 'recording' } as Pick<InputOf<'listening.build'>, 'unit' | 'tier'>,
    /** Short names, by the code of the source. */
    called: {} as Record<string, string | undefined>,
    ...noSelection(),
  })
  const leastConditions = computed(() => (form.design === 'similarity' ? 1 : 2))
  const itemsPerListener = computed(() => Math.min(form.items, form.perListener || form.items))
  const trials = computed(() => trialCount({ ...form, itemsPerListener: itemsPerListener.value }))

  watch(
    () => form.design,
    (design) => {
      form.swappedRepeats = design === 'ab'
      while (form.conditions.length < leastConditions.value) form.conditions.push('')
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

  function request(name: string): Omit<InputOf<'listening.build'>, 'project'> {
    const { design, conditions, items, shortest, longest, seed, corpus, speaker, attribute, recordings, stretch } = form
    return {
      ...{
        name,
        design,
        conditions,
        items,
        shortest,
        longest,
        seed,
        corpus,
        speaker,
        attribute,
        recordings,
        ...stretch,
      },
      label: stretch.tier === undefined ? [] : form.label,
      where: form.where || undefined,
      called: conditions.map((code) => form.called[code] ?? ''),
      perListener: itemsPerListener.value,
      reference: design === 'ab' ? undefined : form.reference,
      // The test keeps the words that it was built with, so that every listener is asked the same.
      question: form.question || say(fixedMessage(DEFAULT_QUESTIONS[design])),
      scale: design === 'similarity' ? form.scale.split('\n').filter((line) => line.trim()) : [],
      repeats: form.swappedRepeats ? 'swapped' : 'none',
    }
  }

  return { preset, form, leastConditions, trials, request }
})
