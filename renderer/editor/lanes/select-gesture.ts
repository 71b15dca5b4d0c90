import { useSelection } from '../selection.ts'
import { centreOf } from '../time-span.ts'
import type { Gesture, Pointer } from './drag.ts'

/** A click places the cursor and a drag selects. With Shift, the nearer end of the selection moves. */
export function selectGesture({ time, event }: Pointer): Gesture {
  const selection = useSelection()
  const before = selection.span
  const anchor = !event.shiftKey ? time : time < centreOf(before) ? before.end : before.start
  selection.select(anchor, time)
  return {
    move: (pointer) => selection.select(anchor, pointer.time),
    cancel: () => selection.select(before.start, before.end),
  }
}
