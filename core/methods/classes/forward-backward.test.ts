import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ContourKernel } from '../kernels/contour-kernel.ts'
import type { ExpectedCounts } from '../kernels/path-weights.ts'
import { forwardBackward } from './testing/forward-backward.ts'
import type { ClassModel } from './inventory.ts'
import { pathWeights } from './path-weights.ts'
import { allPaths, likeliest } from './testing/all-paths.ts'
import { anyContour, anyModel, glides, modelOf } from './testing/synthetic.ts'

function enumerated(contours: Float32Array[], model: ClassModel): ExpectedCounts {
  const counts = { logLikelihood: 0, visits: [0, 0, 0], frames: [0, 0, 0], sums: [0, 0, 0], squares: [0, 0, 0] }
  for (const cents of contours) {
    const paths = allPaths(cents, model)
    const best = likeliest(paths).logProbability
    const total = best + Math.log(paths.reduce((sum, path) => sum + Math.exp(path.logProbability - best), 0))
    counts.logLikelihood += total
    for (const { states, logProbability } of paths) {
      const posterior = Math.exp(logProbability - total)
      for (const state of new Set(states)) counts.visits[state] += posterior
      states.forEach((state, frame) => {
        counts.frames[state] += posterior
        counts.sums[state] += posterior * cents[frame]
        counts.squares[state] += posterior * cents[frame] ** 2
      })
    }
  }
  return counts
}

function plain(contours: Float32Array[], model: ClassModel): ExpectedCounts {
  return forwardBackward(contours, pathWeights(model))
}

function simd(contours: Float32Array[], model: ClassModel): ExpectedCounts {
  return new ContourKernel(contours).expect([...contours.keys()], pathWeights(model))
}

function expectSame(actual: ExpectedCounts, expected: ExpectedCounts, digits: number): void {
  const flat = ({ logLikelihood, visits, frames, sums, squares }: ExpectedCounts): number[] => [
    ...[logLikelihood, ...visits, ...frames],
    ...sums.map((sum) => sum / 1e3),
    ...squares.map((sum) => sum / 1e6),
  ]
  expect(flat(actual)).toEqual(flat(expected).map((value) => expect.closeTo(value, digits)))
}

describe('forward-backward', () => {
  it.each([plain, simd])('agrees with enumeration of all paths (%o)', async (counted) => {
    const contours = fc.array(anyContour(9), { minLength: 1, maxLength: 5 })
    await fc.assert(
      fc.property(contours, anyModel, (set, model) => expectSame(counted(set, model), enumerated(set, model), 7)),
      { seed: 1, numRuns: 200 },
    )
  })

  it('gives the same counts in the kernel and its twin for smooth contours of mixed length', async () => {
    const contours = glides(21, 1, 200).map(({ cents }) => cents)
    await fc.assert(
      fc.property(anyModel, (model) => expectSame(simd(contours, model), plain(contours, model), 4)),
      { seed: 2, numRuns: 20 },
    )
  })

  it('counts only the listed contours', () => {
    const contours = glides(6, 2).map(({ cents }) => cents)
    const model = modelOf([-100, 0, 100], [90, 90, 90])
    const listed = new ContourKernel(contours).expect([4, 1, 3], pathWeights(model))
    expectSame(listed, plain([contours[4], contours[1], contours[3]], model), 7)
  })

  it('keeps a path that trails by far more than a double can hold, and wins in the end', () => {
    const cents = new Float32Array(5000).fill(600, 0, 1000).fill(-600, 1000, 4999)
    const counts = simd([cents], modelOf([-600, 0, 600], [20, 20, 20]))
    expect(counts.frames).toEqual([4999, 1, 0].map((frames) => expect.closeTo(frames, 6)))
  })
})
