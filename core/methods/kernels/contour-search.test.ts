import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { advanceSurvivors, REACH, STEP_CODES } from './contour-search.ts'
import { noise, plainSurvivorMoves } from './testing/plain-pitch-kernels.ts'

test('weights act as factors on the rows of scores', () => {
  const [states, transitions] = [30, noise(STEP_CODES ** 2, 1).map((score) => -8 * Math.abs(score))]
  const [scores, weights] = [noise(20 * states, 2), noise(20, 3).map((weight) => 10 * Math.abs(weight))]
  const survivors = { totals: new Int32Array(states), steps: new Int32Array(states).fill(REACH) }
  const weighted = scores.map((score, cell) => score * weights[Math.floor(cell / states)])
  expect([...advanceSurvivors(survivors, scores, transitions, weights)]).toEqual(
    plainSurvivorMoves(weighted, states, transitions),
  )
})

test('the search kernel takes exactly the steps of its twin, wherever the frames are divided', async () => {
  const property = fc.property(fc.integer({ min: 1, max: 70 }), fc.nat(20), fc.nat(), (states, cut, seed) => {
    const scores = noise(20 * states, seed).map((score) => 10 * score)
    const transitions = noise(STEP_CODES ** 2, seed + 1).map((score) => -8 * Math.abs(score))
    const survivors = { totals: new Int32Array(states), steps: new Int32Array(states).fill(REACH) }
    const parts = [scores.subarray(0, cut * states), scores.subarray(cut * states)]
    const moves = parts.flatMap((part) => [...advanceSurvivors(survivors, part, transitions)])
    expect(moves).toEqual(plainSurvivorMoves(scores, states, transitions))
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
