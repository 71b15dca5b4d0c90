import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { STATES } from '../model-set.ts'
import { occupancyFinder } from './testing/state-occupancy.ts'

function allDurations(frames, states = STATES) {
  if (states === 1) return [[frames]]
  const firsts = Array.from({ length: frames - states + 1 }, (_, index) => index + 1)
  return firsts.flatMap((first) => allDurations(frames - first, states - 1).map((rest) => [first, ...rest]))
}

function enumerate(logEmissions, frames, { means, variances }, bestOnly) {
  let paths = allDurations(frames).map((durations) => {
    const states = durations.flatMap((duration, state) => new Array(duration).fill(state))
    let logProbability = states.reduce((total, state, frame) => total + logEmissions[state * frames + frame], 0)
    durations.forEach((duration, state) => {
      const variance = variances[state]
      logProbability -= (duration - means[state]) ** 2 / (2 * variance) + Math.log(2 * Math.PI * variance) / 2
    })
    return { durations, states, logProbability }
  })
  paths.sort((a, b) => b.logProbability - a.logProbability)
  const [best, second] = paths.map(({ logProbability }) => logProbability)
  if (bestOnly) fc.pre(!(best - second < 1e-6))
  if (bestOnly) paths = [paths[0]]
  const logLikelihood = best + Math.log(paths.reduce((total, path) => total + Math.exp(path.logProbability - best), 0))
  const expected = (count, valueOf) =>
    Array.from({ length: count }, (_, index) =>
      paths.reduce((total, path) => total + Math.exp(path.logProbability - logLikelihood) * valueOf(path, index), 0),
    )
  return [
    logLikelihood,
    ...expected(STATES * frames, ({ states }, cell) => Number(states[cell % frames] === Math.floor(cell / frames))),
    ...expected(STATES, ({ durations }, state) => durations[state]),
    ...expected(STATES, ({ durations }, state) => durations[state] ** 2),
  ]
}

const numbers = (min, max, length) =>
  fc.array(
    fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000),
    { minLength: length, maxLength: length },
  )
const anyUnit = fc.integer({ min: STATES, max: 13 }).chain((frames) =>
  fc.record({
    frames: fc.constant(frames),
    // Spectral streams part the states by hundreds of nepers a frame.
    scale: fc.constantFrom(1, 300),
    emissions: numbers(-3, 3, STATES * frames),
    means: numbers(1, 8, STATES),
    variances: numbers(1, 9, STATES),
  }),
)

it.each(['all', 'best'])('matches the enumeration of paths, for %s', async (paths) => {
  const find = occupancyFinder(13)
  await fc.assert(
    fc.property(anyUnit, ({ frames, scale, emissions, ...duration }) => {
      const logEmissions = Float64Array.from(emissions, (value) => value * scale)
      const wanted = enumerate(logEmissions, frames, duration, paths === 'best')
      const found = find(logEmissions, frames, duration, paths)
      const { logLikelihood, durations, squaredDurations } = found
      const values = [logLikelihood, ...found.frames.subarray(0, STATES * frames), ...durations, ...squaredDurations]
      expect(Math.max(...values.map((value, index) => Math.abs(value - wanted[index])))).toBeLessThan(1e-8)
    }),
    { seed: 1, numRuns: 60 },
  )
})
