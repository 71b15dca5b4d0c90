import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { seededRandom } from '../../numerics/random.ts'
import { f0Trajectory } from './f0-trajectory.ts'
import { likeliestTrajectory } from './likeliest-trajectory.ts'
import { stateDurations } from './state-durations.ts'

/** Builds W row by row, and solves the normal equations by Gauss–Jordan elimination. */
function denseSolve(means, precisions) {
  const frames = means.length / 3
  const system = Array.from({ length: frames }, () => new Array(frames + 1).fill(0))
  means.forEach((mean, index) => {
    const [frame, window] = [Math.floor(index / 3), index % 3]
    if (window > 0 && (frame === 0 || frame === frames - 1)) return
    const taps = [{ 0: 1 }, { '-1': -0.5, 1: 0.5 }, { '-1': 1, 0: -2, 1: 1 }][window]
    const row = [...system.keys()].map((column) => taps[column - frame] ?? 0).concat(mean)
    system.forEach((equation, at) => row.forEach((value, to) => (equation[to] += row[at] * precisions[index] * value)))
  })
  system.forEach((pivot, at) => {
    for (const equation of system.filter((other) => other !== pivot)) {
      const factor = equation[at] / pivot[at]
      pivot.forEach((value, column) => (equation[column] -= factor * value))
    }
  })
  return system.map((equation, at) => equation[frames] / equation[at])
}

it.each([1, 2, 3, 4, 5, 40])('matches a dense solve on %d frames', (frames) => {
  const random = seededRandom(frames)
  const means = Float64Array.from({ length: 3 * frames }, () => random() - 0.5)
  const precisions = means.map(() => 10 ** (4 * random()))
  const wanted = denseSolve(means, precisions)
  expect([...likeliestTrajectory({ means, precisions })]).toEqual(wanted.map((value) => expect.closeTo(value, 9)))
})

it('gives states whole durations that fill the unit, stretching the variable ones most', async () => {
  expect(stateDurations({ means: [2, 2, 2, 2, 2], variances: [1, 1, 6, 1, 1] }, 20)).toEqual([3, 3, 8, 3, 3])
  const five = (max) => fc.array(fc.double({ min: 1, max, noNaN: true }), { minLength: 5, maxLength: 5 })
  await fc.assert(
    fc.property(five(50), five(400), fc.nat(40), (means, variances, frames) => {
      const durations = stateDurations({ means, variances }, frames)
      expect(durations.reduce((a, b) => a + b)).toBe(frames)
      expect(Math.min(...durations)).toBeGreaterThanOrEqual(frames < 5 ? 0 : 1)
    }),
    { seed: 1, numRuns: 300 },
  )
})

it.each(['continuous', 'voiced'])('bridges an unvoiced state without heeding its Gaussian (%s)', (mode) => {
  const states = [
    [100, 0.9],
    [900, 0.01],
    [200, 0.9],
  ].map(([hz, weight], index) => ({
    first: 30 * index,
    frames: 30,
    leafIn: () => ({ means: [Math.log(hz), 0, 0], variances: [1e-4, 1e-4, 1e-4], weights: [weight] }),
  }))
  const { f0Hz, voiced } = f0Trajectory({ meanLogF0: 5 }, states, mode, Math.LN2)
  expect([5, 45, 85].map((frame) => voiced[frame])).toEqual([1, 0, 1])
  expect([5, 45, 85].map((frame) => Math.round(f0Hz[frame] / 10))).toEqual([20, 29, 40])
})
