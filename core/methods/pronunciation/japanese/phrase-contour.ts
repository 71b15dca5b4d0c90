/**
 * How well the pitch of moras fits an accent phrase. The phrase rises from its first mora to its second, stays high, and
 * falls over the two moras after its accent. Only steps from one mora to the next are compared, so register and declination
 * matter little.
 */
import { pointsIn, type Melody } from '../../annotation/xjtobi/draft/melody.ts'
import type { Span } from '../../annotation/xjtobi/spans.ts'
import { mean } from '../../numerics/statistics.ts'

export const C = { from: 0.5, initial: 0.4, heavy: 0.7, second: 0.9, first: 0.9, peak: 1.05, after: 0.55, after2: 0.1, drift: 0.03, spread: 0.15, grow: 0.25, edge: 0.1, range: 2, weight: 1, other: 5, nu: 4, last: 2 }

export interface PitchedMora {
  /** In the speaker's pitch range, from any origin; NaN without usable F0. */
  height: number
  /** The second half of a heavy syllable. */
  isDependent: boolean
  /** Before a pause, where a boundary pitch movement may hide the phrase's own tones. */
  isFinal: boolean
}

/** The pitch late in each mora, where its target is reached. */
export function heightsOf(moras: Span[], melody: Melody): number[] {
  const semitones = moras.map((mora) => {
    const points = pointsIn(melody, mora)
    return points.length < 2 ? NaN : mean(points.slice(Math.floor(C.from * points.length)).map((it) => it.semitones))
  })
  const heard = semitones.filter((it) => !Number.isNaN(it))
  const centre = mean(heard)
  // A few moras say little about the range, so a usual spread counts as some more.
  const variance = (heard.reduce((sum, it) => sum + (it - centre) ** 2, 0) + 5 * 3 ** 2) / (heard.length + 5)
  return semitones.map((it) => it / (C.range * Math.sqrt(variance)))
}

/** The expected height of each mora, from 0 for low to 1 for high. */
export function levelsOf(moras: PitchedMora[], accent: number): number[] {
  return moras.map((_, i) => {
    const place = i + 1
    const drift = C.drift * i
    if (accent > 0 && place > accent) return ([C.after, C.after2][place - accent - 1] ?? 0) - drift
    if (place === 1) return accent === 1 ? C.first : moras.at(1)?.isDependent ? C.heavy : C.initial
    return (place === accent ? C.peak : place === 2 ? C.second : 1) - drift
  })
}

/** The negative log density of Student's t, whose tails forgive a wrong F0 or boundary. Large steps vary more. */
export function stepCost(heard: number, expected: number, slack = 0): number {
  const spread = C.spread + C.grow * Math.abs(expected) + slack
  return C.weight * (Math.log(spread) + ((C.nu + 1) / 2) * Math.log1p(((heard - expected) / spread) ** 2 / C.nu))
}

/** Of the steps inside a phrase. */
export function contourCost(moras: PitchedMora[], levels: number[]): number {
  let [cost, previous] = [0, -1]
  moras.forEach(({ height, isFinal }, i) => {
    if (Number.isNaN(height)) return
    if (previous >= 0) cost += stepCost(height - moras[previous].height, levels[i] - levels[previous], isFinal ? C.edge * C.last : 0)
    previous = i
  })
  return cost
}
