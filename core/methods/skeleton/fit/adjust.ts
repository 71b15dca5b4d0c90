/** Analysis by synthesis for a few neighbouring peaks: a pattern search, which needs no derivative of the absolute error. */
import { costOf, type Saddle, type Summit } from './saddle.ts'
import type { Target } from './target.ts'

/** There is a saddle between every two summits. */
export interface Ridge {
  summits: Summit[]
  saddles: Saddle[]
}

/** The first steps, in seconds and on the RONDO scale. */
const TIME_STEP = 0.024
const LEVEL_STEP = 0.024
const MOST_SWEEPS = 6
const LEAST_GAIN = 1e-9

/** Directions in steps. Those that move several values slide along a constraint, or along the contour. */
const SADDLE_MOVES = [
  { base: 1, fallEnd: 0, riseStart: 0 },
  { base: 0, fallEnd: 1, riseStart: 0 },
  { base: 0, fallEnd: 0, riseStart: 1 },
  { base: 0, fallEnd: 1, riseStart: 1 },
  { base: 1, fallEnd: 0.5, riseStart: -0.5 },
]
const SUMMIT_MOVES = [
  { time: 1, peak: 0, slopes: 0, before: 0, after: 0 },
  { time: 0, peak: 1, slopes: 0, before: 0, after: 0 },
  { time: 1, peak: 0, slopes: 1, before: 0, after: 0 },
  { time: 0, peak: 1, slopes: 0, before: 1, after: 0 },
  { time: 0, peak: 1, slopes: 0, before: 0, after: 1 },
  { time: 0.5, peak: 1, slopes: 0, before: 0, after: 0 },
  { time: -0.5, peak: 1, slopes: 0, before: 0, after: 0 },
]

type SaddleMove = (typeof SADDLE_MOVES)[number]
type SummitMove = (typeof SUMMIT_MOVES)[number]

/** Goes on in a direction, or else against it, for as long as the saddle's error falls. */
function slideSaddle(
  target: Target,
  { summits, saddles }: Ridge,
  index: number,
  move: SaddleMove,
  size: number,
): boolean {
  const saddle = saddles[index]
  let gained = false
  for (let steps = size; ;) {
    const { base, fallEnd, riseStart } = saddle
    saddle.base += steps * LEVEL_STEP * move.base
    saddle.fallEnd += steps * TIME_STEP * move.fallEnd
    saddle.riseStart += steps * TIME_STEP * move.riseStart
    const cost = costOf(target, summits[index], saddle, summits[index + 1], saddle.cost - LEAST_GAIN)
    if (cost < Infinity) {
      saddle.cost = cost
      gained = true
      continue
    }
    saddle.base = base
    saddle.fallEnd = fallEnd
    saddle.riseStart = riseStart
    if (gained || steps < 0) return gained
    steps = -size
  }
}

/** As `slideSaddle`, for a summit and the error of the saddles on both sides. */
function slideSummit(
  target: Target,
  { summits, saddles }: Ridge,
  index: number,
  move: SummitMove,
  size: number,
): boolean {
  const summit = summits[index]
  const before = saddles[index - 1]
  const after = saddles[index]
  let gained = false
  for (let steps = size; ;) {
    const { time, peak } = summit
    const { riseStart, base: baseBefore } = before
    const { fallEnd, base: baseAfter } = after
    summit.time += steps * TIME_STEP * move.time
    summit.peak += steps * LEVEL_STEP * move.peak
    before.riseStart += steps * TIME_STEP * move.slopes
    before.base += steps * LEVEL_STEP * move.before
    after.fallEnd += steps * TIME_STEP * move.slopes
    after.base += steps * LEVEL_STEP * move.after
    const limit = before.cost + after.cost - LEAST_GAIN
    const costBefore = costOf(target, summits[index - 1], before, summit, limit)
    const costAfter =
      costBefore < Infinity ? costOf(target, summit, after, summits[index + 1], limit - costBefore) : Infinity
    if (costAfter < Infinity) {
      before.cost = costBefore
      after.cost = costAfter
      gained = true
      continue
    }
    summit.time = time
    summit.peak = peak
    before.riseStart = riseStart
    before.base = baseBefore
    after.fallEnd = fallEnd
    after.base = baseAfter
    if (gained || steps < 0) return gained
    steps = -size
  }
}

/** Bits for the moves that are worth trying, since something that they depend on has changed since their last try. */
const ALL_MOVES = ~0

/** Moves everything between the ridge's first and last summit, in steps that halve `halvings` times. */
export function adjust(target: Target, ridge: Ridge, halvings: number): void {
  const { summits, saddles } = ridge
  const ofSaddles = saddles.map(() => ALL_MOVES)
  const ofSummits = summits.map(() => ALL_MOVES)
  for (let halving = 0, size = 1; halving <= halvings; halving++, size /= 2) {
    for (let index = 0; index < saddles.length; index++) ofSaddles[index] = ofSummits[index] = ALL_MOVES
    for (let sweep = 0, gained = true; gained && sweep < MOST_SWEEPS; sweep++) {
      gained = false
      for (let index = 0; index < saddles.length; index++) {
        for (let move = 0; move < SADDLE_MOVES.length; move++) {
          if (ofSaddles[index] & (1 << move) && slideSaddle(target, ridge, index, SADDLE_MOVES[move], size)) {
            ofSaddles[index] = ofSummits[index] = ofSummits[index + 1] = ALL_MOVES
            gained = true
          }
          ofSaddles[index] &= ~(1 << move)
        }
        if (index === 0 || summits[index].held) continue
        for (let move = 0; move < SUMMIT_MOVES.length; move++) {
          if (ofSummits[index] & (1 << move) && slideSummit(target, ridge, index, SUMMIT_MOVES[move], size)) {
            ofSaddles[index - 1] = ofSaddles[index] = ALL_MOVES
            ofSummits[index - 1] = ofSummits[index] = ofSummits[index + 1] = ALL_MOVES
            gained = true
          }
          ofSummits[index] &= ~(1 << move)
        }
      }
    }
  }
}
