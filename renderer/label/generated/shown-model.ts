import { defineStore } from 'pinia'
import { toRef } from 'vue'
import type { Timing } from '../../../core/models/training.ts'
import { useSettings } from '../../shell/settings.ts'

/** The model set whose contour Label draws. It is remembered by name, and a project without that name shows none. */
export const useShownModel = defineStore('shown-model', () => {
  const { values: settings } = useSettings()
  /** Blank for none. */
  const name = toRef(settings, 'shownModel')
  const timing = toRef(settings, 'shownTiming')

  /** Chooses what Label shows; going there is left to the caller. */
  function show(modelName: string, wantedTiming: Timing = 'annotated'): void {
    name.value = modelName
    timing.value = wantedTiming
  }

  return { name, timing, show }
})
