/**
 * How far apart the voices of groups of prints are, once chance and the choice of words are allowed for.
 *
 * In the training speakers, two of one sex lie 0.25 apart or more, and most about 0.6. One speaker lies at most 0.12
 * from themselves through another microphone, in a noisy room, or eight semitones higher.
 */
import { sum } from '../numerics/statistics.ts'
import { haveTimbre, meanSpectrum, semitonesOf, spectralDistance, type VoicePrint } from './voice-print.ts'

export const SAME_VOICE = 0.13
export const OTHER_VOICE = 0.2

/** Words said on their own differ more than equally long parts of running speech do. */
const ITEM_MARGIN = 2
/** A speaker's prints of different words scatter by at least this share of what is expected. */
const LEAST_VARIETY = 0.7

export interface Voice {
  hasTimbre: boolean
  spectrum: Float32Array
  /** Re 1 Hz. */
  semitones: number
  /** The part of a spectral distance that is expected from having only so many prints. */
  chance: number
  /** The further part that is expected if the prints are repetitions of one item, whose sounds never even out. */
  wording: number
}

/** The expected spectral distance of a print from its speaker's mean, as fitted to the training speakers. */
export const expectedSpread = ({ frames }: VoicePrint): number => 0.01 + 9 / (frames + 6)

/**
 * The voice of each group. Prints that vary within their groups less than a speaker's do are taken for repetitions,
 * and so is a print that stands alone.
 */
export function voicesOf(groups: VoicePrint[][]): Voice[] {
  const means = groups.map((prints) => {
    const weights = prints.map((print) => 1 / expectedSpread(print))
    const weight = sum(weights)
    const spectrum = meanSpectrum(
      prints.map((print) => print.spectrum),
      (index) => weights[index],
    )
    const semitones = sum(prints.map(({ f0Hz }, index) => weights[index] * semitonesOf(f0Hz))) / weight
    const scatter = sum(prints.map((print, index) => weights[index] * spectralDistance(print.spectrum, spectrum)))
    return { spectrum, semitones, weight, scatter, prints: prints.length }
  })
  const freedom = sum(means.map(({ prints }) => prints - 1))
  const variety = freedom > 0 ? sum(means.map(({ scatter }) => scatter)) / freedom : 1
  return means.map(({ spectrum, semitones, weight, prints }, group) => ({
    hasTimbre: haveTimbre(groups[group]),
    spectrum,
    semitones,
    chance: variety / weight,
    wording: (Math.max(ITEM_MARGIN * (1 - variety / LEAST_VARIETY), prints === 1 ? 0.5 : 0) * prints) / weight,
  }))
}

/** By the spectrum alone. Without `ofAnyWords`, it is what remains even if each group repeats an item of its own. */
export function timbreDistance(a: Voice, b: Voice, ofAnyWords = false): number {
  return spectralDistance(a.spectrum, b.spectrum) - a.chance - b.chance - (ofAnyWords ? 0 : a.wording + b.wording)
}

/**
 * F0 adds little, since one speaker's tones or moods may lie an octave apart. Where there is nothing else, four and a
 * half semitones make another voice.
 */
export function voiceDistance(a: Voice, b: Voice, ofAnyWords = false): number {
  const squared = (a.semitones - b.semitones) ** 2
  return a.hasTimbre && b.hasTimbre ? timbreDistance(a, b, ofAnyWords) + Math.min(0.06, squared / 400) : squared / 100
}
