/**
 * Where the tones of any tier lie. Their labels and order in each breath group are given. Each label keeps to a
 * landmark, from which a regression gives its distance in syllables, as Koriyama, Nose and Kobayashi's does in moras.
 */
import { z } from 'zod'
import type { Item } from '../../annotation/tier.ts'
import type { Span } from '../../annotation/xjtobi/spans.ts'
import { mean } from '../../numerics/statistics.ts'
import { indexNearest } from '../contexts/hierarchy.ts'
import { byGroup, speechFrame } from '../contexts/speech-frame.ts'
import { positionAt, timeAt } from '../mora-position.ts'
import { tierTones, withTierTones } from '../tier-tones.ts'
import type { RecordingLabels } from '../units.ts'
import { SHORTEST_UNIT_SECONDS } from './predict-tones.ts'
import { fitRegression, regressionValue } from './regression.ts'
import { spaceTimes } from './space-times.ts'
import { coefficient, count, type Regression } from './timing-model.ts'

/**
 * The edges of the breath group; the start of the matching accent's syllable, the second H going with the second
 * accent; and, for a tone that keeps to none of these, the start of the syllable in which it was labelled.
 */
export const TIER_LANDMARKS = ['start', 'end', 'accent', 'syllable'] as const
export type TierLandmark = (typeof TIER_LANDMARKS)[number]

/** The commonest tone first. Features are `first`, `last`, `before`, `after`, and `accent:`, `follows:` or `precedes:` with a label. */
export type TierTiming = ({ tone: string; landmark: TierLandmark } & Regression<string>)[]

export const tierTimingSchema: z.ZodType<TierTiming> = z.array(
  z.object({
    ...{ tone: z.string(), landmark: z.enum(TIER_LANDMARKS), intercept: coefficient, tones: count },
    weights: z.record(z.string(), coefficient),
  }),
)

/** A rarer label has no landmark but its syllable, and a rarer feature no weight. */
const FEWEST_CASES = 10
const MOST_CASES = 2000
const MOST_FEATURES = 24
/** A tone that strays further on average does not keep to a landmark. */
const LOOSEST_SYLLABLES = 0.75
/** More room than this on one side of a tone makes no difference. */
const MOST_ROOM_SYLLABLES = 4

export interface ToneExample extends Span {
  tone: string
  /** Of its breath group. */
  syllables: Item[]
  /** In syllables from the first. */
  position: number
  landmarks: Record<TierLandmark, number | undefined> & { syllable: number }
  /** What holds whatever the landmark is. */
  flags: string[]
  /** The syllables of the accents. */
  accents: number[]
}

function groupExamples(tones: Item[], syllables: Item[], accentLabels: Item[]): ToneExample[] {
  const accents = accentLabels.map(({ start }) => indexNearest(syllables, start))
  const totals = Map.groupBy(tones, ({ text }) => text)
  const seen = new Map<string, number>()
  return tones.map(({ start, end, text }, at) => {
    const [rank, total] = [seen.get(text) ?? 0, totals.get(text)?.length ?? 1]
    seen.set(text, rank + 1)
    const match = Math.floor(((rank + 0.5) * accents.length) / total)
    const flags = [
      rank === 0 && 'first',
      rank === total - 1 && 'last',
      match < accents.length && `accent:${accentLabels[match].text.trim()}`,
      at > 0 && `follows:${tones[at - 1].text}`,
      at < tones.length - 1 && `precedes:${tones[at + 1].text}`,
    ]
    return {
      ...{ start, end, tone: text, syllables, accents, position: positionAt(syllables, start) },
      landmarks: { start: 0, end: syllables.length, accent: accents[match], syllable: indexNearest(syllables, start) },
      flags: flags.filter((flag) => flag !== false),
    }
  })
}

/** One for each tone, or none where a breath group with tones has no syllables. */
export function toneExamples(labels: RecordingLabels, tier: string): ToneExample[] {
  const { groups, sources } = speechFrame(labels, tier)
  const all = [tierTones(labels, tier), sources.syllables, sources.otherTones]
  const [tones, syllables, accents] = all.map((items) => byGroup(groups, items))
  if (tones.some((own, at) => own.length > 0 && syllables[at].length === 0)) return []
  return tones.flatMap((own, at) => groupExamples(own, syllables[at], accents[at]))
}

