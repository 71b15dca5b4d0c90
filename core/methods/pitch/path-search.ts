import { advanceSurvivors, LOST, REACH, type Survivors } from '../kernels/contour-search.ts'

/** A frame's state is fixed once the search is this many frames past it. Survivors merge far sooner in speech. */
const DECISION_DELAY_FRAMES = 4096

/** Consecutive frames, with rows of states in both arrays. */
export interface ScoredBlock {
  /** Local scores in nats. */
  scores: Float32Array
  /** If given, a factor for each frame's scores, which saves making a weighted copy. */
  weights?: Float32Array
  /** With 2, only the even frames have rows, and each odd one takes the mean of two. `weights` is then needed. */
  framesPerRow?: 1 | 2
  /** Values to be read off along the path. */
  salience: Float32Array
}

/** One value a frame in both arrays. */
export interface Path {
  states: Uint16Array
  salience: Float32Array
}

interface OpenBlock {
  first: number
  moves: Uint8Array
  framesPerRow: number
  salience: Float32Array
}

/**
 * The paper's recursion (equation 6): each state keeps its best path, whose last step sets the cost of the next.
 * Back-pointers are kept only for the frames that are still open, so memory does not grow with the recording.
 */
export async function searchPath(
  blocks: AsyncIterable<ScoredBlock> | Iterable<ScoredBlock>,
  frames: number,
  states: number,
  transitions: Float32Array,
): Promise<Path> {
  const path: Path = { states: new Uint16Array(frames), salience: new Float32Array(frames) }
  const survivors: Survivors = { totals: new Int32Array(states), steps: new Int32Array(states).fill(REACH) }
  const open: OpenBlock[] = []
  let reached = 0
  for await (const { scores, weights, salience, framesPerRow = 1 } of blocks) {
    const moves = advanceSurvivors(survivors, scores, transitions, weights, framesPerRow)
    open.push({ first: reached, moves, salience, framesPerRow })
    reached += moves.length / states
    const stillOpen = open.findLastIndex(({ first }) => reached - first >= DECISION_DELAY_FRAMES)
    if (stillOpen > 0) {
      writeBest(path, open, survivors)
      open.splice(0, stillOpen)
      dropStrays(survivors, open, path.states[open[0].first - 1])
    }
  }
  writeBest(path, open, survivors)
  return path
}

function writeBest(path: Path, open: OpenBlock[], { totals }: Survivors): void {
  const states = totals.length
  let state = totals.indexOf(Math.max(...totals))
  for (const { first, moves, salience, framesPerRow } of open.toReversed()) {
    for (let row = moves.length / states - 1; row >= 0; row--) {
      path.states[first + row] = state
      const earlier = salience[Math.floor(row / framesPerRow) * states + state]
      path.salience[first + row] = (earlier + salience[Math.ceil(row / framesPerRow) * states + state]) / 2
      state -= moves[row * states + state] - REACH
    }
  }
}

/** Gives up the survivors that do not come from the last fixed state, so that the path stays unbroken. */
function dropStrays({ totals }: Survivors, open: OpenBlock[], fixedState: number): void {
  const states = totals.length
  const origins = Array.from(totals.keys())
  for (const { moves } of open.toReversed()) {
    if (origins.every((origin) => origin === origins[0])) return
    for (let row = moves.length - states; row >= 0; row -= states) {
      for (let state = 0; state < states; state++) origins[state] -= moves[row + origins[state]] - REACH
    }
  }
  origins.forEach((origin, state) => {
    if (origin !== fixedState) totals[state] = LOST
  })
}
