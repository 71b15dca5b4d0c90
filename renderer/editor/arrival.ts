import { watch } from 'vue'
import { useCorpus } from '../features/corpus/corpus.ts'
import { usePlayer } from '../features/voice/player.ts'
import { useNavigation, type Spot } from '../shell/navigation.ts'
import { useProject } from '../shell/project.ts'
import { useSettings } from '../shell/settings.ts'
import { placesIn, withPlace, type LastPlace } from './last-places.ts'
import { useRecording } from './recording.ts'
import { useSelection } from './selection.ts'
import { useShownTiers } from './shown-tiers.ts'
import { useViewport } from './viewport.ts'

const FIRST_VIEW_SECONDS = 12
const CONTEXT_SECONDS = 1.25

/** Sets the view and selection when another recording is shown: to the spot that a link names, or as it was left. */
export function useArrival(): void {
  const navigation = useNavigation()
  const corpus = useCorpus()
  const recording = useRecording()
  const shownTiers = useShownTiers()
  const viewport = useViewport()
  const selection = useSelection()
  const player = usePlayer()
  const project = useProject()
  const settings = useSettings()
  let awaited: Spot | undefined

  const lastPlaces = (): LastPlace[] => placesIn(settings.lastPlaces, project.current?.path ?? '')

  /** The one that was shown last, of those that the project still has. */
  function lastRecordingId(): number | undefined {
    const ids = new Set(corpus.shown.map(({ id }) => id))
    return lastPlaces().find(({ recordingId }) => ids.has(recordingId))?.recordingId
  }

  function notePlace(): void {
    if (!project.current || !recording.current) return
    const { id: recordingId, seconds } = recording.current
    const { anchor, head, tierId } = selection
    const place = { recordingId, seconds, view: viewport.span, anchor, head, tierId }
    settings.lastPlaces = withPlace(settings.lastPlaces, project.current.path, place)
  }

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
      const left = lastPlaces().find(({ recordingId, seconds }) => recordingId === now?.id && seconds === now.seconds)
      player.stop()
      selection.tierId = (
        now?.tiers.find(({ name }) => name === tierName) ??
        now?.tiers.find(({ id, hidden }) => id === left?.tierId && !hidden) ??
        now?.tiers.find(({ role }) => role === 'tone')
      )?.id
      // The sides of a dialogue are one recording to the eye, which stays where it is.
      if (!now?.dialogue || now.dialogue !== before?.dialogue) {
        selection.select(left?.anchor ?? 0, left?.head)
        viewport.show(left?.view ?? { start: 0, end: Math.min(FIRST_VIEW_SECONDS, now?.seconds ?? 1) })
      }
      settle()
    },
    { flush: 'sync' },
  )
  watch(
    [() => navigation.place, () => corpus.isLoaded],
    () => {
      awaited = navigation.place.spot
      recording.wantedId =
        awaited?.recordingId ??
        recording.wantedId ??
        lastRecordingId() ??
        (corpus.shown.at(0) ?? corpus.recordings.at(0))?.id
      settle()
    },
    { immediate: true },
  )
  watch([() => viewport.span, () => selection.span, () => selection.tierId], notePlace)
}
