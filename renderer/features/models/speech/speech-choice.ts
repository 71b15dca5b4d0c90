import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { isSelectedBy } from '../../../../core/methods/annotation/selection.ts'
import type { Timing } from '../../../../core/methods/hsmm/training.ts'
import type { DurationSource } from '../../../../core/methods/voice/speak.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { useProject } from '../../../shell/project.ts'
import { useModelSets } from '../model-sets.ts'

/** What the voice on show is to speak, and how. It outlasts a visit to another tab, and a change of voice. */
export const useSpeechChoice = defineStore('speech-choice', () => {
  const [project, corpus, modelSets] = [useProject(), useCorpus(), useModelSets()]
  const chosen = ref<{ recordingId?: number; f0From?: string; timing?: Timing }>({})
  const durations = ref<DurationSource>('recorded')

  /** Until one is chosen, the first labelled one of the voice's own speech. */
  const recording = computed(() => {
    const own = corpus.recordings.filter(isSelectedBy(modelSets.summary?.settings ?? { speakers: [] }))
    return (
      corpus.recordings.find(({ id }) => id === chosen.value.recordingId) ??
      own.find(({ tiers }) => tiers.some((name) => name !== 'syllable')) ??
      corpus.recordings.at(0)
    )
  })
  const lenders = computed(() => (modelSets.summaries ?? []).filter((set) => set !== modelSets.summary))
  const lender = computed(() => lenders.value.find(({ name }) => name === chosen.value.f0From))
  const f0From = computed({
    get: () => lender.value?.name,
    set: (name) => Object.assign(chosen.value, { f0From: name, timing: undefined }),
  })
  const canPredictTiming = computed(() => [modelSets.summary, lender.value].some((set) => set?.scores?.predicted))
  const timing = computed({
    get: (): Timing =>
      canPredictTiming.value ? (chosen.value.timing ?? (lender.value ? 'predicted' : 'annotated')) : 'annotated',
    set: (value) => (chosen.value.timing = value),
  })

  watch(
    () => project.current,
    () => (chosen.value = {}),
  )

  const chooseRecording = (id: number): void => void (chosen.value.recordingId = id)
  return { recording, chooseRecording, durations, lenders, lender, f0From, canPredictTiming, timing }
})
