import { mean, nearestRank, variance } from '../../numerics/statistics.ts'
import { timeNormalised } from '../time-normalised.ts'
import { chaoNumbers, type ToneRange } from './chao-numbers.ts'

export type { ToneRange }

/** Contours are compared at this many equally spaced times, from the first frame to the last. */
export const PROFILE_POINTS = 20

/** The share of all points that lies below the tone range, and the share above: creak and octave errors among them. */
const TAIL_SHARE = 0.05

/** A semitone a level at least, so that a monotone voice is not given five tones. */
const LEAST_RANGE_CENTS = 500

/** What the members of a class look like. Without members, every number is zero and `chao` is empty. */
export interface ClassProfile {
  count: number
  /** One for each time-normalised point. */
  meanCents: number[]
  sdCents: number[]
  meanSeconds: number
  sdSeconds: number
  /** Chao tone numbers of the mean contour. */
  chao: string
}

/** From the 5th to the 95th percentile of the time-normalised points, so that a long unit counts as a short one. */
export function toneRangeOf(contours: Float32Array[]): ToneRange {
  const points = new Float32Array(contours.length * PROFILE_POINTS)
  contours.forEach((cents, unit) => points.set(timeNormalised(cents, PROFILE_POINTS), unit * PROFILE_POINTS))
  const [low, high] = [TAIL_SHARE, 1 - TAIL_SHARE].map((share) => nearestRank(points, share))
  const margin = Math.max(0, LEAST_RANGE_CENTS - (high - low)) / 2
  return { bottomCents: low - margin, topCents: high + margin }
}

interface Member {
  cents: Float32Array
  seconds: number
  /** The height that normalising took out, which Chao numbers need back. */
  heightCents?: number
}

export function profileOf(members: Member[], toneRange: ToneRange): ClassProfile {
  const count = members.length
  const points = Array.from({ length: PROFILE_POINTS }, () => new Float32Array(count))
  members.forEach(({ cents }, member) => {
    const shape = timeNormalised(cents, PROFILE_POINTS)
    for (let point = 0; point < PROFILE_POINTS; point++) points[point][member] = shape[point]
  })
  const seconds = members.map((member) => member.seconds)
  const meanCents = points.map((values) => (count > 0 ? mean(values) : 0))
  const heightCents = mean(members.map((member) => member.heightCents ?? 0))
  return {
    count,
    meanCents,
    sdCents: points.map((values) => Math.sqrt(variance(values))),
    meanSeconds: count > 0 ? mean(seconds) : 0,
    sdSeconds: Math.sqrt(variance(seconds)),
    chao:
      count > 0
        ? chaoNumbers(
            meanCents.map((cents) => cents + heightCents),
            toneRange,
          )
        : '',
  }
}
