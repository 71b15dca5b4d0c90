import type { Span } from '../annotation/xjtobi/spans.ts'
import { frameSpan } from '../pitch/track.ts'
import type { ContourWindow } from './corpus-units.ts'

/** The frames that are classified for a unit's part, as `[first, pastLast]`. A tail ends with its last voiced frame. */
export function contourFrames(
  { start, end }: Span,
  { trimStart = 0, trimEnd = 0, tailSeconds = 0 }: ContourWindow,
  voiced: Uint8Array,
): [number, number] {
  const [from, to] = [start + trimStart * (end - start), end - trimEnd * (end - start)]
  const [first, pastLast] = frameSpan(from, to, voiced.length)
  const tail = voiced.subarray(...frameSpan(to, to + tailSeconds, voiced.length))
  return [first, pastLast + tail.lastIndexOf(1) + 1]
}
