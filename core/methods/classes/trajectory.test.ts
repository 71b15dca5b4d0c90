import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seededRandom } from '../numerics/random.ts'
import { pathWeights } from './path-weights.ts'
import { allPaths, likeliest } from './testing/all-paths.ts'
import { anyContour, anyModel, drawContour, modelOf } from './testing/synthetic.ts'
import { stateShares, trajectoryOf } from './trajectory.ts'
import { viterbi } from './viterbi.ts'

describe('trajectoryOf', () => {
  it('finds the likeliest of all paths', async () => {
    await fc.assert(
      fc.property(anyContour(10), anyModel, (cents, model) => {
        const paths = allPaths(cents, model)
        const { middleStart, lastStart, logLikelihood } = viterbi(cents, pathWeights(model))
        const states = new Uint8Array(cents.length).fill(1, middleStart).fill(2, lastStart)
        const best = likeliest(paths).logProbability
        expect(logLikelihood).toBeCloseTo(best, 7)
        expect(paths.find((path) => path.states.join() === states.join())?.logProbability).toBeCloseTo(best, 7)
      }),
      { seed: 1, numRuns: 400 },
    )
  })

  it.each([
    { contour: [5, -5, 210, 390, 400], expected: [0, 0, 200, 400, 400] },
    { contour: [190, 200, 410], expected: [200, 200, 400] },
    { contour: [10, 200, 190], expected: [0, 200, 200] },
    { contour: [0, 1, 399, 398], expected: [0, 0, 200, 400] },
  ])('skips the outer states at need, and never the middle one: $contour', ({ contour, expected }) => {
    expect(trajectoryOf(Float32Array.from(contour), modelOf([0, 200, 400]))).toEqual(expected)
  })
})

describe('stateShares', () => {
  it('matches the frames that the model generates', () => {
    const model = modelOf([0, 0, 0])
    const random = seededRandom(1)
    const states = Array.from({ length: 5000 }, () => drawContour(model, random).states).flat()
    stateShares(model).forEach((share, state) => {
      expect(share).toBeCloseTo(states.filter((drawn) => drawn === state).length / states.length, 2)
    })
  })

  it('gives nothing to states that are always skipped', () => {
    expect(stateShares(modelOf([0, 0, 0], [9, 9, 9], { useFirst: 0, useLast: 0, stay: [1, 0.5, 1] }))).toEqual([
      0, 1, 0,
    ])
  })
})
