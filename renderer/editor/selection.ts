import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { firstIndexWhere, intervalIndexAt } from '../../core/methods/annotation/find-items.ts'
import type { Item } from '../../core/methods/annotation/tier.ts'
import { useRecording } from './recording.ts'
import { useShownTiers } from './shown-tiers.ts'
import { centreOf, clamp, type Span } from './time-span.ts'
import { useViewport } from './viewport.ts'

/** The cursor or selected stretch, the tier that the keys act on, and the item there. */
export const useSelection = defineStore('selection', () => {
  const recording = useRecording()
  const shownTiers = useShownTiers()
  const viewport = useViewport()
  /** A cursor is a span of no length. */
  const span = shallowRef<Span>({ start: 0, end: 0 })
  const tierId = ref<number>()
  /** Which of several items that start at one time is meant. */
  const ordinal = ref(0)

  /** The end of the selection that stays when it is extended; `head` is the other. */
  const anchor = ref(0)
  const head = computed(() => (anchor.value === span.value.end ? span.value.start : span.value.end))

  /** None once the chosen tier is hidden or deleted: what is typed must not land in another. */
  const tier = computed(() =>
    tierId.value === undefined ? shownTiers.labels.at(0) : shownTiers.all.find(({ id }) => id === tierId.value),
  )
  /** The tier, unless it is a derived one. */
  const editableTier = computed(() => recording.tiers.find(({ id }) => id === tier.value?.id))

  /** The interval that holds the start of the selection, or the point that the cursor is on; else -1. */
  const index = computed(() => {
    const items = tier.value?.items ?? []
    if (tier.value?.type === 'point' && span.value.end > span.value.start) return -1
    const first = firstIndexWhere(items, ({ start }) => start >= span.value.start)
    const exact = [first + ordinal.value, first].find((it) => items[it]?.start === span.value.start)
    return exact ?? (tier.value?.type === 'interval' ? intervalIndexAt(items, span.value.start) : -1)
  })
  const item = computed<Item | undefined>(() => tier.value?.items[index.value])

  function select(from: number, to = from): void {
    const [start, end] = [from, to].sort((a, b) => a - b).map((time) => clamp(time, 0, recording.current?.seconds ?? 0))
    span.value = { start, end }
    anchor.value = from <= to ? start : end
    ordinal.value = 0
  }

  /** All of the item, scrolled into view or left in place; or only a cursor at its start. */
  function selectItem(wanted: number, how: 'revealed' | 'in place' | 'start' = 'revealed'): void {
    const items = tier.value?.items ?? []
    if (!items[wanted]) return
    const { start, end } = items[wanted]
    span.value = { start, end: how === 'start' ? start : end }
    anchor.value = start
    ordinal.value = wanted - firstIndexWhere(items, (it) => it.start >= start)
    if (how === 'revealed') viewport.reveal(span.value)
  }

  /** A cursor at `time`, on the last of the items that start there. */
  function selectLastAt(time: number): void {
    selectItem(firstIndexWhere(tier.value?.items ?? [], ({ start }) => start > time) - 1, 'start')
  }

  function stepItem(step: 1 | -1): void {
    const after = firstIndexWhere(tier.value?.items ?? [], ({ start }) => start >= span.value.start)
    selectItem(index.value >= 0 ? index.value + step : after + Math.min(0, step))
  }

  /** A selected interval gives way to the one under its middle; a cursor stays where it is. */
  function stepTier(step: 1 | -1): void {
    const tiers = shownTiers.all
    const next = tiers.at((tiers.findIndex(({ id }) => id === tier.value?.id) + step) % tiers.length)
    tierId.value = next?.id
    if (next?.type === 'interval' && span.value.end > span.value.start)
      selectItem(intervalIndexAt(next.items, centreOf(span.value)))
  }

  return {
    span,
    anchor,
    head,
    tierId,
    tier,
    editableTier,
    index,
    item,
    select,
    selectItem,
    selectLastAt,
    stepItem,
    stepTier,
  }
})
