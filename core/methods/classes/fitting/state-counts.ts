import type { ExpectedCounts } from '../../kernels/path-weights.ts'
import { noCounts } from '../baum-welch.ts'
import type { Solution } from './fitting-problem.ts'

/** For each class, what its three states hold along its members' paths. */
export function stateCounts(
  contours: Float32Array[],
  { templates, labels, middleStarts, lastStarts }: Solution,
): ExpectedCounts[] {
  const counts = templates.map(noCounts)
  contours.forEach((cents, contour) => {
    const { visits, frames, sums, squares } = counts[labels[contour]]
    const edges = [0, middleStarts[contour], lastStarts[contour], cents.length]
    for (let state = 0; state < 3; state++) {
      let total = 0
      let totalSquares = 0
      for (let frame = edges[state]; frame < edges[state + 1]; frame++) {
        total += cents[frame]
        totalSquares += cents[frame] * cents[frame]
      }
      visits[state] += Math.sign(edges[state + 1] - edges[state])
      frames[state] += edges[state + 1] - edges[state]
      sums[state] += total
      squares[state] += totalSquares
    }
  })
  return counts
}
