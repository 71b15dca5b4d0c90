import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../core/contract.ts'
import { useProject } from '../../shell/project.ts'
import type { SortOrder } from '../../widgets/sorted-rows.ts'
import { keepFactorExisting, keepSelectionExisting, type SelectionInput } from '../corpus/follow-recordings.ts'

type MeansInput = InputOf<'measures.means'>
export type Means = OutputOf<'measures.means'>
export type Figures = NonNullable<Means['figures']>
export type Pick = NonNullable<Figures['contours']>['picks'][number]

export const MEASURE_TABS = ['contours', 'distributions', 'tokens', 'skeletons'] as const
export const SIDE_BY_SIDE = ['alone', 'neighbours', 'word', 'phrase', 'recording'] as const
export const NO_FACTOR = 'none'

/** What is measured and how it is shown, which outlasts a visit to another view. */
export const useMeasureChoice = defineStore('measure-choice', () => {
  const project = useProject()
  const tab = ref<(typeof MEASURE_TABS)[number]>('contours')
  const speech = ref<SelectionInput & { label?: string[]; where?: string }>({ speaker: [] })
  /** Undefined for the syllables, and null for the hits of `query`. */
  const tier = ref<string | null>()
  const query = ref('')
  const unitPart = ref<MeansInput['unitPart']>()
  const scale = ref<MeansInput['scale']>()
  /** Undefined leaves it to the core. */
  const by = ref<string>()
  const part = ref('')
  const panels = ref(NO_FACTOR)
  const time = ref<NonNullable<MeansInput['time']>>('normalised')
  const sideBySide = ref<(typeof SIDE_BY_SIDE)[number]>('alone')
  const measure = ref('f0_mean')
  const keepFlagged = ref(false)
  const single = ref<string[]>([])
  const picked = shallowRef<Pick>()
  const order = ref<SortOrder>()

  /** What one tier's items are grouped by, and their measures, may not exist for another's. */
  function resetGrouping(): void {
    by.value = picked.value = undefined
    part.value = ''
    panels.value = NO_FACTOR
    sideBySide.value = 'alone'
    measure.value = 'f0_mean'
    speech.value.label = []
  }

  function reset(): void {
    tier.value = unitPart.value = scale.value = undefined
    query.value = ''
    speech.value = { speaker: [] }
    resetGrouping()
  }

  watch(() => project.current, reset)
  watch([tier, query], resetGrouping, { flush: 'sync' })
  // A pattern is written for one tier's labels.
  watch(by, () => (part.value = ''), { flush: 'sync' })
  watch([tier, by, part, sideBySide], () => (single.value = []), { flush: 'sync' })
  keepSelectionExisting(() => speech.value)
  keepFactorExisting(by, undefined)
  keepFactorExisting(panels, NO_FACTOR)

  /** Undefined while a search is still to be typed. */
  const units = computed(() => {
    if (tier.value === null && !query.value) return undefined
    const source = tier.value === null ? { query: query.value } : { tier: tier.value }
    return { ...speech.value, where: speech.value.where || undefined, ...source, unitPart: unitPart.value }
  })
  const tokensRequest = computed(() => units.value && { ...units.value, scale: scale.value })
  const meansRequest = computed(() => {
    const layout = sideBySide.value
    return (
      tokensRequest.value && {
        ...tokensRequest.value,
        ...{ by: by.value, part: part.value || undefined, panels: panels.value, keepFlagged: keepFlagged.value },
        ...{ time: time.value, measure: measure.value, single: single.value },
        along: layout === 'alone' || layout === 'neighbours' ? undefined : layout,
        neighbours: layout === 'neighbours' ? 1 : 0,
      }
    )
  })
  return {
    ...{ tab, speech, tier, query, unitPart, scale, by, part, panels, time, sideBySide, measure, keepFlagged },
    ...{ single, picked, order, units, tokensRequest, meansRequest, reset },
  }
})
