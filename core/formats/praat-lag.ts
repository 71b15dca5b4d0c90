/** Moves labels and contours between the true times of an MP3 and Praat's times of it. */
import type { PraatClock } from '../audio/praat-clock.ts'
import type { Item, Tier } from '../methods/annotation/tier.ts'
import type { PitchContour, PitchPoint } from '../methods/pitch/pitch-points.ts'

/** Praat's tables have six decimals, and a sample is over 20 µs. */
const SAME_END_SECONDS = 1e-6

/** Rounded, so that a time which is moved and moved back is the number that it was. */
export const movedTime = (time: number, seconds: number): number => Number((time + seconds).toFixed(12))

/** Whether a file whose domain ends at this time was made on Praat's decoding. */
export function isOnPraatClock(endSeconds: number | undefined, clock?: PraatClock): clock is PraatClock {
  return clock?.lengthsSeconds.some((length) => Math.abs(length - (endSeconds ?? NaN)) <= SAME_END_SECONDS) ?? false
}

/** An interval that begins or ends with the sound still does so, if that leaves it any length. */
function movedTier<Moved extends Tier>(tier: Moved, seconds: number, [oldEnd, newEnd]: [number, number]): Moved {
  const items = tier.items.flatMap((item): Item | [] => {
    const [start, end] = [movedTime(item.start, seconds), movedTime(item.end, seconds)]
    if (tier.type === 'point') return { ...item, start, end }
    if (item.text === '' && (end <= 0 || start >= newEnd)) return []
    const endsWithSound = Math.abs(item.end - oldEnd) <= SAME_END_SECONDS && start < newEnd
    return { ...item, start: item.start === 0 && end > 0 ? 0 : start, end: endsWithSound ? newEnd : end }
  })
  return { ...tier, items }
}

/** The tiers for Praat, and where their file's domain must end. */
export function withPraatLag(tiers: Tier[], seconds: number, clock: PraatClock): { tiers: Tier[]; endSeconds: number } {
  const [endSeconds] = clock.lengthsSeconds
  return { tiers: tiers.map((tier) => movedTier(tier, clock.lagSeconds, [seconds, endSeconds])), endSeconds }
}

export function withoutPraatLag<Moved extends Tier>(
  { tiers, endSeconds }: { tiers: Moved[]; endSeconds: number },
  seconds: number,
  clock: PraatClock,
): Moved[] {
  return tiers.map((tier) => movedTier(tier, -clock.lagSeconds, [endSeconds, seconds]))
}

/** The contour in the audio's true times. One that Praat did not make on this MP3 is returned as it is. */
export function contourFromPraat<Contour extends PitchContour>(
  contour: Contour,
  seconds: number,
  clock?: PraatClock,
): Contour {
  if (!isOnPraatClock(contour.end, clock)) return contour
  const moved = ({ time, hz }: PitchPoint): PitchPoint => ({ time: movedTime(time, -clock.lagSeconds), hz })
  const { points, frames, start } = contour
  return {
    ...contour,
    points: points.map(moved),
    frames: frames?.map(moved),
    start: Math.max(0, start - clock.lagSeconds),
    end: seconds,
  }
}
