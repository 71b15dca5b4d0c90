/**
 * The stretch between two peaks: a fall and a rise that share one valley (the paper's constraint 8). Given the peaks,
 * each saddle's error is independent of the others', which is what makes the fit local.
 */
import { ALPHA, LEAST_AMPLITUDE, SHORTEST_RESPONSE_SECONDS, type Mountain } from '../mountains.ts'
import { RONDO_BOTTOM } from '../rondo.ts'
import type { Slope } from '../skeleton.ts'
import { countBefore, FRAMES_A_SECOND, placeAt, type Target } from './target.ts'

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

const SHORTEST = SHORTEST_RESPONSE_SECONDS - ROUNDING
const LEAST = LEAST_AMPLITUDE - ROUNDING
const ALPHA_A_FRAME = ALPHA / FRAMES_A_SECOND

/** Whether the slopes keep the constraints that do not depend on the contour, where a summit is held. */
function fitsBesideHeld(before: Summit, saddle: Saddle, after: Summit): boolean {
  const room = after.time - before.time
  const atEdge = before.held === 'edge' || after.held === 'edge'
  const responses = (before.held ? 0 : saddle.fallEnd - before.time) + (after.held ? 0 : after.time - saddle.riseStart)
  if (room < (atEdge || responses === 0 ? 0 : CLOSEST_PEAKS_SECONDS - ROUNDING)) return false
  const taken = heldSeconds(before, 'fall') + heldSeconds(after, 'rise')
  const allowed = taken > 0 ? room - taken : Math.max(SHORTEST_RESPONSE_SECONDS, OVERSHOOT * room)
  return !(responses > 0 && responses > allowed + ROUNDING)
}

/**
 * Infinite where a constraint is broken, or the error reaches `limit`. A fit spends most of its time here, so nothing
 * is allocated for two free summits.
 */
export function costOf(target: Target, before: Summit, saddle: Saddle, after: Summit, limit = Infinity): number {
  const { base } = saddle
  const fallTime = before.time
  const riseTime = after.time
  let fallPeak = before.peak
  let risePeak = after.peak
  let fallSeconds = saddle.fallEnd - fallTime
  let riseSeconds = riseTime - saddle.riseStart
  let fallAmplitude = base - fallPeak
  let riseAmplitude = base - risePeak
  const from = placeAt(target, fallTime)
  const to = placeAt(target, riseTime)
  const { rondo, counts, ceilings, stored } = target
  const first = counts[from]
  let pastLast = counts[to]
  if (base > RONDO_BOTTOM + ROUNDING) return Infinity
  if (before.held === undefined) {
    if (fallSeconds < SHORTEST || fallAmplitude < LEAST || fallPeak < ceilings[from]) return Infinity
  } else {
    const slope = slopeOf(before, 'fall', saddle)
    fallSeconds = slope.seconds
    fallAmplitude = slope.amplitude
    // An edge lies below the register, so that the other slope is always the higher.
    if (before.held === 'edge') fallPeak = 2 * RONDO_BOTTOM
  }
  if (after.held === undefined) {
    if (riseSeconds < SHORTEST || riseAmplitude < LEAST || risePeak < ceilings[to]) return Infinity
  } else {
    const slope = slopeOf(after, 'rise', saddle)
    riseSeconds = slope.seconds
    riseAmplitude = slope.amplitude
    if (after.held === 'edge') {
      risePeak = 2 * RONDO_BOTTOM
      pastLast = rondo.length
    }
  }
  if (before.held === undefined && after.held === undefined) {
    if (fallSeconds + riseSeconds > OVERSHOOT * (riseTime - fallTime) + ROUNDING) return Infinity
  } else if (!fitsBesideHeld(before, saddle, after)) return Infinity

  const cost = stored.error(
    stored.address + 4 * first,
    stored.rowBytes,
    pastLast - first,
    fallTime * FRAMES_A_SECOND,
    ALPHA_A_FRAME / fallSeconds,
    fallPeak + fallAmplitude,
    fallAmplitude,
    riseTime * FRAMES_A_SECOND,
    ALPHA_A_FRAME / riseSeconds,
    risePeak + riseAmplitude,
    riseAmplitude,
  )
  if (cost >= limit) return Infinity
  const leastValley = (base - ROUNDING) / OVERSHOOT
  if (before.peak >= leastValley || after.peak >= leastValley) return cost
  for (let index = first; index < pastLast; index++) if (rondo[index] >= leastValley) return cost
  return Infinity
}

/** A first guess: both slopes meet at the lowest voiced frame, or halfway where there is none. */
export function firstSaddle(target: Target, before: Summit, after: Summit): Saddle {
  let [time, lowest] = [(before.time + after.time) / 2, -Infinity]
  for (let index = countBefore(target, before.time); index < countBefore(target, after.time); index++) {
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
