/**
 * The stretch between two peaks: a fall and a rise that share one valley (the paper's constraint 8). Given the peaks,
 * each saddle's error is independent of the others', which is what makes the fit local.
 */
import { covered, LEAST_AMPLITUDE, SHORTEST_RESPONSE_SECONDS, type Mountain } from '../mountains.ts'
import { RONDO_BOTTOM } from '../rondo.ts'
import type { Slope } from '../skeleton.ts'
import type { Target } from './target.ts'

/** How far a valley's level (constraint 7) and a response time (11 and 12) may pass the valley. */
const OVERSHOOT = 1.1
const ROUNDING = 1e-9
/** The two shortest slopes just fit between peaks this far apart. */
const CLOSEST_PEAKS_SECONDS = (2 * SHORTEST_RESPONSE_SECONDS) / OVERSHOOT

export interface Summit {
  time: number
  peak: number
  /** An `edge` is the start or end of the recording, and has no slopes. A person's mountain keeps its own. */
  held: 'edge' | Mountain | undefined
}

export interface Saddle {
  /** The level that both slopes approach. */
  base: number
  /** When the fall's response time ends, and when the rise's begins. */
  fallEnd: number
  riseStart: number
  /** Weighted absolute error, as last measured. */
  cost: number
}

export function slopeOf(summit: Summit, side: 'rise' | 'fall', saddle: Saddle): Slope {
  if (summit.held === 'edge') return { seconds: 1, amplitude: 0 }
  const seconds = side === 'fall' ? saddle.fallEnd - summit.time : summit.time - saddle.riseStart
  return summit.held?.[side] ?? { seconds, amplitude: saddle.base - summit.peak }
}

/** The time up to a person's valley, which no other mountain may reach into. */
function heldSeconds({ held }: Summit, side: 'rise' | 'fall'): number {
  return held && held !== 'edge' ? held[side].seconds : 0
}

/** The earliest and the latest time for a new peak between two summits. */
export function roomBetween(before: Summit, after: Summit): [number, number] {
  const margin = (summit: Summit, side: 'rise' | 'fall'): number =>
    summit.held === 'edge'
      ? 0
      : Math.max(CLOSEST_PEAKS_SECONDS, heldSeconds(summit, side) + SHORTEST_RESPONSE_SECONDS) + 1e-6
  return [before.time + margin(before, 'fall'), after.time - margin(after, 'rise')]
}

const CELLS_PER_RESPONSE = 1024
const COVERED = Float64Array.from({ length: 4 * CELLS_PER_RESPONSE }, (_, cell) =>
  covered((cell + 0.5) / CELLS_PER_RESPONSE),
)

const isAllowed = (target: Target, { held, time, peak }: Summit, { seconds, amplitude }: Slope): boolean =>
  held !== undefined ||
  (seconds >= SHORTEST_RESPONSE_SECONDS - ROUNDING &&
    amplitude >= LEAST_AMPLITUDE - ROUNDING &&
    peak >= target.ceilingAt(time))

/** Infinite where a constraint is broken. */
export function costOf(target: Target, before: Summit, saddle: Saddle, after: Summit): number {
  const fall = slopeOf(before, 'fall', saddle)
  const rise = slopeOf(after, 'rise', saddle)
  const room = after.time - before.time
  const atEdge = before.held === 'edge' || after.held === 'edge'
  const responses = (before.held ? 0 : fall.seconds) + (after.held ? 0 : rise.seconds)
  if (room < (atEdge || responses === 0 ? 0 : CLOSEST_PEAKS_SECONDS - ROUNDING)) return Infinity
  const taken = heldSeconds(before, 'fall') + heldSeconds(after, 'rise')
  const allowed = taken > 0 ? room - taken : Math.max(SHORTEST_RESPONSE_SECONDS, OVERSHOOT * room)
  if (responses > 0 && responses > allowed + ROUNDING) return Infinity
  if (saddle.base > RONDO_BOTTOM + ROUNDING || !isAllowed(target, before, fall) || !isAllowed(target, after, rise))
    return Infinity

  const { times, rondo, weights } = target
  const fallCells = CELLS_PER_RESPONSE / fall.seconds
  const riseCells = CELLS_PER_RESPONSE / rise.seconds
  // An edge lies below the register, so that the other slope is always the higher.
  const fallPeak = before.held === 'edge' ? 2 * RONDO_BOTTOM : before.peak
  const risePeak = after.held === 'edge' ? 2 * RONDO_BOTTOM : after.peak
  const pastLast = after.held === 'edge' ? times.length : target.countBefore(after.time)
  const lastCell = COVERED.length - 1
  let observedValley = Math.max(before.peak, after.peak)
  let cost = 0
  for (let index = target.countBefore(before.time); index < pastLast; index++) {
    const fallen = (times[index] - before.time) * fallCells
    const toRise = (after.time - times[index]) * riseCells
    const falling = fallPeak + fall.amplitude * COVERED[fallen < lastCell ? fallen | 0 : lastCell]
    const rising = risePeak + rise.amplitude * COVERED[toRise < lastCell ? toRise | 0 : lastCell]
    cost += weights[index] * Math.abs((falling < rising ? falling : rising) - rondo[index])
    if (rondo[index] > observedValley) observedValley = rondo[index]
  }
  return saddle.base > OVERSHOOT * observedValley + ROUNDING ? Infinity : cost
}

/** A first guess: both slopes meet at the lowest voiced frame, or halfway where there is none. */
export function firstSaddle(target: Target, before: Summit, after: Summit): Saddle {
  let [time, lowest] = [(before.time + after.time) / 2, -Infinity]
  for (let index = target.countBefore(before.time); index < target.countBefore(after.time); index++) {
    if (target.rondo[index] > lowest) [time, lowest] = [target.times[index], target.rondo[index]]
  }
  const base = Math.min(RONDO_BOTTOM, Math.max(lowest, before.peak + LEAST_AMPLITUDE, after.peak + LEAST_AMPLITUDE))
  const [earliest, latest] = [
    before.time + Math.max(SHORTEST_RESPONSE_SECONDS, heldSeconds(before, 'fall')),
    after.time - Math.max(SHORTEST_RESPONSE_SECONDS, heldSeconds(after, 'rise')),
  ]
  const saddle = {
    base,
    fallEnd: Math.max(earliest, after.held === 'edge' ? time : Math.min(time, latest)),
    riseStart: Math.min(latest, before.held === 'edge' ? time : Math.max(time, earliest)),
    cost: 0,
  }
  saddle.cost = costOf(target, before, saddle, after)
  return saddle
}
