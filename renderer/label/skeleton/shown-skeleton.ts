import { defineStore } from 'pinia'
import { toRef } from 'vue'
import { useSettings } from '../../shell/settings.ts'

/** Whether Label draws the skeleton. The choice is remembered. */
export const useShownSkeleton = defineStore('shown-skeleton', () => {
  const isShown = toRef(useSettings().values, 'showsSkeleton')

  /** Going to Label is left to the caller. */
  function show(): void {
    isShown.value = true
  }

  return { isShown, show }
})
