import { movePoints } from '../../../../core/methods/skeleton/edits.ts'
import { LEAST_DETAIL, MOST_DETAIL } from '../../../../core/methods/skeleton/skeleton.ts'
import { adjacentPlace, pointAt, type Place } from '../../../../core/methods/skeleton/places.ts'
import { useActions } from '../../../shell/actions/actions.ts'
import { queued } from '../../../editor/editing/editor.ts'
import { contourOf } from '../../../editor/editing/landmarks.ts'
import { useRecording } from '../../../editor/recording.ts'
import { reveal } from '../../../editor/reveal.ts'
import { useSelection } from '../../../editor/selection.ts'
import { centreOf, clamp } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { useChosenPoint } from './chosen-point.ts'
import { addPeakAt, commitPointMove, removePeakAt, toggleCheckedAt } from './point-edits.ts'
import { useShownSkeleton } from './shown-skeleton.ts'
import { useSkeleton } from './skeleton.ts'

const NUDGE_PIXELS = 2
const NUDGE_CENTS = 20

/** The actions that show, fit and edit the skeleton. */
export function useSkeletonActions(): void {
  const recording = useRecording()
  const selection = useSelection()
  const viewport = useViewport()
  const shown = useShownSkeleton()
  const skeleton = useSkeleton()
  const chosen = useChosenPoint()

  function stepPoint(step: 1 | -1): void {
    const place = adjacentPlace(skeleton.stored?.peaks ?? [], chosen.place ?? selection.span.start, step)
    if (!place) return
    chosen.choose(place)
    viewport.reveal(selection.span)
  }

  async function nudge(place: Place, pixels: number, cents: number): Promise<void> {
    if (!skeleton.stored) return
    const { time, hz } = pointAt(skeleton.stored.peaks, place)
    const wanted = { time: time + viewport.secondsOf(pixels), hz: hz * 2 ** (cents / 1200) }
    await commitPointMove(place, movePoints(skeleton.stored, [place], wanted, recording.current?.seconds ?? 0))
  }

  /** On the recorded contour. */
  async function addAtCursor(): Promise<void> {
    const time = centreOf(selection.span)
    reveal({ start: time, end: time })
    const contour = await contourOf({ start: time, end: time })
    if (!contour) return
    const frame = Math.min(contour.f0Hz.length - 1, Math.round((time - contour.start) / contour.stepSeconds))
    await addPeakAt({ time, hz: contour.f0Hz[frame] })
  }

  /** A fit waits for the edits before it, but a long one must not hold up those after it. */
  function stepDetail(step: 1 | -1): void {
    const detail = clamp(skeleton.detail + step, LEAST_DETAIL, MOST_DETAIL)
    if (detail !== skeleton.detail) void skeleton.fit(detail)
  }

  /** The cursor is on the chosen point and follows it, so the view follows a point that is moved past its edge. */
  const onChosen = (act: (place: Place) => unknown) => async (): Promise<void> => {
    if (!chosen.place) return
    await act(chosen.place)
    reveal(selection.span)
  }

  useActions({ toggleSkeleton: () => (shown.isShown = !shown.isShown) }, () => recording.current !== undefined)
  useActions(
    queued({
      fitSkeletonHere() {
        shown.show()
        void skeleton.fit()
      },
    }),
    () => Boolean(recording.current?.trackVersion),
  )
  useActions(
    queued({
      morePeaks: () => stepDetail(1),
      fewerPeaks: () => stepDetail(-1),
      nextPoint: () => stepPoint(1),
      previousPoint: () => stepPoint(-1),
      addPeak: addAtCursor,
      removePeak: onChosen(removePeakAt),
      toggleChecked: onChosen(toggleCheckedAt),
      pointEarlier: onChosen((place) => nudge(place, -NUDGE_PIXELS, 0)),
      pointLater: onChosen((place) => nudge(place, NUDGE_PIXELS, 0)),
      pointHigher: onChosen((place) => nudge(place, 0, NUDGE_CENTS)),
      pointLower: onChosen((place) => nudge(place, 0, -NUDGE_CENTS)),
    }),
    () => skeleton.stored !== undefined,
  )
}
