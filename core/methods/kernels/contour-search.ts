import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  advance(
    scores: number,
    weights: number,
    frames: number,
    rowShift: number,
    states: number,
    table: number,
    totals: number,
    steps: number,
    next: number,
    moves: number,
    unitsPerNat: number,
  ): void
}

const open = scratchKernel<Exports>('contour-search')

/** The most states that a path moves in one frame. A step of n states is stored as the code n + REACH. */
export const REACH = 12
export const STEP_CODES = 2 * REACH + 1
/** Scores are truncated to whole units, so the search is exact and the same on every processor. */
export const UNITS_PER_NAT = 256
/** The total of a path that can no longer win. */
export const LOST = -(2 ** 29)

const LANES = 4
const ROW = 32
const STEP_BITS = 5
const OUTSIDE = -(2 ** 30)

/** The best path so far into each state. */
export interface Survivors {
  /** Scores relative to the best, in 32nds of a unit. */
  totals: Int32Array
  /** The code of each path's last step. */
  steps: Int32Array
}

/**
 * Extends the survivors, in place, through rows of local scores, and returns the code of the step into each state of
 * each frame. Scores are in nats, within ±10,000.
 * @param transitions the score of each step (column) after each step (row)
 * @param weights a factor for each frame's scores
 * @param framesPerRow with 2, each odd frame takes the mean of the rows on either side
 */
export function advanceSurvivors(
  survivors: Survivors,
  scores: Float32Array,
  transitions: Float32Array,
  weights?: Float32Array,
  framesPerRow: 1 | 2 = 1,
): Uint8Array {
  const { kernel, put, reserve, integers, bytes } = open()
  const states = survivors.totals.length
  const putPadded = (values: Int32Array, padding: number): number => {
    const padded = new Int32Array(states + LANES).fill(padding)
    padded.set(values)
    return put(padded)
  }
  const table = new Int32Array(STEP_CODES * ROW).fill(OUTSIDE)
  for (let earlier = 0; earlier < STEP_CODES; earlier++) {
    for (let code = 0; code < STEP_CODES; code++) {
      const units = Math.trunc(transitions[earlier * STEP_CODES + code] * UNITS_PER_NAT)
      table[earlier * ROW + LANES - 1 + code] = (units << STEP_BITS) + code
    }
  }
  const totals = putPadded(survivors.totals, OUTSIDE)
  const steps = putPadded(survivors.steps, REACH)
  const next = reserve(4 * (REACH + states + LANES)) + 4 * REACH
  const input = put(scores)
  const frames = weights?.length ?? scores.length / states
  const moves = reserve(frames * states + LANES)
  const factors = put(weights ?? new Float32Array(frames).fill(1))
  kernel.advance(
    input,
    factors,
    frames,
    framesPerRow - 1,
    states,
    put(table),
    totals,
    steps,
    next,
    moves,
    UNITS_PER_NAT,
  )
  survivors.totals.set(integers(totals, states))
  survivors.steps.set(integers(steps, states))
  return bytes(moves, frames * states).slice()
}
