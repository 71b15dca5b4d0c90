import type { EditableTier } from '../../../core/methods/annotation/edits/change.ts'
import {
  isMark,
  moveMarks,
  nearestMarkTime,
  reachableTime,
  sharedMarks,
  timeOf,
  type Mark,
} from '../../../core/methods/annotation/edits/move-marks.ts'
import { intervalIndexAt, nearestStartIndex } from '../../../core/methods/annotation/find-items.ts'
import { turningPoints } from '../../../core/methods/pitch/landmarks.ts'
import { nearestPointTime } from '../../../core/methods/skeleton/places.ts'
import { useSettings } from '../../shell/settings.ts'
import { sharedPointAt, type PlacedPoint } from '../drawing/point-layout.ts'
import { useEditor } from '../editing/editor.ts'
import { nearestZero } from '../editing/landmarks.ts'
import { commitMove, tiersApartFrom } from '../editing/mark-actions.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useSignals } from '../signals.ts'
import { useSkeleton } from '../../features/skeleton/editor/skeleton.ts'
import { shareOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import type { Gesture, Pointer } from './drag.ts'
import { selectGesture } from './select-gesture.ts'

const GRIP_PIXELS = { interval: 4, point: 10 }
const SNAP_PIXELS = 6

/** The boundary or point that a press at `time` would take hold of. Points of one time go by their labels. */
export function markAt(tier: EditableTier, time: number, drawn: readonly PlacedPoint[]): Mark | undefined {
  const { span, width } = useViewport()
  const shared = sharedPointAt(drawn, width * shareOf(span, time))
  if (shared !== undefined && tier.id >= 0 && shared < tier.items.length) return { tier, index: shared }
  const mark = { tier, index: nearestStartIndex(tier.items, time) }
  const isNear =
    tier.id >= 0 && isMark(mark) && Math.abs(timeOf(mark) - time) <= useViewport().secondsOf(GRIP_PIXELS[tier.type])
  return isNear ? mark : undefined
}

/** Tones are drawn to a shown skeleton's points or else the contour's turns, and the rest to the marks of other tiers. */
function magnetFor(marks: Mark[]): (time: number) => number | undefined {
  const { contour } = useSignals()
  const { role, type } = marks[0].tier
  if (role !== 'tone' || type !== 'point' || !contour) return (time) => nearestMarkTime(tiersApartFrom(marks), time)
  const peaks = useSkeleton().stored?.peaks ?? []
  if (peaks.length > 0) return (time) => nearestPointTime(peaks, time)
  const turns = turningPoints(contour).map(({ time }) => time)
  return (time) => turns.toSorted((a, b) => Math.abs(a - time) - Math.abs(b - time))[0]
}

/** With Alt a shared boundary moves in this tier alone, and with Shift nothing snaps. */
function moveGesture(mark: Mark, press: Pointer): Gesture {
  const recording = useRecording()
  const selection = useSelection()
  const { snap } = useSettings().values
  const marks = press.event.altKey ? [mark] : sharedMarks(recording.tiers, mark)
  const magnet = magnetFor(marks)
  const origin = timeOf(mark)

  function targetOf({ time, event }: Pointer): number {
    const free = origin + time - press.time
    const attraction = snap === 'landmarks' && !event.shiftKey ? magnet(free) : undefined
    const isCaught = attraction !== undefined && Math.abs(attraction - free) <= useViewport().secondsOf(SNAP_PIXELS)
    return reachableTime(marks, isCaught ? attraction : free, recording.current?.seconds ?? 0)
  }

  selection.selectItem(mark.index, 'start')
  return {
    move(pointer) {
      const time = targetOf(pointer)
      recording.preview = moveMarks(marks, time)
      selection.select(time)
    },
    end(pointer, wasDragged) {
      if (!wasDragged) return
      const time = targetOf(pointer)
      void useEditor().inTurn(async () => {
        try {
          await commitMove(
            marks,
            (snap === 'zero' && !pointer.event.shiftKey ? await nearestZero(time) : undefined) ?? time,
          )
        } finally {
          recording.preview = []
        }
      })
    },
    cancel() {
      recording.preview = []
      selection.select(origin)
    },
  }
}

/** A press on a mark takes hold of it. Elsewhere a click selects the interval, and a drag a stretch. */
export function tierGesture(tier: EditableTier, press: Pointer, drawn: readonly PlacedPoint[]): Gesture {
  const selection = useSelection()
  selection.tierId = tier.id
  const mark = press.event.shiftKey ? undefined : markAt(tier, press.time, drawn)
  if (mark) return moveGesture(mark, press)
  const selecting = selectGesture(press)
  if (tier.type === 'interval' && !press.event.shiftKey)
    selection.selectItem(intervalIndexAt(tier.items, press.time), 'in place')
  return selecting
}
