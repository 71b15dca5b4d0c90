import { PointSet } from '../../kernels/point-set.ts'
import type { Clusters } from './clusters.ts'

/** Ward's distance, √(2 m n / (m + n)) times that between the centroids, needs only each cluster's centroid and size. */
export class WardClusters implements Clusters {
  private readonly centroids: Float32Array[]
  private readonly set: PointSet
  // Living clusters fill the first `living` slots of the point set, so that searches shorten as clusters merge.
  private living: number
  private readonly clusterIn: Int32Array
  private readonly slotOf: Int32Array
  private readonly sizeIn: Float64Array

  constructor(points: Float32Array[]) {
    this.centroids = [...points]
    this.set = new PointSet(points)
    this.living = points.length
    this.clusterIn = Int32Array.from(points.keys())
    this.slotOf = this.clusterIn.slice()
    this.sizeIn = new Float64Array(points.length).fill(1)
  }

  nearest(cluster: number, barred: Uint8Array): { cluster: number; distance: number } {
    const { sizeIn, clusterIn } = this
    const distances = this.set.distancesFrom(this.centroids[cluster], this.living)
    const size = sizeIn[this.slotOf[cluster]]
    let least = Infinity
    let closest = -1
    for (let slot = 0; slot < distances.length; slot++) {
      const weighted = distances[slot] * distances[slot] * sizeIn[slot]
      if (weighted < least * (size + sizeIn[slot]) && !barred[clusterIn[slot]]) {
        least = weighted / (size + sizeIn[slot])
        closest = clusterIn[slot]
      }
    }
    return { cluster: closest, distance: Math.sqrt(2 * size * least) }
  }

  merge(kept: number, absorbed: number): void {
    const { centroids, sizeIn, slotOf } = this
    const size = sizeIn[slotOf[kept]] + sizeIn[slotOf[absorbed]]
    const share = sizeIn[slotOf[absorbed]] / size
    centroids[kept] = centroids[kept].map((value, axis) => value + share * (centroids[absorbed][axis] - value))
    this.place(kept, size, slotOf[kept])
    this.living--
    this.place(this.clusterIn[this.living], sizeIn[this.living], slotOf[absorbed])
  }

  private place(cluster: number, size: number, slot: number): void {
    this.set.replace(slot, this.centroids[cluster])
    this.clusterIn[slot] = cluster
    this.slotOf[cluster] = slot
    this.sizeIn[slot] = size
  }
}
