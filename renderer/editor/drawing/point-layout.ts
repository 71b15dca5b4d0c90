/** Where the labels of a point tier stand, for drawing them and for finding the one under the pointer. */

const GAP_PIXELS = 4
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

/**
 * Labels of one time stand side by side about their point, all of them or none. They make way for those before them, as
 * far as they can without leaving the point.
 */
export function placePoints(points: readonly MeasuredPoint[]): PlacedPoint[] {
  let textEnd = -Infinity
  return [...Map.groupBy(points, ({ time }) => time).values()].flatMap((run) => {
    const [{ x }] = run
    const sharesTime = run.length > 1
    if (textEnd > x + MOST_SHIFT_PIXELS)
      return run.map((point): PlacedPoint => ({ ...point, left: textEnd + 1, hasRoom: false, sharesTime }))
    const runWidth = run.reduce((sum, { width }) => sum + width + GAP_PIXELS, -GAP_PIXELS)
    return run.map((point): PlacedPoint => {
      const left = Math.max(x - runWidth / 2, textEnd + GAP_PIXELS)
      textEnd = left + point.width
      return { ...point, left, hasRoom: true, sharesTime }
    })
  })
}

/** The index of the point whose label is at `x`, among those that share a time and so cannot be told apart by it. */
export function sharedPointAt(points: readonly PlacedPoint[], x: number): number | undefined {
  return points.find(
    ({ left, width, hasRoom, sharesTime }) =>
      hasRoom && sharesTime && x >= left - GAP_PIXELS / 2 && x <= left + width + GAP_PIXELS / 2,
  )?.index
}
