import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { OutputOf } from '../../core/api/contract.ts'
import { SKELETON_PLOTS } from '../../core/formats/skeleton-table/plots.ts'
import { useProject } from '../shell/project.ts'

export type SkeletonTable = OutputOf<'skeleton.table'>

export const SKELETON_TABS = ['table', ...SKELETON_PLOTS] as const

/** How the corpus's skeletons are shown, which outlasts a visit to another view. */
export const useSkeletonChoice = defineStore('skeleton-choice', () => {
  const project = useProject()
  const tab = ref<(typeof SKELETON_TABS)[number]>('table')
  const by = ref<string>()
  const part = ref('')
  const speech = ref<{ speaker: string[]; corpus?: string }>({ speaker: [] })

  function reset(): void {
    by.value = undefined
    speech.value = { speaker: [] }
  }

  watch(() => project.current, reset)
  // A pattern is written for one tier's labels.
  watch(by, () => (part.value = ''), { flush: 'sync' })

  const request = computed(() => ({ by: by.value, part: part.value || undefined, ...speech.value }))
  return { tab, by, part, speech, request, reset }
})
