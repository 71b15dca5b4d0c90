import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import type { AmplitudeScale } from '../../../core/methods/skeleton/describe/parameter-table.ts'
import { useProject } from '../../shell/project.ts'
import { keepFactorExisting, keepSelectionExisting, type SelectionInput } from '../corpus/follow-recordings.ts'

export type SkeletonTable = OutputOf<'skeleton.table'>

export const SKELETON_PLOTS = ['mountains', 'distributions', 'agreement'] as const
export const SKELETON_TABS = ['table', ...SKELETON_PLOTS, 'examples'] as const

/** How the corpus's skeletons are shown, which outlasts a visit to another view. */
export const useSkeletonChoice = defineStore('skeleton-choice', () => {
  const project = useProject()
  const tab = ref<(typeof SKELETON_TABS)[number]>('table')
  const by = ref<string>()
  const part = ref('')
  /** How far a peak may lie from the point that labels it. Empty for the nearest point, however far. */
  const withinMs = ref<number | ''>(100)
  const scale = ref<AmplitudeScale>('semitones')
  /** Whether the paper's comparison of fitted with predicted parameters is shown. */
  const comparesFits = ref(false)
  const exampleGroup = ref<string>()
  const speech = ref<SelectionInput>({ speaker: [] })

  function reset(): void {
    by.value = undefined
    speech.value = { speaker: [] }
  }

  watch(() => project.current, reset)
  keepSelectionExisting(() => speech.value)
  keepFactorExisting(by, undefined)
  watch(comparesFits, (compares) => !compares && tab.value === 'agreement' && (tab.value = 'table'))
  // A pattern is written for one tier's labels.
  watch(by, () => (part.value = ''), { flush: 'sync' })

  const request = computed(() => ({
    by: by.value,
    part: part.value || undefined,
    scale: scale.value,
    ...speech.value,
    within: withinMs.value && withinMs.value > 0 ? withinMs.value / 1000 : undefined,
  }))
  return { tab, by, part, withinMs, scale, comparesFits, exampleGroup, speech, request, reset }
})
