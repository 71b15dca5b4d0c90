import type { Point } from './drawing.ts'
import { xValuesOf } from './figure.ts'
import type { Layout } from './layout.ts'

const REACH_PIXELS = 8

function distanceToSegment([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1)
  const share = Math.min(1, Math.max(0, along))
  return Math.hypot(x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y)
}

/** The `pick` of the line or point that lies nearest to a place in the drawn figure, if any is within reach. */
export function nearestPick({ panels }: Layout, [x, y]: Point): number | undefined {
  let [nearest, least]: [number | undefined, number] = [undefined, REACH_PIXELS]
  for (const placed of panels) {
    const place: Point = [x - placed.left, y - placed.top]
    for (const series of placed.panel.series) {
      if (series.pick === undefined || (series.kind !== 'line' && series.kind !== 'points')) continue
      const points = Array.from(xValuesOf(series, series.y.length), (at, i): Point => [
        placed.x(at),
        placed.y(series.y[i]),
      ])
      points.forEach((point, i) => {
        const next = series.kind === 'line' && Number.isFinite(points[i + 1]?.[1]) ? points[i + 1] : point
        const distance = distanceToSegment(place, point, next)
        if (distance <= least) [nearest, least] = [series.pick, distance]
      })
    }
  }
  return nearest
}
