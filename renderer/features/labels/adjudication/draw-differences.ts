import { xOf, type Surface } from '../../../editor/drawing/surface.ts'
import type { Span } from '../../../editor/time-span.ts'

const AROUND_POINT_PIXELS = 14

/** Tints the open differences in the lane of a version or of the consensus. */
export function drawDifferences(surface: Surface, differences: readonly Span[]): void {
  const { context, width, height, palette } = surface
  context.fillStyle = palette['warning-soft']
  for (const { start, end } of differences) {
    const [left, right] = [xOf(surface, start), xOf(surface, end)]
    const margin = Math.max(0, AROUND_POINT_PIXELS - (right - left) / 2)
    if (right + margin > 0 && left - margin < width)
      context.fillRect(left - margin, 0, right - left + 2 * margin, height)
  }
}
