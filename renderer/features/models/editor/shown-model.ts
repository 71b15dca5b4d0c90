import { defineStore } from 'pinia'
import type { Timing } from '../../../../core/methods/hsmm/training.ts'
import { remembered } from '../../../editor/overlays/remembered.ts'

/** The model set whose contour Label draws. It is remembered by name, and a project without that name shows none. */
export const useShownModel = defineStore('shown-model', () => {
  /** Blank for none. */
  const name = remembered('model')
  const timing = remembered('timing')

  /** Chooses what Label shows; going there is left to the caller. */
  function show(modelName: string, wantedTiming: Timing = 'annotated'): void {
    name.value = modelName
    timing.value = wantedTiming
  }

  return { name, timing, show }
})
