import { expect, test } from 'vitest'
import { REACH, STEP_CODES } from '../kernels/contour-search.ts'
import { noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { searchPath } from './path-search.ts'

/** Costs that depend on the step alone, for which the recursion is exactly optimal. */
const stepCosts = (cost: (step: number) => number) =>
  new Float32Array(STEP_CODES ** 2).map((_, cell) => -cost((cell % STEP_CODES) - REACH))

function search(scores: Float32Array, states: number, blockFrames: number, transitions: Float32Array) {
  const frames = scores.length / states
  const blocks = Array.from({ length: Math.ceil(frames / blockFrames) }, (_, block) => {
    const rows = scores.subarray(block * blockFrames * states, (block + 1) * blockFrames * states)
    return { scores: rows, salience: rows }
  })
  return searchPath(blocks, frames, states, transitions)
}

test.each([1, 2, 3, 4, 5])('the path is the best of all paths (seed %i)', async (seed) => {
  const [frames, states] = [6, 5]
  const scores = noise(frames * states, seed).map((score) => Math.round(640 * score) / 256)
  const total = (path: number[]) =>
    path.reduce((sum, state, t) => sum + scores[t * states + state] - (t && (state - path[t - 1]) ** 2 / 2), 0)
  const all = Array.from({ length: states ** frames }, (_, n) =>
    [...n.toString(states).padStart(frames, '0')].map(Number),
  )
  const path = await search(
    scores,
    states,
    4,
    stepCosts((step) => step ** 2 / 2),
  )
  expect(total([...path.states])).toBe(Math.max(...all.map(total)))
  expect([...path.salience]).toEqual(Array.from(path.states, (state, t) => scores[t * states + state]))
})

test('dropping old back-pointers does not change the path', async () => {
  const scores = noise(15000 * 30, 1)
  const transitions = stepCosts(Math.abs)
  expect(await search(scores, 30, 700, transitions)).toEqual(await search(scores, 30, 15000, transitions))
})

test('the path stays unbroken when a rival that never merged with it takes the lead', async () => {
  const [frames, states] = [12000, 40]
  const scores = new Float32Array(frames * states).fill(-100)
  for (let t = 0; t < frames; t++) {
    scores[t * states + 2] = t < 9000 ? 1 / 256 : -1
    scores[t * states + 37] = 0
  }
  const path = [
    ...(
      await search(
        scores,
        states,
        1000,
        stepCosts((step) => Math.abs(step) / 4),
      )
    ).states,
  ]
  expect([path[0], path.at(-1)]).toEqual([2, 37])
  expect(Math.max(...path.slice(1).map((state, t) => Math.abs(state - path[t])))).toBeLessThanOrEqual(REACH)
})
