import { PointSet } from '../../kernels/point-set.ts'
import type { Clusters } from './clusters.ts'

/** What the kept rows may take. A table of all pairs would take 800 MB for 20,000 points. */
const ROW_BUDGET_BYTES = 200e6

/**
 * Complete and average linkage, exactly and without a table of all pairs. A cluster's row holds the greatest or the
 * summed distance from its members to every point. Large clusters keep theirs, and small ones compute it when asked.
 */
export class PairwiseClusters implements Clusters {
  private readonly points: Float32Array[]
  private readonly set: PointSet
  private readonly complete: boolean
  private readonly leastKeptSize: number
  private readonly members: number[][]
  private readonly clusterOf: Int32Array
  private readonly sizes: Int32Array
  private readonly rows = new Map<number, Float32Array>()
  private readonly spareRows: Float32Array[] = []
  private readonly scratchRow: Float32Array
  private readonly totals: Float64Array

  constructor(points: Float32Array[], linkage: 'complete' | 'average', budgetBytes = ROW_BUDGET_BYTES) {
    this.points = points
    this.set = new PointSet(points)
    this.complete = linkage === 'complete'
    this.leastKeptSize = (4 * points.length ** 2) / budgetBytes
    this.members = points.map((_, point) => [point])
    this.clusterOf = Int32Array.from(points.keys())
    this.sizes = new Int32Array(points.length).fill(1)
    this.scratchRow = new Float32Array(points.length)
    this.totals = new Float64Array(points.length)
  }

  nearest(cluster: number, barred: Uint8Array): { cluster: number; distance: number } {
    const { clusterOf, sizes, totals, complete } = this
    const row = this.rows.get(cluster) ?? this.include(this.scratchRow.fill(0), cluster)
    totals.fill(0)
    if (complete) {
      for (let point = 0; point < row.length; point++) {
        if (row[point] > totals[clusterOf[point]]) totals[clusterOf[point]] = row[point]
      }
    } else {
      for (let point = 0; point < row.length; point++) totals[clusterOf[point]] += row[point]
    }
    let least = Infinity
    let closest = -1
    for (let other = 0; other < sizes.length; other++) {
      // An absorbed cluster has size zero, and so fails the comparison.
      const pairs = complete ? Math.sign(sizes[other]) : sizes[other] * sizes[cluster]
      if (totals[other] < least * pairs && !barred[other]) {
        least = totals[other] / pairs
        closest = other
      }
    }
    return { cluster: closest, distance: least }
  }

  merge(kept: number, absorbed: number): void {
    const { rows, sizes, members } = this
    if (sizes[kept] + sizes[absorbed] >= this.leastKeptSize) {
      const fresh = (): Float32Array => this.spareRows.pop()?.fill(0) ?? new Float32Array(this.points.length)
      rows.set(kept, this.include(rows.get(kept) ?? this.include(fresh(), kept), absorbed))
    }
    const freed = rows.get(absorbed)
    if (freed) this.spareRows.push(freed)
    rows.delete(absorbed)
    for (const point of members[absorbed].splice(0)) {
      this.clusterOf[point] = kept
      members[kept].push(point)
    }
    sizes[kept] += sizes[absorbed]
    sizes[absorbed] = 0
  }

  /** Takes a cluster's distances into `row`. */
  private include(row: Float32Array, cluster: number): Float32Array {
    const kept = this.rows.get(cluster)
    if (kept) this.combine(row, kept)
    else for (const point of this.members[cluster]) this.combine(row, this.set.distancesFrom(this.points[point]))
    return row
  }

  private combine(row: Float32Array, distances: Float32Array): void {
    if (this.complete)
      for (let point = 0; point < row.length; point++) row[point] = Math.max(row[point], distances[point])
    else for (let point = 0; point < row.length; point++) row[point] += distances[point]
  }
}
