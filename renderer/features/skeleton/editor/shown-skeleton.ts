import { defineStore } from 'pinia'
import { remembered } from '../../../editor/overlays/remembered.ts'

/** Whether Label draws the skeleton. */
export const useShownSkeleton = defineStore('shown-skeleton', () => {
  const isShown = remembered('skeleton')

  /** Going to Label is left to the caller. */
  function show(): void {
    isShown.value = true
  }

  return { isShown, show }
})
