/**
 * How well the pitch of moras fits an accent phrase. The phrase rises from its first mora to its second, stays high, and
 * falls over the two or three moras after its accent. Only steps from one mora to the next are compared, so register and declination
 * matter little.
 */
import { pointsIn, type Melody } from '../../annotation/xjtobi/draft/melody.ts'
import type { Span } from '../../annotation/xjtobi/spans.ts'
import { mean, sum } from '../../numerics/statistics.ts'

// Heights are in pitch ranges, of two standard deviations each.
const RISE = 0.4
const FALL = 1.3
/** From the accented mora to the middle of the fall. */
const FALL_DELAY_MORAS = 1.4
const DECLINATION_PER_MORA = 0.05
/** The step up into a phrase that is accented on its first mora. */
const LIFT = 0.5
/** A phrase may be subdued, as after an accent, or emphatic. */
const SCALES = [0.35, 0.7, 1.2]
/** How far steps stray from the expected: inside a phrase, at its edges, and as a share of their own size. */
const SPREAD = { inside: 0.1, edge: 0.3, share: 0.35 }
const DEGREES_OF_FREEDOM = 4
/** A few moras say little about the range, so a usual deviation counts as some more. */
const USUAL = { semitones: 3, moras: 5 }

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
    return points.length < 2 ? NaN : mean(points.slice(points.length >> 1).map((it) => it.semitones))
  })
  const heard = semitones.filter((it) => !Number.isNaN(it))
  const centre = mean(heard)
  const variance =
    (heard.reduce((sum, it) => sum + (it - centre) ** 2, 0) + USUAL.moras * USUAL.semitones ** 2) /
    (heard.length + USUAL.moras)
  return semitones.map((it) => it / (2 * Math.sqrt(variance)))
}

/** The expected height of each mora and of one more, with 0 for the high plateau's start. */
function levelsOf(moras: PitchedMora[], accent: number): number[] {
  // The fall comes later where the voice is still rising, or the accented syllable is heavy.
  const centre = accent + FALL_DELAY_MORAS + (accent === 1 || moras.at(accent)?.isDependent ? 0.5 : 0)
  return Array.from({ length: moras.length + 1 }, (_, i) => {
    const fall = accent === 0 ? 0 : FALL / (1 + Math.exp(2 * (centre - (i + 1))))
    const lowering =
      i > 0
        ? i === 1 && accent !== 1
          ? RISE / 4
          : 0
        : RISE * (accent === 1 ? 0.4 : moras.at(1)?.isDependent ? 0.75 : 1.25)
    return -fall - lowering
  })
}

/** The negative log density of Student's t, whose tails forgive a wrong F0 or boundary. Large steps vary more. */
function stepCost(heard: number, expected: number, leastSpread: number): number {
  const spread = Math.sqrt(leastSpread ** 2 + (SPREAD.share * expected) ** 2)
  return (
    Math.log(spread) +
    ((DEGREES_OF_FREEDOM + 1) / 2) * Math.log1p(((heard - expected) / spread) ** 2 / DEGREES_OF_FREEDOM)
  )
}

/** A phrase with one accent, against its pitch. */
export interface Fit {
  /** Of the steps inside it. */
  cost: number
  /** The heights of its first and last moras with F0, and the steps that it is expected to add at its two boundaries. */
  edges?: { first: number; last: number; entry: number; exit: number }
}

export function fitOf(moras: PitchedMora[], accent: number): Fit {
  const levels = levelsOf(moras, accent)
  const heard = moras.map((_, i) => i).filter((i) => !Number.isNaN(moras[i].height))
  if (heard.length === 0) return { cost: 0 }
  const costs = SCALES.map((scale) =>
    sum(
      heard.slice(1).map((i, k) => {
        const before = heard[k]
        const expected = scale * (levels[i] - levels[before]) - DECLINATION_PER_MORA * (i - before)
        return stepCost(
          moras[i].height - moras[before].height,
          expected,
          moras[i].isFinal ? SPREAD.edge : SPREAD.inside * Math.sqrt(i - before),
        )
      }),
    ),
  )
  const [first, last] = [heard[0], heard[heard.length - 1]]
  const lift = LIFT * (accent === 1 ? 1 : moras.at(1)?.isDependent ? 0.5 : 0.1)
  const steps = {
    entry: lift + levels[first] - levels[0],
    exit: 0.7 * (levels[moras.length] - levels[last]) - DECLINATION_PER_MORA,
  }
  return {
    cost: softMinimum(costs) + Math.log(costs.length),
    edges: { first: moras[first].height, last: moras[last].height, ...steps },
  }
}

/** Of the step from one phrase into the next. */
export function joinCost({ edges: before }: Fit, { edges: after }: Fit): number {
  return before && after ? stepCost(after.first - before.last, before.exit + after.entry, SPREAD.edge) : 0
}

/** The cost of any one of several alternatives. */
export function softMinimum(costs: number[]): number {
  const least = Math.min(...costs)
  return least - Math.log(sum(costs.map((cost) => Math.exp(least - cost))))
}
