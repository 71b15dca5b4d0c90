import { watch } from 'vue'
import { useCorpus } from '../corpus/corpus.ts'
import { usePlayer } from '../playback/player.ts'
import { useNavigation, type Spot } from '../shell/navigation.ts'
import { useRecording } from './recording.ts'
import { useSelection } from './selection.ts'
import { useShownTiers } from './shown-tiers.ts'
import { useViewport } from './viewport.ts'

const FIRST_VIEW_SECONDS = 12
const CONTEXT_SECONDS = 1.25

/** Sets the view and selection when another recording is shown, or when a link leads to a spot in one. */
export function useArrival(): void {
  const navigation = useNavigation()
  const corpus = useCorpus()
  const recording = useRecording()
  const shownTiers = useShownTiers()
  const viewport = useViewport()
  const selection = useSelection()
  const player = usePlayer()
  let awaited: Spot | undefined

  function settle(): void {
    if (!awaited || awaited.recordingId !== recording.current?.id) return
    const { start, end = start, tierId } = awaited
    awaited = undefined
    if (start === undefined || end === undefined) return
    const holder = shownTiers.labels.findLast(({ items }) =>
      items.some((item) => item.start === start && item.end === end),
    )
    selection.tierId = tierId ?? holder?.id
    // A disagreement runs from one labeller's point to the other's, and it is the point that the keys should act on.
    const points = tierId !== undefined && selection.tier?.type === 'point' ? selection.tier.items : []
    const times = new Set(points.flatMap((point) => (point.start >= start && point.start <= end ? point.start : [])))
    const point = times.size === 1 ? [start, end].find((time) => times.has(time)) : undefined
    selection.select(point ?? start, point ?? end)
    viewport.show({ start: start - CONTEXT_SECONDS, end: end + CONTEXT_SECONDS })
  }

  watch(
    () => recording.current,
    (now, before) => {
      if (now?.id === before?.id) return
      const tierName = before?.tiers.find(({ id }) => id === selection.tierId)?.name
      player.stop()
      selection.tierId = (
        now?.tiers.find(({ name }) => name === tierName) ?? now?.tiers.find(({ role }) => role === 'tone')
      )?.id
      selection.select(0)
      viewport.show({ start: 0, end: Math.min(FIRST_VIEW_SECONDS, now?.seconds ?? 1) })
      settle()
    },
    { flush: 'sync' },
  )
  watch(
    [() => navigation.place, () => corpus.isLoaded],
    () => {
      awaited = navigation.place.spot
      recording.wantedId = awaited?.recordingId ?? recording.wantedId ?? corpus.shown.at(0)?.id
      settle()
    },
    { immediate: true },
  )
}
