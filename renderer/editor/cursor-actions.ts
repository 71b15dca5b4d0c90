import { adjacentMarkTime } from '../../core/methods/annotation/edits/move-marks.ts'
import type { Turn } from '../../core/methods/pitch/landmarks.ts'
import { useActions } from '../shell/actions/actions.ts'
import { queued } from './editing/editor.ts'
import { adjacentTurn, extremeIn, nearestTurn, nearestZero } from './editing/landmarks.ts'
import { useRecording } from './recording.ts'
import { useSelection } from './selection.ts'
import { useShownTiers } from './shown-tiers.ts'
import { lengthOf } from './time-span.ts'
import { useViewport } from './viewport.ts'

const STEP_PIXELS = 6

/** The actions that move the cursor and the selection. */
export function useCursorActions(): void {
  const recording = useRecording()
  const shownTiers = useShownTiers()
  const selection = useSelection()
  const viewport = useViewport()

  function goTo(time: number | undefined): void {
    if (time === undefined) return
    selection.select(time)
    viewport.reveal(selection.span)
  }

  function extendTo(time: number | undefined): void {
    if (time === undefined) return
    selection.select(selection.anchor, time)
    viewport.reveal({ start: selection.head, end: selection.head })
  }

  async function toExtreme(turn: Turn): Promise<void> {
    const { span } = selection
    goTo(await (lengthOf(span) > 0 ? extremeIn(span, turn) : nearestTurn(span.start, turn)))
  }

  function nextProblem(): void {
    const { problems } = recording
    const problem = problems.find(({ time }) => time > selection.span.start) ?? problems.at(0)
    selection.tierId = problem?.tierId ?? selection.tierId
    goTo(problem?.time)
  }

  const step = (): number => viewport.secondsOf(STEP_PIXELS)
  useActions(
    queued({
      cursorLeft: () => goTo(selection.span.start - step()),
      cursorRight: () => goTo(selection.span.end + step()),
      extendLeft: () => extendTo(selection.head - step()),
      extendRight: () => extendTo(selection.head + step()),
      previousTurn: async () => goTo(await adjacentTurn(selection.span.start, -1)),
      nextTurn: async () => goTo(await adjacentTurn(selection.span.start, 1)),
      previousBoundary: () => goTo(adjacentMarkTime(shownTiers.labels, selection.span.end, -1)),
      nextBoundary: () => goTo(adjacentMarkTime(shownTiers.labels, selection.span.start, 1)),
      cursorToMaximum: () => toExtreme('peak'),
      cursorToMinimum: () => toExtreme('valley'),
      cursorToZero: async () => goTo(await nearestZero(selection.span.start)),
      previousItem: () => selection.stepItem(-1),
      nextItem: () => selection.stepItem(1),
      previousTier: () => selection.stepTier(-1),
      nextTier: () => selection.stepTier(1),
      nextProblem,
    }),
    () => recording.current !== undefined,
  )
}
