import { lengthOf, type Span } from '../time-span.ts'

/** A press must travel this far to be a drag and not a click. */
const SLACK_PIXELS = 3
const MODIFIER_KEYS = ['Shift', 'Alt', 'Control', 'Meta']

/** Where the pointer is in a lane. */
export interface Pointer {
  time: number
  /** From 0 at the foot of the lane to 1 at its top. */
  share: number
  event: PointerEvent
}

/** One gesture, from press to release. Any key cancels it, since a key may change what it was about. */
export interface Gesture {
  move?(pointer: Pointer): void
  end?(pointer: Pointer, wasDragged: boolean): unknown
  cancel?(): void
}

export function pointerOf(event: PointerEvent, lane: Element, span: Span): Pointer {
  const { left, width, bottom, height } = lane.getBoundingClientRect()
  return {
    time: span.start + ((event.clientX - left) / width) * lengthOf(span),
    share: (bottom - event.clientY) / height,
    event,
  }
}

/** Follows a press of the main button with the gesture that `begin` chooses for it. It owns its listeners. */
export function followDrag(press: PointerEvent, span: () => Span, begin: (pointer: Pointer) => Gesture): void {
  if (press.button !== 0) return
  const lane = press.currentTarget as HTMLElement
  const gesture = begin(pointerOf(press, lane, span()))
  const listening = new AbortController()
  const { signal } = listening
  let wasDragged = false

  function onMove(event: PointerEvent): void {
    wasDragged ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK_PIXELS
    if (wasDragged) gesture.move?.(pointerOf(event, lane, span()))
  }

  function onRelease(event: PointerEvent): void {
    listening.abort()
    gesture.end?.(pointerOf(event, lane, span()), wasDragged)
  }

  function cancel(): void {
    listening.abort()
    gesture.cancel?.()
  }

  lane.setPointerCapture(press.pointerId)
  window.addEventListener('pointermove', onMove, { signal })
  window.addEventListener('pointerup', onRelease, { signal })
  window.addEventListener('pointercancel', cancel, { signal })
  window.addEventListener('keydown', ({ key }) => MODIFIER_KEYS.includes(key) || cancel(), { signal })
}
