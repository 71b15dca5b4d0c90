/** The likeliest path through an HMM whose states all have a free loop. Nothing is pruned, so the path is exact. */
import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  advance(
    scores: number,
    rows: number,
    frames: number,
    states: number,
    count: number,
    arcs: number,
    local: number,
    totals: number,
    taken: number,
  ): void
}

const open = scratchKernel<Exports>('viterbi')

export interface Arc {
  from: number
  score: number
}

export interface HmmState {
  /** Its row of scores. */
  row: number
  /** At most 255. */
  arcs: Arc[]
  /** Scores for starting and for ending here; −Infinity forbids it. */
  initial: number
  final: number
}

/** The state at each frame, or undefined if no path ends in a final state. */
export function likeliestPath(states: HmmState[], rows: Float32Array[]): Int32Array | undefined {
  const count = states.length
  const frames = rows[0].length
  if (frames === 0) return undefined
  const { kernel, put, reserve, floats, bytes } = open()
  const arcs = new Int32Array(2 * states.reduce((total, state) => total + state.arcs.length, 0))
  const arcScores = new Float32Array(arcs.buffer)
  const records = new Int32Array(2 * count)
  const totals = new Float64Array(2 * count)
  let at = 0
  states.forEach((state, i) => {
    records[2 * i] = state.row
    records[2 * i + 1] = state.arcs.length
    totals[i] = state.initial + rows[state.row][0]
    for (const { from, score } of state.arcs) {
      arcs[at++] = from
      arcScores[at++] = score
    }
  })
  const scores = reserve(4 * rows.length * frames)
  rows.forEach((row, i) => floats(scores + 4 * i * frames, frames).set(row))
  const totalBytes = new Uint8Array(totals.buffer)
  const [totalsAt, takenAt] = [put(totalBytes), reserve(frames * count)]
  kernel.advance(
    scores,
    rows.length,
    frames,
    put(records),
    count,
    put(arcs),
    reserve(8 * rows.length),
    totalsAt,
    takenAt,
  )
  totalBytes.set(bytes(totalsAt, 8 * count))
  const ends = states.map(({ final }, i) => totals[i] + final)
  let state = ends.reduce((best, total, i) => (total > ends[best] ? i : best), 0)
  if (!(ends[state] > -Infinity)) return undefined
  // 0 is the loop, and n the state's n-th arc.
  const taken = bytes(takenAt, frames * count)
  const path = new Int32Array(frames)
  for (let frame = frames - 1; frame > 0; frame--) {
    path[frame] = state
    state = states[state].arcs[taken[frame * count + state] - 1]?.from ?? state
  }
  path[0] = state
  return path
}
