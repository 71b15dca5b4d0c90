/** The arithmetic of zooming and scrolling. */
export interface Span {
  start: number
  end: number
}

const SHORTEST_SECONDS = 0.005

export const lengthOf = ({ start, end }: Span): number => end - start
export const centreOf = ({ start, end }: Span): number => (start + end) / 2
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** The nearest span that lies within a recording of `seconds`, as long as the given one if that can be. */
export function fitted(span: Span, seconds: number): Span {
  const length = Math.min(seconds, Math.max(SHORTEST_SECONDS, lengthOf(span)))
  const start = clamp(centreOf(span) - length / 2, 0, seconds - length)
  return { start, end: start + length }
}

/** `factor` times as long, with `anchor` staying where it is on the screen. */
export function zoomed(span: Span, factor: number, anchor: number): Span {
  const scale = Math.max(factor, SHORTEST_SECONDS / lengthOf(span))
  return { start: anchor - (anchor - span.start) * scale, end: anchor + (span.end - anchor) * scale }
}

export function shifted({ start, end }: Span, seconds: number): Span {
  return { start: start + seconds, end: end + seconds }
}

/** The view itself if it shows all of `target`; else a view of the same length that begins a little before it. */
export function revealing(view: Span, target: Span): Span {
  if (target.start >= view.start && target.end <= view.end) return view
  return shifted(view, target.start - Math.max(0, lengthOf(view) - lengthOf(target)) / 2 - view.start)
}

/** Whether the view shows at least half of `target`, or is at least half filled by it. */
export function isMostlyShown(view: Span, target: Span): boolean {
  const overlap = Math.min(view.end, target.end) - Math.max(view.start, target.start)
  return overlap >= Math.min(lengthOf(view), lengthOf(target)) / 2
}

/** Where `time` lies in the span: 0 at its start, 1 at its end. */
export function shareOf(span: Span, time: number): number {
  return (time - span.start) / lengthOf(span)
}
