import { instantiateKernel, reserveMemory } from './instantiate.ts'

interface Exports {
  firstFreeByte(): number
  distances(origin: number, points: number, blocks: number, dimensions: number, greatest: number, results: number): void
}

const BLOCK = 8

/** Holds one or more points of equal dimension in WebAssembly memory, and measures Euclidean distances to them. */
export class PointSet {
  private readonly kernel = instantiateKernel<Exports>('point-distances')
  private readonly count: number
  private readonly coordinates: Float32Array
  private readonly results: Float32Array
  private readonly origin: Float32Array

  constructor(points: Float32Array[]) {
    this.count = points.length
    const dimensions = points[0].length
    const padded = BLOCK * Math.ceil(this.count / BLOCK)
    const pointsAt = this.kernel.firstFreeByte()
    const resultsAt = pointsAt + 4 * padded * dimensions
    const { memory } = this.kernel
    reserveMemory(memory, resultsAt + 4 * (padded + dimensions))
    this.coordinates = new Float32Array(memory.buffer, pointsAt, padded * dimensions)
    this.results = new Float32Array(memory.buffer, resultsAt, padded)
    this.origin = new Float32Array(memory.buffer, resultsAt + 4 * padded, dimensions)
    points.forEach((point, index) => this.replace(index, point))
  }

  replace(index: number, point: Float32Array): void {
    const first = (index - (index % BLOCK)) * point.length + (index % BLOCK)
    for (let axis = 0; axis < point.length; axis++) this.coordinates[first + BLOCK * axis] = point[axis]
  }

  /** The distances to the first `count` points, in an array that the next call overwrites. */
  distancesFrom(point: Float32Array, count = this.count): Float32Array {
    return this.combinedDistances([point], false, count)
  }

  /** As `distancesFrom`, but the sum of the distances from several points, or the greatest of them. */
  combinedDistances(points: Float32Array[], greatest: boolean, count = this.count): Float32Array {
    const { origin, coordinates, results } = this
    const blocks = Math.ceil(count / BLOCK)
    results.fill(0, 0, BLOCK * blocks)
    for (const point of points) {
      origin.set(point)
      this.kernel.distances(
        origin.byteOffset,
        coordinates.byteOffset,
        blocks,
        origin.length,
        Number(greatest),
        results.byteOffset,
      )
    }
    return results.subarray(0, count)
  }
}
