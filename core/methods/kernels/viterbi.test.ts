import { expect, test } from 'vitest'
import { seededRandom } from '../numerics/random.ts'
import { likeliestPath, type HmmState } from './viterbi.ts'

const STATES = [0, 1, 2, 3]

function scoreOf(path: number[], states: HmmState[], rows: Float32Array[]): number {
  const step = (to: number, from: number): number =>
    to === from ? 0 : (states[to].arcs.find((arc) => arc.from === from)?.score ?? -Infinity)
  return path.reduce(
    (total, state, t) =>
      total + rows[states[state].row][t] + (t > 0 ? step(state, path[t - 1]) : states[state].initial),
    states[path[path.length - 1]].final,
  )
}

const allPaths = (frames: number): number[][] =>
  frames === 0 ? [[]] : allPaths(frames - 1).flatMap((path) => STATES.map((state) => [...path, state]))

test('the path is the best of all paths, or there is none', () => {
  const random = seededRandom(1)
  const sometimes = (): number => (random() < 0.4 ? -random() : -Infinity)
  const outcomes = new Set<boolean>()
  for (let trial = 0; trial < 50; trial++) {
    const frames = 1 + (trial % 5)
    const rows = [0, 1, 2].map(() => new Float32Array(frames).map(() => -4 * random()))
    const states = STATES.map((state) => ({
      row: Math.floor(3 * random()),
      arcs: STATES.filter((from) => from !== state && random() < 0.5).map((from) => ({ from, score: -random() })),
      initial: sometimes(),
      final: sometimes(),
    }))
    const best = Math.max(...allPaths(frames).map((path) => scoreOf(path, states, rows)))
    const path = likeliestPath(states, rows)
    expect(path ? scoreOf([...path], states, rows) : -Infinity).toBeCloseTo(best, 5)
    outcomes.add(path === undefined)
  }
  expect(outcomes.size).toBe(2)
})
