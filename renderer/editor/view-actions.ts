import { useActions } from '../shell/actions/actions.ts'
import { useCorpus } from '../features/corpus/corpus.ts'
import { useHearingKeys } from '../features/voice/hearing.ts'
import { audibleSpan, SPEEDS, usePlayer } from '../features/voice/player.ts'
import { queued } from './editing/editor.ts'
import { useHeardContour } from './overlays/heard-contour.ts'
import { useRecording } from './recording.ts'
import { saveView } from './save-view.ts'
import { useSelection } from './selection.ts'
import { centreOf, lengthOf, type Span } from './time-span.ts'
import { useViewport } from './viewport.ts'

/** Label's actions that change nothing in the project: looking and listening. */
export function useViewActions(): void {
  const recording = useRecording()
  const viewport = useViewport()
  const selection = useSelection()
  const corpus = useCorpus()
  const player = usePlayer()
  const heard = useHeardContour()
  useHearingKeys(() => heard.audible)

  const isInView = (time: number): boolean => time >= viewport.span.start && time <= viewport.span.end

  function zoom(factor: number): void {
    const middle = centreOf(selection.span)
    viewport.zoom(factor, middle > 0 && isInView(middle) ? middle : centreOf(viewport.span))
  }

  async function stepRecording(step: number): Promise<void> {
    const next = corpus.shown[corpus.shown.findIndex(({ id }) => id === recording.wantedId) + step]
    if (next) await recording.show(next.id)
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
      // In turn, or an earlier key that is still waiting would scroll back to its own place.
      ...queued({ pageBack: () => viewport.scroll(-0.8), pageForward: () => viewport.scroll(0.8) }),
      ...queued({ previousRecording: () => stepRecording(-1), nextRecording: () => stepRecording(1) }),
      playSelection: () => togglePlay(selectedOrRest()),
      playItem: () => togglePlay(selection.item ? audibleSpan(selection.item) : selectedOrRest()),
      nextHeardContour: heard.chooseNext,
      toggleLoop: () => (player.loops = !player.loops),
      nextSpeed: () => (player.speed = SPEEDS[(SPEEDS.indexOf(player.speed) + 1) % SPEEDS.length]),
      playView: () => togglePlay(viewport.span),
    },
    () => recording.current !== undefined,
  )
  useActions({ saveView: () => recording.current && saveView(recording.current.id) }, () => recording.hasSound)
  useActions({ zoomSelection: () => viewport.show(selection.span) }, () => lengthOf(selection.span) > 0)
}
