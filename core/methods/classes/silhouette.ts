import { PointSet } from '../kernels/point-set.ts'

/** The mean silhouette width under a labelling by whole numbers from zero; null if all labels are the same. */
export type Silhouette = (labels: ArrayLike<number>) => number | null

/**
 * A point's width is (b − a) / max(a, b), where a is its mean distance to the rest of its class and b that to the
 * nearest other class. A point alone in its class counts as zero.
 */
export function silhouetteFor(points: Float32Array[]): Silhouette {
  const count = points.length
  const set = new PointSet(points)
  const distances = points.map((point) => set.distancesFrom(point).slice())
  // For each class, its size and every point's summed distance to it. Only points that change class are counted anew.
  const classes: { size: number; totals: Float64Array }[] = []
  const counted = new Int32Array(count).fill(-1)
  const tally = (point: number, label: number, sign: number): void => {
    while (classes.length <= label) classes.push({ size: 0, totals: new Float64Array(count) })
    const { totals } = classes[label]
    const row = distances[point]
    for (let other = 0; other < count; other++) totals[other] += sign * row[other]
    classes[label].size += sign
  }

  return (labels) => {
    for (let point = 0; point < count; point++) {
      if (labels[point] === counted[point]) continue
      if (counted[point] >= 0) tally(point, counted[point], -1)
      tally(point, (counted[point] = labels[point]), 1)
    }
    if (classes[counted[0]].size === count) return null
    const nearest = new Float64Array(count).fill(Infinity)
    classes.forEach(({ size, totals }, label) => {
      if (size === 0) return
      for (let point = 0; point < count; point++) {
        if (totals[point] < nearest[point] * size && counted[point] !== label) nearest[point] = totals[point] / size
      }
    })
    let widths = 0
    nearest.forEach((between, point) => {
      const { size, totals } = classes[counted[point]]
      const within = totals[point] / (size - 1)
      if (size > 1 && Math.max(within, between) > 0) widths += (between - within) / Math.max(within, between)
    })
    return widths / count
  }
}
