import { isXJToBITones } from '../../../methods/annotation/derived-tiers.ts'
import { PLAINLY_NAMED, roleByName } from '../../../methods/annotation/role-names.ts'
import { suitsRole, type Item, type Tier, type TierRole } from '../../../methods/annotation/tier.ts'
import { guessVocabulary, isKnownOn, type Vocabulary } from '../../../methods/annotation/vocabulary.ts'
import { splitJoinedTones } from '../../../methods/annotation/xjtobi/tones.ts'
import type { ImportPlan, PlannedTier } from './import-plan.ts'

/** An exported TextGrid keeps points of one time a nanosecond apart, for Praat's sake. */
const NUDGE_SECONDS = 1.5e-9
const FEWEST_LABELS_OF_ANOTHER_SCHEME = 3

function reunited(points: Item[]): Item[] {
  let time = -Infinity
  return points.map((point, index) => {
    if (index === 0 || point.start - points[index - 1].start > NUDGE_SECONDS) time = point.start
    return { ...point, start: time, end: time }
  })
}

function roleSuggestedBy({ nameInFile, type }: PlannedTier): TierRole | null {
  const named = roleByName(nameInFile)
  return named?.certainty === PLAINLY_NAMED && suitsRole(type, named.role) ? named.role : null
}

function* itemsOf(tiers: Tier[]): Generator<Item> {
  for (const { items } of tiers) yield* items
}

/** Bare digits are as often levels or counts, so they need a role or a name to be checked as break indices. */
function areBareDigits(namesakes: PlannedTier[]): boolean {
  const isBare = ({ text }: Item): boolean => /^\s*\d?\s*$/.test(text)
  return roleByName(namesakes[0].nameInFile)?.role !== 'break' && namesakes.every(({ items }) => items.every(isBare))
}

/** A tier keeps to its namesakes' vocabulary, so that its slips are found, unless it is plainly in another scheme. */
function vocabularyOf(
  tier: Tier,
  role: TierRole | null,
  shared: Vocabulary | undefined,
  all: Vocabulary[],
): Vocabulary | undefined {
  if (role !== 'tone' && role !== 'break') return shared
  const labels = new Set(tier.items.map(({ text }) => text).filter((text) => text.trim()))
  const unknownTo = (vocabulary?: Vocabulary): number =>
    [...labels].filter((text) => !vocabulary || !isKnownOn(tier.type, text, vocabulary)).length
  if (unknownTo(shared) < FEWEST_LABELS_OF_ANOTHER_SCHEME) return shared
  const own = guessVocabulary(tier, role, all)
  return unknownTo(shared) - unknownTo(own) >= FEWEST_LABELS_OF_ANOTHER_SCHEME ? own : shared
}

/** Gives tiers of one name and role a vocabulary, by all their labels, and takes joined tones apart. */
export function planVocabularies(plan: ImportPlan, vocabularies: Vocabulary[]): void {
  // A second labeller's tier has the vocabulary of the role that its name suggests.
  const tiers = plan.recordings.flatMap(({ corpus, tiers }) =>
    tiers.map((tier) => ({
      corpus,
      tier,
      role: tier.role ?? (tier.apart ? roleSuggestedBy(tier) : null),
    })),
  )
  const groups = Map.groupBy(tiers, ({ corpus, role, tier: { name, type } }) =>
    JSON.stringify([corpus, name, type, role]),
  )
  for (const group of groups.values()) {
    const namesakes = group.map(({ tier }) => tier)
    const [{ type }, { role }] = [namesakes[0], group[0]]
    const pooled = { type, items: itemsOf(namesakes) }
    const guess = guessVocabulary(pooled, role, vocabularies)
    const shared = role === null && guess?.role === 'break' && areBareDigits(namesakes) ? undefined : guess
    for (const tier of namesakes) {
      const vocabulary = vocabularyOf(tier, role, shared, vocabularies)?.name ?? null
      tier.vocabulary = vocabulary
      if (tier.type === 'point') tier.items = reunited(tier.items)
      if (isXJToBITones({ type: tier.type, vocabulary })) tier.items = splitJoinedTones(tier.items)
    }
  }
}
