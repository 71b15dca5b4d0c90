/** The likeliest path through an HMM whose states all have a free loop. Nothing is pruned, so the path is exact. */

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
  const arcs = states.flatMap((state) => state.arcs)
  const sources = Int32Array.from(arcs, ({ from }) => from)
  const arcScores = Float64Array.from(arcs, ({ score }) => score)
  const rowOf = Int32Array.from(states, ({ row }) => row)
  const firstArc = new Int32Array(count + 1)
  states.forEach((state, i) => (firstArc[i + 1] = firstArc[i] + state.arcs.length))
  // 0 is the loop, and n the state's n-th arc.
  const taken = new Uint8Array(frames * count)
  const local = new Float32Array(rows.length)
  let totals = Float64Array.from(states, ({ initial, row }) => initial + rows[row][0])
  let next = new Float64Array(count)
  for (let frame = 1; frame < frames; frame++) {
    for (let row = 0; row < local.length; row++) local[row] = rows[row][frame]
    advance(totals, next, taken.subarray(frame * count), local, rowOf, firstArc, sources, arcScores)
    ;[totals, next] = [next, totals]
  }
  const ends = totals.map((total, i) => total + states[i].final)
  let state = ends.reduce((best, total, i) => (total > ends[best] ? i : best), 0)
  if (!(ends[state] > -Infinity)) return undefined
  const path = new Int32Array(frames)
  for (let frame = frames - 1; frame >= 0; frame--) {
    path[frame] = state
    const arc = taken[frame * count + state]
    if (arc > 0) state = sources[firstArc[state] + arc - 1]
  }
  return path
}

function advance(
  totals: Float64Array,
  next: Float64Array,
  taken: Uint8Array,
  local: Float32Array,
  rowOf: Int32Array,
  firstArc: Int32Array,
  sources: Int32Array,
  arcScores: Float64Array,
): void {
  for (let state = 0, arc = 0; state < totals.length; state++) {
    let best = totals[state]
    for (const first = arc, end = firstArc[state + 1]; arc < end; arc++) {
      const total = totals[sources[arc]] + arcScores[arc]
      if (total > best) {
        best = total
        taken[state] = arc - first + 1
      }
    }
    next[state] = best + local[rowOf[state]]
  }
}
