import { sum } from '../numerics/statistics.ts'
import type { ClassModel } from './inventory.ts'
import { pathWeights } from './path-weights.ts'
import { viterbi } from './viterbi.ts'

export interface Trajectory {
  /** The state of each frame: 0, 1 or 2. */
  states: Uint8Array
  /** The mean of each frame's state. */
  cents: Float64Array
  /** The log probability of the contour and this path together. */
  logLikelihood: number
}

/** The Viterbi path of a contour under a class, and the step function of state means along it. */
export function trajectoryOf(cents: Float32Array, model: ClassModel): Trajectory {
  const { middleStart, lastStart, logLikelihood } = viterbi(cents, pathWeights(model))
  const states = new Uint8Array(cents.length).fill(1, middleStart).fill(2, lastStart)
  return { states, cents: Float64Array.from(states, (state) => model.meansCents[state]), logLikelihood }
}

/** Each state's expected number of frames as a share of a unit's expected number. The three sum to one. */
export function stateShares({ transitions }: ClassModel): number[] {
  const visits = [transitions[0][1], 1, transitions[2][3] / (transitions[2][3] + transitions[2][4])]
  const frames = visits.map((chance, state) => (chance > 0 ? chance / (1 - transitions[state + 1][state + 1]) : 0))
  return frames.map((count) => count / sum(frames))
}
