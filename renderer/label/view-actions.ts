import { useActions } from '../actions/actions.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { usePlayer } from '../playback/player.ts'
import { useRecording } from './recording.ts'
import { useSelection } from './selection.ts'
import { centreOf, lengthOf, type Span } from './time-span.ts'
import { useViewport } from './viewport.ts'

/** Label's actions that change nothing in the project: looking, moving and listening. */
export function useViewActions(): void {
  const recording = useRecording()
  const viewport = useViewport()
  const selection = useSelection()
  const corpus = useCorpus()
  const player = usePlayer()

  const isInView = (time: number): boolean => time >= viewport.span.start && time <= viewport.span.end

  function zoom(factor: number): void {
    const middle = centreOf(selection.span)
    viewport.zoom(factor, middle > 0 && isInView(middle) ? middle : centreOf(viewport.span))
  }

  function stepRecording(step: number): void {
    const next = corpus.shown[corpus.shown.findIndex(({ id }) => id === recording.wantedId) + step]
    if (next) recording.wantedId = next.id
  }

  /** The key that starts a sound also stops it. */
  function togglePlay(span: Span): unknown {
    return player.playing || !recording.current
      ? player.stop()
      : player.play({ recordingId: recording.current.id, ...span })
  }

  function selectedOrRest(): Span {
    const { start } = selection.span
    if (lengthOf(selection.span) > 0) return selection.span
    return isInView(start) && start < viewport.span.end ? { start, end: viewport.span.end } : viewport.span
  }

  useActions(
    {
      zoomIn: () => zoom(0.5),
      zoomOut: () => zoom(2),
      zoomAll: () => viewport.show({ start: 0, end: recording.current?.seconds ?? 1 }),
      pageBack: () => viewport.scroll(-0.8),
      pageForward: () => viewport.scroll(0.8),
      previousItem: () => selection.stepItem(-1),
      nextItem: () => selection.stepItem(1),
      previousTier: () => selection.stepTier(-1),
      nextTier: () => selection.stepTier(1),
      previousRecording: () => stepRecording(-1),
      nextRecording: () => stepRecording(1),
      playSelection: () => togglePlay(selectedOrRest()),
      playView: () => togglePlay(viewport.span),
    },
    () => recording.current !== undefined,
  )
  useActions({ zoomSelection: () => viewport.show(selection.span) }, () => lengthOf(selection.span) > 0)
}
