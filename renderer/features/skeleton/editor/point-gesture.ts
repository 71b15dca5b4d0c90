import type { PitchScale } from '../../../../core/methods/pitch/pitch-scale.ts'
import { movePoints } from '../../../../core/methods/skeleton/edits.ts'
import { placesRound, pointAt, sharedPlaces, type Place } from '../../../../core/methods/skeleton/places.ts'
import type { Point, Skeleton } from '../../../../core/methods/skeleton/skeleton.ts'
import { useEditor } from '../../../editor/editing/editor.ts'
import { pointerOf, type Gesture, type Pointer } from '../../../editor/lanes/drag.ts'
import { useRecording } from '../../../editor/recording.ts'
import { clamp } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { useChosenPoint } from './chosen-point.ts'
import { pixelOf } from './draw-skeleton.ts'
import { addPeakAt, commitPointMove, toggleCheckedAt } from './point-edits.ts'
import { useSkeleton } from './skeleton.ts'

const GRIP_PIXELS = 8
/** Of two valleys in one place, this much favours the one whose peak is on the pointer's side. */
const SIDE_PIXELS = 0.5

/** Only the selecting tool handles points, and not while Shift extends the selection. */
function skeletonUnder({ shiftKey }: MouseEvent): Skeleton | undefined {
  const { stored, isInReach } = useSkeleton()
  return isInReach && !shiftKey && useEditor().tool === 'select' ? stored : undefined
}

/** The point that a press would take hold of, for an event of the lane that is being handled now. */
export function placeUnder(event: MouseEvent, axis: PitchScale): Place | undefined {
  const peaks = skeletonUnder(event)?.peaks
  if (!peaks) return undefined
  const viewport = useViewport()
  const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect()
  const [x, y] = [event.clientX - left, event.clientY - top]
  const [start, end] = [-GRIP_PIXELS, GRIP_PIXELS].map((reach) => viewport.span.start + viewport.secondsOf(x + reach))
  const distances = placesRound(peaks, start, end).map((place) => {
    const [pointX, pointY] = pixelOf({ span: viewport.span, width, height }, axis, pointAt(peaks, place))
    const towardsPeak = { rise: SIDE_PIXELS, peak: 0, fall: -SIDE_PIXELS }[place.part]
    return { place, pixels: Math.hypot(pointX + towardsPeak - x, pointY - y) }
  })
  return distances
    .filter(({ pixels }) => pixels <= GRIP_PIXELS)
    .sort((a, b) => a.pixels - b.pixels)
    .at(0)?.place
}

/** Undefined unless the press is on a point. With Alt a shared valley moves for one peak alone. */
export function pointGesture(press: Pointer, axis: PitchScale): Gesture | undefined {
  const skeleton = useSkeleton()
  const chosen = useChosenPoint()
  const { stored } = skeleton
  const place = placeUnder(press.event, axis)
  if (!stored || !place) return undefined
  const places = press.event.altKey ? [place] : sharedPlaces(stored.peaks, place)
  const origin = pointAt(stored.peaks, place)
  const originShare = clamp(axis.shareOf(origin.hz), 0, 1)
  const seconds = useRecording().current?.seconds ?? 0

  const targetOf = ({ time, share }: Pointer): Point => ({
    time: origin.time + time - press.time,
    hz: axis.hertzAt(clamp(originShare + share - press.share, 0, 1)),
  })

  chosen.choose(place)
  return {
    move(pointer) {
      skeleton.preview = movePoints(stored, places, targetOf(pointer), seconds)
      chosen.choose(place)
    },
    end(pointer, wasDragged) {
      if (!wasDragged) return
      const { preview } = skeleton
      void useEditor()
        .inTurn(() => commitPointMove(place, movePoints(stored, places, targetOf(pointer), seconds)))
        .then(() => skeleton.preview === preview && (skeleton.preview = []))
    },
    cancel() {
      skeleton.preview = []
      chosen.choose(place)
    },
  }
}

/** On a point it checks or unchecks the peak, and elsewhere it adds one. */
export function onSkeletonDoubleClick(event: MouseEvent, axis: PitchScale): void {
  if (!skeletonUnder(event)) return
  const place = placeUnder(event, axis)
  const { time, share } = pointerOf(event as PointerEvent, event.currentTarget as Element, useViewport().span)
  void useEditor().inTurn(() => (place ? toggleCheckedAt(place) : addPeakAt({ time, hz: axis.hertzAt(share) })))
}
