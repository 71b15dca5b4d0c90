import { defineStore } from 'pinia'
import { computed } from 'vue'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'

/** Who has which recordings of the open project, and the differences that merges have left open. */
export const useShares = defineStore('shares', () => {
  const project = useProject()
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    async (path) => {
      const [shares, { differences }] = await Promise.all([ask('team.shares', {}), ask('team.differences', {})])
      return { path, ...shares, differences }
    },
  )
  onSettledChange((call) => !/^(classes|models|listening)\./.test(call), reload)
  const own = computed(() => (loaded.value?.path === project.current?.path ? loaded.value : undefined))
  return {
    reload,
    labellers: computed(() => own.value?.labellers ?? []),
    byRecording: computed(() => Map.groupBy(own.value?.recordings ?? [], ({ recordingId }) => recordingId)),
    differences: computed(() => own.value?.differences ?? []),
  }
})
