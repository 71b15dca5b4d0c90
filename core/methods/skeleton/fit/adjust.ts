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

function moveSaddle(saddle: Saddle, move: (typeof SADDLE_MOVES)[number], steps: number): void {
  saddle.base += steps * LEVEL_STEP * move.base
  saddle.fallEnd += steps * TIME_STEP * move.fallEnd
  saddle.riseStart += steps * TIME_STEP * move.riseStart
}

function moveSummit(
  { summits, saddles }: Ridge,
  index: number,
  move: (typeof SUMMIT_MOVES)[number],
  steps: number,
): void {
  summits[index].time += steps * TIME_STEP * move.time
  summits[index].peak += steps * LEVEL_STEP * move.peak
  saddles[index - 1].riseStart += steps * TIME_STEP * move.slopes
  saddles[index - 1].base += steps * LEVEL_STEP * move.before
  saddles[index].fallEnd += steps * TIME_STEP * move.slopes
  saddles[index].base += steps * LEVEL_STEP * move.after
}

/** Goes on in a direction, or else against it, for as long as the error of one saddle or of two falls. */
function slide(
  target: Target,
  ridge: Ridge,
  first: number,
  last: number,
  move: (steps: number) => void,
  size: number,
): boolean {
  const { summits, saddles } = ridge
  let gained = false
  for (let steps = size; ;) {
    move(steps)
    const firstCost = costOf(target, summits[first], saddles[first], summits[first + 1])
    const limit = saddles[first].cost + (last > first ? saddles[last].cost : 0) - LEAST_GAIN
    const lastCost =
      last > first && firstCost < limit ? costOf(target, summits[last], saddles[last], summits[last + 1]) : 0
    if (firstCost + lastCost < limit) {
      saddles[last].cost = lastCost
      saddles[first].cost = firstCost
      gained = true
      continue
    }
    move(-steps)
    if (gained || steps < 0) return gained
    steps = -size
  }
}

/** Moves everything between the ridge's first and last summit, in steps that halve `halvings` times. */
export function adjust(target: Target, ridge: Ridge, halvings: number): void {
  const { summits, saddles } = ridge
  for (let size = 1; size >= 2 ** -halvings; size /= 2) {
    for (let sweep = 0, gained = true; gained && sweep < MOST_SWEEPS; sweep++) {
      gained = false
      for (let index = 0; index < saddles.length; index++) {
        for (const move of SADDLE_MOVES) {
          if (slide(target, ridge, index, index, (steps) => moveSaddle(saddles[index], move, steps), size))
            gained = true
        }
        if (index === 0 || summits[index].held) continue
        for (const move of SUMMIT_MOVES) {
          if (slide(target, ridge, index - 1, index, (steps) => moveSummit(ridge, index, move, steps), size))
            gained = true
        }
      }
    }
  }
}