function featuresOf(
  { flags, accents, syllables }: ToneExample,
  place: number,
  names: string[],
): Record<string, number> {
  const room = {
    before: place - (accents.findLast((accent) => accent < place) ?? -1) - 1,
    after: (accents.find((accent) => accent > place) ?? syllables.length) - place - 1,
  }
  const valueOf = (name: string): number =>
    name === 'before' || name === 'after'
      ? Math.max(0, Math.min(MOST_ROOM_SYLLABLES, room[name]))
      : Number(flags.includes(name))
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]))
}

function landmarkFor(examples: ToneExample[]): TierLandmark {
  const strayOf = (landmark: TierLandmark): number => {
    const offsets = examples.flatMap(({ position, landmarks: { [landmark]: place } }) =>
      place === undefined ? [] : position - place,
    )
    if (offsets.length < Math.max(FEWEST_CASES, examples.length / 2)) return Infinity
    const usual = mean(offsets)
    return mean(offsets.map((offset) => Math.abs(offset - usual)))
  }
  const ranked = (['start', 'end', 'accent'] as const).map((landmark) => ({ landmark, stray: strayOf(landmark) }))
  const [best] = ranked.filter(({ stray }) => stray <= LOOSEST_SYLLABLES).sort((a, b) => a.stray - b.stray)
  return best?.landmark ?? 'syllable'
}

const commonestFirst = <Member>(groups: Map<string, Member[]>): [string, Member[]][] =>
  [...groups].sort(([, a], [, b]) => b.length - a.length)

/** Undefined without examples. */
export function trainTierTiming(all: readonly ToneExample[]): TierTiming | undefined {
  if (all.length === 0) return undefined
  return commonestFirst(Map.groupBy(all, ({ tone }) => tone)).map(([tone, own]) => {
    const examples = own.filter((_, at) => at % Math.ceil(own.length / MOST_CASES) === 0)
    const landmark = landmarkFor(examples)
    const flags = commonestFirst(
      Map.groupBy(
        examples.flatMap(({ flags }) => flags),
        String,
      ),
    )
      .filter(([, { length }]) => length >= FEWEST_CASES)
      .slice(0, MOST_FEATURES)
    const names = ['before', 'after', ...flags.map(([flag]) => flag)]
    const cases = examples.flatMap((example) => {
      const place = example.landmarks[landmark]
      return place === undefined
        ? []
        : { features: featuresOf(example, place, names), target: example.position - place }
    })
    return { tone, landmark, ...fitRegression(cases) }
  })
}

/** A tone that training never met, or that lacks its landmark, stands in the middle of its syllable. */
export function withPredictedTierTones(
  labels: RecordingLabels,
  tier: string,
  timing: TierTiming,
): RecordingLabels | undefined {
  const examples = toneExamples(labels, tier)
  if (examples.length === 0) return undefined
  const rules = new Map(timing.map((rule) => [rule.tone, rule]))
  const items = [...Map.groupBy(examples, ({ syllables }) => syllables)].flatMap(([syllables, own]) => {
    const [start, end] = [syllables[0].start, syllables[syllables.length - 1].end]
    const wanted = own.map((example) => {
      const rule = rules.get(example.tone)
      const place = rule && example.landmarks[rule.landmark]
      if (!rule || place === undefined) return timeAt(syllables, example.landmarks.syllable + 0.5) - start
      return (
        timeAt(syllables, place + regressionValue(rule, featuresOf(example, place, Object.keys(rule.weights)))) - start
      )
    })
    const gap = Math.min(SHORTEST_UNIT_SECONDS, (end - start) / own.length)
    return spaceTimes(wanted, gap, end - start).map((time, at) => ({
      start: start + time,
      end: start + time,
      text: own[at].tone,
    }))
  })
  return withTierTones(labels, tier, items)
}
