import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { Timing } from '../../../../core/methods/hsmm/training.ts'
import { useModelSets } from '../model-sets.ts'

/** Where the user is in the list of phrases, so that Back returns there. */
export const usePhrasePlace = defineStore('phrase-place', () => {
  const modelSets = useModelSets()
  const wantedTiming = ref<Timing>('annotated')
  const timing = computed({
    get: () => (modelSets.summary?.scores?.predicted ? wantedTiming.value : 'annotated'),
    set: (wanted: Timing) => (wantedTiming.value = wanted),
  })
  const offset = ref(0)
  /** The rank of the phrase that was opened in Label, until the list is shown again. */
  const openedRank = ref<number>()

  watch(
    () => JSON.stringify([modelSets.version, timing.value]),
    () => {
      offset.value = 0
      openedRank.value = undefined
    },
    { flush: 'sync' },
  )

  return { timing, offset, openedRank }
})
