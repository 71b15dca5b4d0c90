import { UserError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { bridged } from './smooth-contour.ts'
import {
  FRAME_CLASSES,
  frameSpan,
  IRREGULAR,
  STEP_SECONDS,
  UNVOICED,
  VOICED,
  type FrameClass,
  type Track,
} from './track.ts'

/**
 * A person's word on one frame: its F0, or 0 for unvoiced. It is absolute, not a factor on the track, so that it means
 * the same after a new analysis.
 */
export interface Correction {
  frame: number
  f0Hz: number
  /** Where they said which class it is. These frames can retrain the classifier. */
  frameClass?: FrameClass
}

export const STRETCH_OPERATIONS = ['octave-up', 'octave-down', 'voice', 'unvoice', 'restore', ...FRAME_CLASSES] as const
export type StretchOperation = (typeof STRETCH_OPERATIONS)[number]

/** The corrections of the frames from `first` to before `pastLast` become `after`. */
export interface Recorrection {
  first: number
  pastLast: number
  after: Correction[]
}

const LIMITS_HZ = [15, 2000]

function checked(hz: number): number {
  if (hz >= LIMITS_HZ[0] && hz <= LIMITS_HZ[1]) return Math.fround(hz)
  const [least, most] = LIMITS_HZ
  throw new UserError(
    msg('That would put F0 at {hz} Hz; it must stay from {least} to {most} Hz.', { hz: hz.toFixed(0), least, most }),
  )
}

/** The track as corrected, its unvoiced stretches bridged anew. */
export function correctedTrack(track: Track, corrections: readonly Correction[]): Track {
  if (corrections.length === 0) return track
  const [f0Hz, voicing, voiced, classes] = [
    track.f0Hz.slice(),
    track.voicing.slice(),
    track.voiced.slice(),
    track.classes.slice(),
  ]
  for (const { frame, f0Hz: hz, frameClass } of corrections) {
    const isVoiced = Number(hz > 0)
    if (frameClass) classes[frame] = FRAME_CLASSES.indexOf(frameClass)
    else if (voiced[frame] !== isVoiced && classes[frame] !== IRREGULAR) classes[frame] = isVoiced ? VOICED : UNVOICED
    voiced[frame] = voicing[frame] = isVoiced
    if (isVoiced) f0Hz[frame] = hz
  }
  return { ...track, f0Hz: bridged(f0Hz, voiced, f0Hz[0]), voicing, voiced, classes }
}

/**
 * Octaves move the voiced frames, and voicing takes the contour as it stands. A class brings its voicing with it, except
 * `irregular`, which may have F0 or not.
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
  const corrected = new Map(earlier.map((correction) => [correction.frame, correction]))
  function correctionFor(frame: number): Correction | undefined {
    const [f0Hz, isVoiced, was] = [track.f0Hz[frame], track.voiced[frame] === 1, corrected.get(frame)]
    const isCreak = track.classes[frame] === IRREGULAR
    switch (operation) {
      case 'restore':
        return undefined
      case 'octave-up':
      case 'octave-down':
        return isVoiced ? { ...was, frame, f0Hz: checked(operation === 'octave-up' ? 2 * f0Hz : f0Hz / 2) } : was
      case 'voice':
        return isVoiced ? was : { frame, f0Hz, frameClass: isCreak ? 'irregular' : 'voiced' }
      case 'unvoice':
        return isVoiced
          ? { frame, f0Hz: 0, frameClass: isCreak ? 'irregular' : 'unvoiced' }
          : (was ?? { frame, f0Hz: 0 })
      default: {
        const hasF0 = operation === 'irregular' ? isVoiced : operation === 'voiced' || operation === 'mixed'
        return { frame, f0Hz: hasF0 ? f0Hz : 0, frameClass: operation }
      }
    }
  }
  const after = Array.from({ length: pastLast - first }, (_, index) => correctionFor(first + index) ?? []).flat()
  return { first, pastLast, after }
}

/** New F0 for consecutive frames. A class that a person gave stays, if it allows F0. */
export function withValues(earlier: readonly Correction[], values: readonly Correction[]): Recorrection {
  const kept = new Map(
    earlier.filter(({ f0Hz, frameClass }) => f0Hz > 0 || frameClass === 'irregular').map((it) => [it.frame, it]),
  )
  const after = values.map((value) => ({ ...kept.get(value.frame), ...value }))
  return { first: after.at(0)?.frame ?? 0, pastLast: (after.at(-1)?.frame ?? -1) + 1, after }
}

/** A pen stroke, straight in log F0 from point to point. Where it goes back over itself, the later line counts. */
export function drawnFrames(stroke: readonly { time: number; hz: number }[], frames: number): Correction[] {
  const drawn = new Map<number, number>()
  stroke.forEach((to, index) => {
    const from = stroke[Math.max(0, index - 1)]
    const [a, b] = [from, to].map(({ time }) => Math.round(time / STEP_SECONDS))
    for (let frame = Math.max(0, Math.min(a, b)); frame <= Math.min(frames - 1, Math.max(a, b)); frame++) {
      drawn.set(frame, checked(from.hz * (to.hz / from.hz) ** (a === b ? 1 : (frame - a) / (b - a))))
    }
  })
  return [...drawn].map(([frame, f0Hz]) => ({ frame, f0Hz })).sort((a, b) => a.frame - b.frame)
}
