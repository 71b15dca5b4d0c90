import { describe, expect, it } from 'vitest'
import { seededRandom } from '../numerics/random.ts'
import { baumWelch, flatStart, VARIANCE_FLOOR } from './baum-welch.ts'
import { forwardBackward } from './testing/forward-backward.ts'
import { Partition } from './partition.ts'
import { drawContour, glides, modelOf } from './testing/synthetic.ts'

describe('baumWelch', () => {
  it('recovers the model that drew the data', () => {
    const known = modelOf([-200, 150, 400], [60, 40, 80])
    const random = seededRandom(1)
    const contours = Array.from({ length: 4000 }, () => drawContour(known, random).cents)
    const learnt = new Partition(contours).train(flatStart(contours), [...contours.keys()])
    for (const state of [0, 1, 2]) {
      expect(Math.abs(learnt.meansCents[state] - known.meansCents[state])).toBeLessThan(3)
      expect(learnt.variances[state] / known.variances[state]).toBeCloseTo(1, 1)
    }
    const errors = learnt.transitions.flat().map((value, index) => Math.abs(value - known.transitions.flat()[index]))
    expect(Math.max(...errors)).toBeLessThan(0.015)
  })

  it('raises the likelihood at every iteration', () => {
    const contours = glides(80, 1).map(({ cents }) => cents)
    const likelihoods: number[] = []
    baumWelch(flatStart(contours), (weights) => {
      const counts = forwardBackward(contours, weights)
      likelihoods.push(counts.logLikelihood)
      return counts
    })
    expect(likelihoods.length).toBeGreaterThan(3)
    expect(likelihoods).toEqual(likelihoods.toSorted((one, other) => one - other))
  })

  it('returns a model that has converged as it is', () => {
    const contours = glides(80, 1).map(({ cents }) => cents)
    const partition = new Partition(contours)
    const trained = partition.train(flatStart(contours), [...contours.keys()])
    expect(partition.train(trained, [...contours.keys()])).toBe(trained)
    expect(partition.train(trained, [0, 1, 2])).not.toEqual(trained)
  })

  it('floors variances, and keeps a state that no frame reaches', () => {
    const contours = [new Float32Array(10).fill(100)]
    const learnt = new Partition(contours).train(modelOf([5000, 90, -5000]), [0])
    expect(learnt.meansCents).toEqual([5000, expect.closeTo(100, 9), -5000])
    expect(learnt.variances).toEqual([900, VARIANCE_FLOOR, 900])
    expect(learnt.transitions[0][1]).toBeGreaterThan(0)
    expect(learnt.transitions[2][3]).toBeGreaterThan(0)
  })
})
