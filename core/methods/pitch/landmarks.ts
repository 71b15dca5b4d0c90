/** Places on a contour to which a cursor or a tone can snap. */
export interface ContourStretch {
  /** The time of the first frame. */
  start: number
  stepSeconds: number
  f0Hz: Float32Array
  voiced: Uint8Array
}

export type Turn = 'peak' | 'valley'

/** A smaller movement is jitter, or a consonant's doing. */
const LEAST_TURN_CENTS = 70

/** The peaks and valleys of the voiced frames, in turn, each at least `LEAST_TURN_CENTS` from its neighbours. */
export function turningPoints({ start, stepSeconds, f0Hz, voiced }: ContourStretch): { time: number; turn: Turn }[] {
  const ratio = 2 ** (LEAST_TURN_CENTS / 1200)
  const points: { time: number; turn: Turn }[] = []
  const add = (frame: number, turn: Turn): number => points.push({ time: start + frame * stepSeconds, turn })
  let [high, low] = [-1, -1]
  for (let frame = 0; frame < f0Hz.length; frame++) {
    if (!voiced[frame]) continue
    if (high < 0 || f0Hz[frame] > f0Hz[high]) high = frame
    if (low < 0 || f0Hz[frame] < f0Hz[low]) low = frame
    const last = points.at(-1)?.turn
    if (last !== 'peak' && f0Hz[frame] * ratio < f0Hz[high]) {
      add(high, 'peak')
      low = frame
    } else if (last !== 'valley' && f0Hz[frame] > f0Hz[low] * ratio) {
      add(low, 'valley')
      high = frame
    }
  }
  if (points.at(-1)?.turn === 'peak') add(low, 'valley')
  else if (points.length > 0) add(high, 'peak')
  return points
}

/** The time of the highest or lowest voiced frame from `from` to `to`. */
export function extremeTime(contour: ContourStretch, turn: Turn, from: number, to: number): number | undefined {
  const { start, stepSeconds, f0Hz, voiced } = contour
  const sign = turn === 'peak' ? 1 : -1
  let best = -1
  for (let frame = 0; frame < f0Hz.length; frame++) {
    const time = start + frame * stepSeconds
    if (voiced[frame] && time >= from && time <= to && (best < 0 || sign * f0Hz[frame] > sign * f0Hz[best]))
      best = frame
  }
  return best < 0 ? undefined : start + best * stepSeconds
}

/**
 * Rising times for a sequence of tones from `from` to `to`. The outer two take the ends. Each inner one takes its turn
 * of the contour where that leaves room for the rest, and an even share otherwise.
 */
export function sequenceTimes(
  turns: (Turn | undefined)[],
  from: number,
  to: number,
  contour?: ContourStretch,
): number[] {
  const last = turns.length - 1
  const room = (to - from) / (5 * turns.length)
  const times = [from]
  for (let index = 1; index < last; index++) {
    const [previous, turn, left] = [times[index - 1], turns[index], last - index]
    const even = previous + (to - previous) / (left + 1)
    // A final rise may be the highest place of all, so an earlier turn is sought only up to the next tone's even share.
    const latest = left > 1 ? 2 * even - previous : to - room
    times.push((contour && turn && extremeTime(contour, turn, previous + room, latest)) ?? even)
  }
  return last > 0 ? [...times, to] : times
}
