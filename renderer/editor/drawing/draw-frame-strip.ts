import type { Item } from '../../../core/methods/annotation/tier.ts'
import type { FrameClass } from '../../../core/methods/pitch/track.ts'
import { xOf, type Surface } from './surface.ts'

/** Each class has its own height as well as its own colour: the top and foot of its bar, as shares of the lane. */
export const BARS: Record<FrameClass, [number, number]> = {
  voiced: [0.55, 0.9],
  mixed: [0.1, 0.9],
  irregular: [0.33, 0.67],
  unvoiced: [0.1, 0.45],
  silence: [0.48, 0.52],
}

export function drawFrameStrip(surface: Surface, runs: readonly Item[]): void {
  const { context, height, palette } = surface
  for (const [frameClass, own] of Map.groupBy(runs, ({ text }) => text as FrameClass)) {
    const [top, foot] = BARS[frameClass]
    context.fillStyle = palette[`frame-${frameClass}`]
    for (const { start, end } of own) {
      context.fillRect(
        xOf(surface, start),
        top * height,
        xOf(surface, end) - xOf(surface, start),
        (foot - top) * height,
      )
    }
  }
}
