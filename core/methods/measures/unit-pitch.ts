/** The acoustic measures of one unit or point. A value that cannot be measured is NaN. */
import type { Span } from '../annotation/xjtobi/spans.ts'
import { JUMP_FRAMES } from '../pitch/doubts.ts'
import { measureStretch } from '../pitch/measure-stretch.ts'
import { semitonesOf } from '../pitch/pitch-scale.ts'
import { frameSpan, IRREGULAR, STEP_SECONDS, type Track } from '../pitch/track.ts'
import { hasOctaveJump, LEAST_VOICED_FRAMES, movementOf, type Movement } from './f0-movement.ts'
import { hertzAt } from './voiced-contour.ts'

/** Why a unit's F0 is missing, or should not be trusted unheard. */
export type Flag = 'overlap' | 'unvoiced' | 'octave-jump' | 'few-voiced'

const LEAST_VOICED_SHARE = 0.3

export interface Shares {
  voiced: number
  creaky: number
}

export interface UnitPitch {
  flag?: Flag
  intensityDb: number
  meanHz: number
  /** Re 100 Hz: the mean of the frames' semitones. */
  meanSemitones: number
  minHz: number
  maxHz: number
  /** Of the first and the last voiced frame. */
  onsetHz: number
  offsetHz: number
  peakTime: number
  valleyTime: number
  inHertz?: Movement
  inSemitones?: Movement
}

export function unmeasured(flag: Flag, intensityDb = NaN): UnitPitch {
  const levels = { meanHz: NaN, meanSemitones: NaN, minHz: NaN, maxHz: NaN, onsetHz: NaN, offsetHz: NaN }
  return { flag, intensityDb, ...levels, peakTime: NaN, valleyTime: NaN }
}

export function sharesOf({ voiced, classes }: Pick<Track, 'voiced' | 'classes'>, { start, end }: Span): Shares {
  const [first, pastLast] = frameSpan(start, end, voiced.length)
  let [voicedFrames, creakyFrames] = [0, 0]
  for (let frame = first; frame < pastLast; frame++) {
    voicedFrames += voiced[frame]
    if (classes[frame] === IRREGULAR) creakyFrames++
  }
  return { voiced: voicedFrames / (pastLast - first), creaky: creakyFrames / (pastLast - first) }
}

function semitonesIn(hertz: Float32Array): number[] {
  const semitones: number[] = []
  for (let frame = 0; frame < hertz.length; frame++) semitones.push(semitonesOf(hertz[frame]))
  return semitones
}

/**
 * All but the flag and the movements, which cost the most.
 * @param contour the track's `voicedContour`
 */
export function measureHeights(track: Track, contour: Float32Array, part: Span): UnitPitch & { voicedFrames: number } {
  const { f0, voicedFrames, meanIntensityDb } = measureStretch(track, part.start, part.end)
  if (!f0) return { ...unmeasured('unvoiced', meanIntensityDb ?? NaN), voicedFrames }
  const [first, pastLast] = frameSpan(part.start, part.end, contour.length)
  const hertz = contour.subarray(first, pastLast)
  return {
    voicedFrames,
    flag: undefined,
    intensityDb: meanIntensityDb ?? NaN,
    meanHz: f0.meanHz,
    meanSemitones: f0.meanSemitones,
    minHz: f0.minimumHz,
    maxHz: f0.maximumHz,
    onsetHz: hertz.find((hz) => hz > 0) ?? NaN,
    offsetHz: hertz.findLast((hz) => hz > 0) ?? NaN,
    peakTime: (first + hertz.indexOf(f0.maximumHz)) * STEP_SECONDS,
    valleyTime: (first + hertz.indexOf(f0.minimumHz)) * STEP_SECONDS,
    inHertz: undefined,
    inSemitones: undefined,
  }
}

/** @param voicedShare of the stretch that was asked for, of which `part` may be only the voiced middle */
export function measurePart(track: Track, contour: Float32Array, part: Span, voicedShare: number): UnitPitch {
  const pitch = measureHeights(track, contour, part)
  if (pitch.voicedFrames === 0) return pitch
  const hertz = contour.subarray(...frameSpan(part.start, part.end, contour.length))
  const semitones = semitonesIn(hertz)
  const isScant = pitch.voicedFrames < LEAST_VOICED_FRAMES || voicedShare < LEAST_VOICED_SHARE
  pitch.flag = hasOctaveJump(semitones) ? 'octave-jump' : isScant ? 'few-voiced' : undefined
  pitch.inHertz = movementOf(hertz)
  pitch.inSemitones = movementOf(semitones)
  return pitch
}

/** The nearest frame, as a span. */
export function frameAround(time: number): Span {
  const centre = Math.round(time / STEP_SECONDS) * STEP_SECONDS
  return { start: centre, end: centre + STEP_SECONDS / 2 }
}

/** The means are the F0 at the point. Its flag goes by the 50 ms to either side. */
export function measurePoint(track: Track, contour: Float32Array, time: number): UnitPitch {
  const frame = Math.round(time / STEP_SECONDS)
  const [meanHz, blank] = [hertzAt(contour, time), unmeasured('unvoiced', track.intensityDb[frame])]
  if (Number.isNaN(meanHz)) return blank
  const around = semitonesIn(contour.subarray(Math.max(0, frame - JUMP_FRAMES), frame + JUMP_FRAMES + 1))
  const isScant = around.filter(Number.isFinite).length < LEAST_VOICED_FRAMES
  const flag = hasOctaveJump(around) ? 'octave-jump' : isScant ? 'few-voiced' : undefined
  return { ...blank, flag, meanHz, meanSemitones: semitonesOf(meanHz) }
}
