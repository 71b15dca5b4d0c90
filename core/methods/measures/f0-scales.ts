/** The scales on which F0 is given, two of which go by the level and range of the voice. */
import { semitonesOf } from '../pitch/pitch-scale.ts'

/** `st` is re 100 Hz, and `speaker-st` re the voice's mean. */
export const F0_SCALES = ['hz', 'st', 'speaker-st', 'z'] as const
export type F0Scale = (typeof F0_SCALES)[number]

/** Of the voiced frames' semitones re 100 Hz. */
export interface VoiceLevel {
  mean: number
  sd: number
}

export interface SemitoneSums {
  frames: number
  sum: number
  squares: number
}

/** @param contour hertz, with NaN where there is no voicing */
export function semitoneSums(contour: ArrayLike<number>): SemitoneSums {
  let [frames, sum, squares] = [0, 0, 0]
  for (let frame = 0; frame < contour.length; frame++) {
    if (Number.isNaN(contour[frame])) continue
    const semitones = semitonesOf(contour[frame])
    frames++
    sum += semitones
    squares += semitones * semitones
  }
  return { frames, sum, squares }
}

export function voiceLevelOf(parts: readonly SemitoneSums[]): VoiceLevel {
  const total = (name: keyof SemitoneSums): number => parts.reduce((all, part) => all + part[name], 0)
  const [frames, mean] = [total('frames'), total('sum') / total('frames')]
  return { mean, sd: Math.sqrt((total('squares') - frames * mean * mean) / (frames - 1)) }
}

export const isOfVoice = (scale: F0Scale): boolean => scale === 'speaker-st' || scale === 'z'

/** Hertz would put the difference between voices into every mean. */
export const usualScale = (voices: number): F0Scale => (voices > 1 ? 'speaker-st' : 'hz')

export function onScale(scale: F0Scale, hz: number, { mean, sd }: VoiceLevel, semitones?: number): number {
  if (scale === 'hz') return hz
  const re100 = semitones ?? semitonesOf(hz)
  return scale === 'st' ? re100 : scale === 'z' ? (re100 - mean) / sd : re100 - mean
}
