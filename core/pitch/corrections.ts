import { bridged } from './smooth-contour.ts'
import { FRAME_CLASSES, frameSpan, STEP_SECONDS, type Track } from './track.ts'

/**
 * A person's word on one frame: its F0, or 0 for unvoiced. It is absolute, not a factor on the track, so that it means
 * the same after a new analysis.
 */
export interface Correction {
  frame: number
  f0Hz: number
}

export const STRETCH_OPERATIONS = ['octave-up', 'octave-down', 'voice', 'unvoice', 'restore'] as const
export type StretchOperation = (typeof STRETCH_OPERATIONS)[number]

/** The corrections of the frames from `first` to before `pastLast` become `after`. */
export interface Recorrection {
  first: number
  pastLast: number
  after: Correction[]
}

const LIMITS_HZ = [15, 3200]
const [VOICED, UNVOICED] = (['voiced', 'unvoiced'] as const).map((name) => FRAME_CLASSES.indexOf(name))
const limited = (hz: number): number => Math.fround(Math.min(LIMITS_HZ[1], Math.max(LIMITS_HZ[0], hz)))

/** The track as corrected, its unvoiced stretches bridged anew. */
export function correctedTrack(track: Track, corrections: readonly Correction[]): Track {
  if (corrections.length === 0) return track
  const [f0Hz, voicing, voiced, classes] = [
    track.f0Hz.slice(),
    track.voicing.slice(),
    track.voiced.slice(),
    track.classes.slice(),
  ]
  for (const { frame, f0Hz: hz } of corrections) {
    const isVoiced = Number(hz > 0)
    if (voiced[frame] !== isVoiced) classes[frame] = isVoiced ? VOICED : UNVOICED
    voiced[frame] = voicing[frame] = isVoiced
    if (isVoiced) f0Hz[frame] = hz
  }
  return { ...track, f0Hz: bridged(f0Hz, voiced, f0Hz[0]), voicing, voiced, classes }
}

/**
 * Octaves move the voiced frames, and voicing takes the contour as it stands.
 * @param track as corrected so far
 */
export function correctStretch(
  track: Track,
  earlier: readonly Correction[],
  operation: StretchOperation,
  start: number,
  end: number,
): Recorrection {
  const [first, pastLast] = frameSpan(start, end, track.f0Hz.length)
  const corrected = new Map(earlier.map(({ frame, f0Hz }) => [frame, f0Hz]))
  const hertzFor = (frame: number): number | undefined => {
    const [hz, isVoiced] = [track.f0Hz[frame], track.voiced[frame] === 1]
    if (operation === 'restore') return undefined
    if (operation === 'unvoice') return 0
    if (operation === 'voice') return isVoiced ? corrected.get(frame) : hz
    return isVoiced ? limited(operation === 'octave-up' ? 2 * hz : hz / 2) : corrected.get(frame)
  }
  const after: Correction[] = []
  for (let frame = first; frame < pastLast; frame++) {
    const f0Hz = hertzFor(frame)
    if (f0Hz !== undefined) after.push({ frame, f0Hz })
  }
  return { first, pastLast, after }
}

/** A pen stroke, straight in log F0 from point to point. Where it goes back over itself, the later line counts. */
export function correctByDrawing(stroke: readonly { time: number; hz: number }[], frames: number): Recorrection {
  const drawn = new Map<number, number>()
  stroke.forEach((to, index) => {
    const from = stroke[Math.max(0, index - 1)]
    const [a, b] = [from, to].map(({ time }) => Math.round(time / STEP_SECONDS))
    for (let frame = Math.max(0, Math.min(a, b)); frame <= Math.min(frames - 1, Math.max(a, b)); frame++) {
      drawn.set(frame, limited(from.hz * (to.hz / from.hz) ** (a === b ? 1 : (frame - a) / (b - a))))
    }
  })
  const after = [...drawn].map(([frame, f0Hz]) => ({ frame, f0Hz })).sort((a, b) => a.frame - b.frame)
  return { first: after.at(0)?.frame ?? 0, pastLast: (after.at(-1)?.frame ?? -1) + 1, after }
}
