import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { pointAt, type Place } from '../../../../core/methods/skeleton/places.ts'
import { useSelection } from '../../../editor/selection.ts'
import type { Span } from '../../../editor/time-span.ts'
import { useSkeleton } from './skeleton.ts'

/** The peak or valley that the keys act on. The cursor is on it, and moving that or turning to a tier lets go of it. */
export const useChosenPoint = defineStore('chosen-point', () => {
  const skeleton = useSkeleton()
  const selection = useSelection()
  const choice = shallowRef<{ place: Place; cursor: Span }>()

  const place = computed(() => {
    const peaks = skeleton.drawn?.peaks
    if (choice.value?.cursor !== selection.span || !peaks?.[choice.value.place.index]) return undefined
    // An undo may have put another point in its place.
    return pointAt(peaks, choice.value.place).time === selection.span.start ? choice.value.place : undefined
  })

  function choose(wanted: Place): void {
    const peaks = skeleton.drawn?.peaks
    if (!peaks?.[wanted.index]) return
    selection.select(pointAt(peaks, wanted).time)
    choice.value = { place: wanted, cursor: selection.span }
  }

  const release = (): void => (choice.value = undefined)
  watch(() => selection.tierId, release, { flush: 'sync' })

  return { place, choose, release }
})
