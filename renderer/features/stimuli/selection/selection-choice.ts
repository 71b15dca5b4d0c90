import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../../core/contract.ts'
import type { Level } from '../../../../core/methods/unit-selection/like-contours.ts'
import type { Target } from '../../../../core/methods/unit-selection/search.ts'
import { useRecording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { ask, useProject } from '../../../shell/project.ts'
import { showWarnings } from '../../../shell/show-warnings.ts'
import type { SelectionInput } from '../../corpus/follow-recordings.ts'

export const JOINED_TIERS = ['syllable', 'phone'] as const
const MOST_LISTED = 100

type LikeRequest = Omit<InputOf<'selection.findLike'>, 'project'>

/** The settings of unit selection and of the search for like contours, and the last search. */
export const useSelectionChoice = defineStore('unit selection', () => {
  const [recording, selection, project] = [useRecording(), useSelection(), useProject()]
  const target = ref<Target>('original')
  const joinedTier = ref<(typeof JOINED_TIERS)[number]>('syllable')
  const likeTier = ref('syllable')
  const normalise = ref<Level>('speaker')
  const among = ref<SelectionInput>({ speaker: [] })
  const found = shallowRef<OutputOf<'selection.findLike'> & { request: LikeRequest; name: string }>()
  watch(
    () => project.current,
    () => ([found.value, likeTier.value, among.value] = [undefined, 'syllable', { speaker: [] }]),
  )

  /** The selected stretch or, with only a cursor, the interval that it is in. */
  const stretch = computed(() => [selection.span, selection.item].find((it) => it && it.end > it.start))

  async function findLike(): Promise<void> {
    if (!recording.current || !stretch.value) return
    const [{ id, name }, { start, end }] = [recording.current, stretch.value]
    const settings = { tier: likeTier.value, normalise: normalise.value, limit: MOST_LISTED }
    const request = { ...among.value, ...settings, recording: id, start, end }
    found.value = undefined
    const result = await ask('selection.findLike', request)
    found.value = { ...result, request, name }
    showWarnings(result.warnings)
  }

  return { target, joinedTier, likeTier, normalise, among, found, stretch, findLike }
})
