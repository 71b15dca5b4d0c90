import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'

const PLACES_KEPT = 100

export type ViewName = 'start' | 'corpus' | 'label' | 'classes' | 'models' | 'measure' | 'listen'

/** Somewhere in a recording. */
export interface Spot {
  recordingId: number
  start?: number
  end?: number
  tierId?: number
}

export interface Place {
  view: ViewName
  /** For Label; without one it shows what it showed last. */
  spot?: Spot
}

export const useNavigation = defineStore('navigation', () => {
  const trail = shallowRef<Place[]>([{ view: 'start' }])
  const place = computed(() => trail.value[trail.value.length - 1])
  const canGoBack = computed(() => trail.value.length > 1)

  function go(view: ViewName, spot?: Spot): void {
    if (view !== place.value.view || spot) trail.value = [...trail.value, { view, spot }].slice(-PLACES_KEPT)
  }

  function back(): void {
    if (canGoBack.value) trail.value = trail.value.slice(0, -1)
  }

  function restart(view: ViewName): void {
    trail.value = [{ view }]
  }

  return { place, canGoBack, go, back, restart }
})
