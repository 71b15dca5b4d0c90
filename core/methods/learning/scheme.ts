/** What kind of tier the examples hold, and what the other tiers have to offer. */
import { alignItems } from '../annotation/agreement/align-items.ts'
import { firstIndexWhere } from '../annotation/find-items.ts'
import type { Item, TierType } from '../annotation/tier.ts'
import { countsOf } from '../numerics/counts.ts'
import { sum } from '../numerics/statistics.ts'
import { middleOf, type Example } from './passage.ts'

/** Labels go on `units` of another tier, are placed freely in `time`, or are changes to the X-JToBI `rules`' draft. */
export const KINDS = ['units', 'time', 'rules'] as const
export const PLACES = ['middle', 'end', 'start'] as const

export interface Scheme {
  kind: (typeof KINDS)[number]
  type: TierType
  /** The tier whose items bear the labels, and where in them the points stand. */
  unitTier: string
  place: (typeof PLACES)[number]
  /** Decoding keeps to the X-JToBI tone network. */
  hasNetwork: boolean
  /** The labels of the rules' drafts. */
  ruleLabels: string[]
  /** The other tiers that are read, each with the labels that are told apart. */
  inputs: { tier: string; labels: string[] }[]
}

/** How far a labeller's point may lie from the rules' point that it stands for. */
export const RULE_REACH_SECONDS = 0.15
/** A point this near a unit's edge or middle was put there. */
const AT_PLACE_SECONDS = 0.012
const LEAST_FIT = { units: 0.75, rules: 0.6, starred: 0.3 }
const MOST_INPUT_LABELS = 12
const LEAST_INPUT_COUNT = 5
/** Where several tiers fit alike, the larger units win: breaks stand at the ends of words, which end syllables too. */
const UNIT_ORDER = ['phrase', 'word', 'syllable', 'mora']

const TIME_OF = { middle: middleOf, end: ({ end }: Item) => end, start: ({ start }: Item) => start }

function commonest(items: Item[], most: number, least: number): string[] {
  return [...countsOf(items.map(({ text }) => text))]
    .filter(([, count]) => count >= least)
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([text]) => text)
}

function countAtPlace({ labels, tiers }: Example, unitTier: string, place: Scheme['place'], type: TierType): number {
  const units = tiers.get(unitTier) ?? []
  return labels.filter((label) => {
    const time = middleOf(label)
    const unit = units.at(firstIndexWhere(units, (it) => TIME_OF[place](it) >= time - AT_PLACE_SECONDS))
    if (!unit || unit.end === unit.start || TIME_OF[place](unit) > time + AT_PLACE_SECONDS) return false
    return type === 'point' || Math.abs(unit.start - label.start) <= 2 * AT_PLACE_SECONDS
  }).length
}

/**
 * Undefined for intervals that are the units of no other tier.
 * @param inputTiers the other tiers that may be read
 */
export function schemeOf(
  examples: Example[],
  { type, hasNetwork }: Pick<Scheme, 'type' | 'hasNetwork'>,
  inputTiers: string[],
): Scheme | undefined {
  const labels = examples.flatMap((example) => example.labels)
  const shareOf = (count: (example: Example) => number): number => sum(examples.map(count)) / labels.length
  const inputs = inputTiers.map((tier) => {
    const items = examples.flatMap(({ tiers }) => tiers.get(tier) ?? [])
    return { tier, labels: commonest(items, MOST_INPUT_LABELS, LEAST_INPUT_COUNT) }
  })
  const plain: Scheme = {
    kind: 'units',
    type,
    unitTier: 'syllable',
    place: 'middle',
    hasNetwork,
    ruleLabels: [],
    inputs,
  }

  const fromRules = ({ rules = [], labels }: Example): number =>
    alignItems(rules, labels, 'point', RULE_REACH_SECONDS).filter(({ first, second }) => first && second).length
  if (type === 'point' && shareOf(fromRules) >= LEAST_FIT.rules) {
    const drafts = examples.flatMap(({ rules = [] }) => rules)
    return { ...plain, kind: 'rules', ruleLabels: commonest(drafts, Infinity, 1) }
  }

  const unitTiers = new Set([...UNIT_ORDER.filter((tier) => inputTiers.includes(tier)), ...inputTiers])
  const fits = [...unitTiers].flatMap((unitTier) =>
    (type === 'point' ? PLACES : (['middle'] as const)).map((place) => ({
      unitTier,
      place,
      share: shareOf((example) => countAtPlace(example, unitTier, place, type)),
    })),
  )
  const enough = Math.max(LEAST_FIT.units, ...fits.map(({ share }) => share - 0.05))
  const fit = fits.find(({ share }) => share >= enough)
  if (fit) return { ...plain, unitTier: fit.unitTier, place: fit.place }
  // A starred tone belongs to a syllable, wherever in it the labeller puts it.
  const starred = labels.filter(({ text }) => text.includes('*')).length
  if (starred >= LEAST_FIT.starred * labels.length) return plain
  return type === 'point' ? { ...plain, kind: 'time' } : undefined
}
