/**
 * Finds a low and a high voice, such as a man's and a woman's, among the passages that are given to one speaker.
 * F0 proposes the division and the spectrum must confirm it, since one speaker's tones or moods divide by F0 too.
 */
import { median } from 'd3-array'
import { mean, sum } from '../numerics/statistics.ts'
import type { Passage } from './passages.ts'
import { expectedSpread, SAME_VOICE, timbreDistance, voicesOf } from './voice-distance.ts'
import { haveTimbre, semitonesOf, spectralDistance, type VoicePrint } from './voice-print.ts'

export const LEAST_GAP_SEMITONES = 5
/** The gap over the root mean square deviation within the voices. Halving one bell curve gives 2.7. */
const LEAST_SEPARATION = 3
/** A voice has at least so many passages, and five seconds of clear voicing. */
const FEWEST = { passages: 3, frames: 250 }
/** If this share of the passages glides across the middle of the gap, and this far beyond, one voice spans it. */
const CROSSING = { share: 0.2, semitones: 1 }
const PASSES = 3
/** In the units of log likelihood. */
const [MOST_EVIDENCE_A_FRAME, CHANGE] = [0.4, { cost: 5, seconds: 0.5 }]
/** Without a spectrum to confirm it, only a cut between men's and women's usual F0 is believed. */
const BETWEEN_SEXES_HZ = [130, 190]
/** No passage is surer than this many semitones, or this share of the spectral distance between the voices. */
const LEAST_DEVIATION = { semitones: 1.5, share: 0.1 }

export const LOW = 0
export const HIGH = 1
export type VoiceNumber = typeof LOW | typeof HIGH

export interface TwoVoices {
  /** For each recording, of each passage. */
  voices: VoiceNumber[][]
  /** The median of the low and of the high voice. */
  f0Hz: [number, number]
}

const sides = <Value>(values: Value[], voices: VoiceNumber[]): Value[][] =>
  [LOW, HIGH].map((voice) => values.filter((_, index) => voices[index] === voice))

/** The cut that two normal distributions of one variance fit best (minimum-error thresholding), however unequal their shares. */
function dividedByF0(semitones: number[], [lowestCut, highestCut]: number[]): VoiceNumber[] {
  const sorted = semitones.toSorted((a, b) => a - b)
  const [count, total, squares] = [sorted.length, sum(sorted), sum(sorted.map((it) => it ** 2))]
  let [lowTotal, least, cut] = [0, Infinity, Infinity]
  for (let low = 1; low <= count - FEWEST.passages; low++) {
    lowTotal += sorted[low - 1]
    const [high, share] = [count - low, low / count]
    if (low < FEWEST.passages || (total - lowTotal) / high - lowTotal / low < LEAST_GAP_SEMITONES) continue
    if (sorted[low] < lowestCut || sorted[low - 1] > highestCut) continue
    const variance = (squares - lowTotal ** 2 / low - (total - lowTotal) ** 2 / high) / count
    const cost = Math.log(variance + 0.1) / 2 - share * Math.log(share) - (1 - share) * Math.log(1 - share)
    if (cost < least) [least, cut] = [cost, sorted[low]]
  }
  return semitones.map((it) => (it < cut ? LOW : HIGH))
}

/** For each value, the log likelihood ratio of the high voice to the low, under normal distributions of one variance. */
function evidenceIn(values: number[], voices: VoiceNumber[], leastDeviation: number): number[] {
  const means = sides(values, voices).map(mean)
  const variance = mean(values.map((value, index) => (value - means[voices[index]]) ** 2)) + leastDeviation ** 2
  return values.map((value) => ((value - means[LOW]) ** 2 - (value - means[HIGH]) ** 2) / (2 * variance))
}

/** Lets the spectrum overrule F0 where that is in doubt, as in a man's exclamation or a woman's creak. */
function evidenceOf(prints: VoicePrint[], semitones: number[], voices: VoiceNumber[]): number[] {
  const [low, high] = voicesOf(sides(prints, voices)).map(({ spectrum }) => spectrum)
  const leanings = prints.map(({ spectrum }) => spectralDistance(spectrum, low) - spectralDistance(spectrum, high))
  const byF0 = evidenceIn(semitones, voices, LEAST_DEVIATION.semitones)
  const bySpectrum = evidenceIn(leanings, voices, 2 * LEAST_DEVIATION.share * spectralDistance(low, high))
  const typical = mean(prints.map(expectedSpread))
  return prints.map((print, at) => {
    const evidence = byF0[at] + (bySpectrum[at] * typical) / expectedSpread(print)
    // A few frames may all be creak, or an octave off.
    return Math.sign(evidence) * Math.min(Math.abs(evidence), MOST_EVIDENCE_A_FRAME * print.frames)
  })
}

/** The Viterbi path, where a change of voice costs more the shorter the gap before the passage. */
function likeliestVoices(evidence: number[], gapsSeconds: number[]): VoiceNumber[] {
  const costs = gapsSeconds.map((gap) => CHANGE.cost * Math.exp(-gap / CHANGE.seconds))
  const leads: number[] = []
  evidence.forEach((own, at) => leads.push(own + Math.max(-costs[at], Math.min(costs[at], leads[at - 1] ?? 0))))
  const voices = Array<VoiceNumber>(leads.length)
  for (let at = leads.length - 1; at >= 0; at--)
    voices[at] = Math.abs(leads[at]) < (costs[at + 1] ?? 0) ? voices[at + 1] : leads[at] > 0 ? HIGH : LOW
  return voices
}

const isVoice = (prints: VoicePrint[]): boolean =>
  prints.length >= FEWEST.passages && sum(prints.map(({ frames }) => frames)) >= FEWEST.frames

/** @param recordings the passages of each, in time order */
export function findTwoVoices(recordings: Passage[][]): TwoVoices | undefined {
  const prints = recordings.flat()
  const gaps = recordings.flatMap((own) => own.map(({ start }, at) => start - (own[at - 1]?.end ?? -Infinity)))
  const semitones = prints.map(({ f0Hz }) => semitonesOf(f0Hz))
  const hasTimbre = haveTimbre(prints)
  let voices = dividedByF0(semitones, hasTimbre ? [-Infinity, Infinity] : BETWEEN_SEXES_HZ.map(semitonesOf))
  for (let pass = 0; pass <= PASSES; pass++) {
    if (!sides(prints, voices).every(isVoice)) return undefined
    if (hasTimbre && pass < PASSES) voices = likeliestVoices(evidenceOf(prints, semitones, voices), gaps)
  }
  const centres = sides(semitones, voices).map((own) => median(own) ?? NaN)
  const gap = centres[HIGH] - centres[LOW]
  // The median deviation is not swayed by passages that were heard an octave off.
  const deviation = 1.48 * (median(semitones, (value, index) => Math.abs(value - centres[voices[index]])) ?? 0)
  const [low, high] = voicesOf(sides(prints, voices))
  if (gap < Math.max(LEAST_GAP_SEMITONES, LEAST_SEPARATION * deviation)) return undefined
  if (hasTimbre && timbreDistance(low, high) < SAME_VOICE) return undefined
  const middle = mean(centres)
  const crossing = prints.filter(
    (it, at) => Math.abs(it.riseSemitones) / 2 > Math.abs(semitones[at] - middle) + CROSSING.semitones,
  )
  if (crossing.length >= CROSSING.share * prints.length) return undefined
  let next = 0
  const ofRecordings = recordings.map(({ length }) => voices.slice(next, (next += length)))
  return { voices: ofRecordings, f0Hz: [2 ** (centres[LOW] / 12), 2 ** (centres[HIGH] / 12)] }
}
