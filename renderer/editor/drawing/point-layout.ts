/** Where the labels of a point tier stand, for drawing them and for finding the one under the pointer. */

const GAP_PIXELS = 4
const EDGE_PIXELS = 3
const MOST_SHIFT_PIXELS = 40

export interface MeasuredPoint {
  index: number
  time: number
  /** In pixels from the lane's left edge. */
  x: number
  width: number
}

export interface PlacedPoint extends MeasuredPoint {
  /** Of the label or, where it has no room, of the sign that it leaves. */
  left: number
  hasRoom: boolean
  sharesTime: boolean
}

/** The labels of one time. */
interface Run extends Pick<PlacedPoint, 'x' | 'width' | 'left' | 'hasRoom'> {
  points: MeasuredPoint[]
}

/** Brings the last labels in from the lane's right edge, and those before them as far as they are in the way. */
function shiftInside(runs: Run[], laneWidth: number): void {
  let limit = laneWidth - EDGE_PIXELS
  for (let index = runs.length - 1; index >= 0; index--) {
    const run = runs[index]
    if (run.hasRoom && run.left + run.width <= limit) return
    run.hasRoom &&= limit >= Math.max(run.x - MOST_SHIFT_PIXELS, run.width + EDGE_PIXELS)
    run.left = run.hasRoom ? limit - run.width : Math.min(run.left, limit)
    if (run.hasRoom) limit = run.left - GAP_PIXELS
  }
}

/**
 * Labels of one time stand side by side about their point, all of them or none. They make way for those before them and
 * for the lane's edges, as far as they can without leaving the point. A point out of view is left out, since a part of
 * its label would read as another label.
 */
export function placePoints(points: readonly MeasuredPoint[], laneWidth: number): PlacedPoint[] {
  const inView = points.filter(({ x }) => x >= -1 && x <= laneWidth + 1)
  let textEnd = EDGE_PIXELS - GAP_PIXELS
  const runs = [...Map.groupBy(inView, ({ time }) => time).values()].map((points): Run => {
    const [{ x }] = points
    const width = points.reduce((sum, point) => sum + point.width + GAP_PIXELS, -GAP_PIXELS)
    const hasRoom = textEnd <= x + MOST_SHIFT_PIXELS
    const left = hasRoom ? Math.max(x - width / 2, textEnd + GAP_PIXELS) : textEnd + 1
    if (hasRoom) textEnd = left + width
    return { points, x, width, left, hasRoom }
  })
  shiftInside(runs, laneWidth)
  return runs.flatMap(({ points, left, hasRoom }) =>
    points.map((point): PlacedPoint => {
      const placed = { ...point, left, hasRoom, sharesTime: points.length > 1 }
      if (hasRoom) left += point.width + GAP_PIXELS
      return placed
    }),
  )
}

/** The index of the point whose label is at `x`, among those that share a time and so cannot be told apart by it. */
export function sharedPointAt(points: readonly PlacedPoint[], x: number): number | undefined {
  return points.find(
    ({ left, width, hasRoom, sharesTime }) =>
      hasRoom && sharesTime && x >= left - GAP_PIXELS / 2 && x <= left + width + GAP_PIXELS / 2,
  )?.index
}
