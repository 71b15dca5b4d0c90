import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { OutputOf } from '../../core/api/contract.ts'
import { ask, onProjectChange, useProject } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'

export type Recording = OutputOf<'recording.get'>
export type ShownTier = Recording['tiers'][number]

/** The recording that Label shows. */
export const useRecording = defineStore('recording', () => {
  const wantedId = ref<number>()
  const { loaded: current, reload } = useLoaded(
    () => wantedId.value,
    (recording) => ask('recording.get', { recording }),
  )

  const project = useProject()
  watch(
    () => project.current,
    () => (wantedId.value = current.value = undefined),
    { flush: 'sync' },
  )
  onProjectChange((call) => call.startsWith('classes.') || reload())

  return { wantedId, current, tiers: computed(() => current.value?.tiers ?? []) }
})
