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
  private readonly totals: Float64Array

  constructor(points: Float32Array[], linkage: 'complete' | 'average', budgetBytes = ROW_BUDGET_BYTES) {
    this.points = points
    this.set = new PointSet(points)
    this.complete = linkage === 'complete'
    this.leastKeptSize = (4 * points.length ** 2) / budgetBytes
    this.members = points.map((_, point) => [point])
    this.clusterOf = Int32Array.from(points.keys())
    this.sizes = new Int32Array(points.length).fill(1)
    this.totals = new Float64Array(points.length)
  }

  nearest(cluster: number, barred: Uint8Array): { cluster: number; distance: number } {
    const { clusterOf, sizes, totals, complete } = this
    const row = this.rowOf(cluster)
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
      const pairs = complete ? Number(sizes[other] > 0) : sizes[other] * sizes[cluster]
      if (totals[other] < least * pairs && !barred[other]) {
        least = totals[other] / pairs
        closest = other
      }
    }
    return { cluster: closest, distance: least }
  }

  merge(kept: number, absorbed: number): void {
    const { rows, sizes, members } = this
    if (sizes[kept] + sizes[absorbed] >= this.leastKeptSize) this.mergeRows(kept, absorbed)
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

  /** A row that is not kept lasts until the next call. */
  private rowOf(cluster: number): Float32Array {
    const points = (): Float32Array[] => this.members[cluster].map((point) => this.points[point])
    return this.rows.get(cluster) ?? this.set.combinedDistances(points(), this.complete)
  }

  private mergeRows(kept: number, absorbed: number): void {
    let row = this.rows.get(kept)
    if (!row) {
      row = this.spareRows.pop() ?? new Float32Array(this.points.length)
      row.set(this.rowOf(kept))
      this.rows.set(kept, row)
    }
    const other = this.rowOf(absorbed)
    for (let point = 0; point < row.length; point++) {
      row[point] = this.complete ? Math.max(row[point], other[point]) : row[point] + other[point]
    }
  }
}
