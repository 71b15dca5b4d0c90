import { parseDefinition } from '../parse-definition.ts'
import { phoneReader } from './phone-reader.ts'
import { canonicalLabel, type PhoneSet, phoneSetSchema } from './phone-set-schema.ts'

export { type PhoneSet, phoneSetSchema }

/** The share of the phones that a set must know to be considered. */
const LEAST_KNOWN_SHARE = 0.8
/** Costs in nats, beside the log of the set's size that each symbol costs. */
const MARK_COST = 1
const UNKNOWN_COST = 20
const NO_HALLMARK_COST = 2

/** Reads the text of a phone-set file. */
export function parsePhoneSet(text: string): PhoneSet {
  return parseDefinition(text, phoneSetSchema)
}

/** The cost of spelling the labels with the set's symbols; infinite if the set does not fit them. */
function spellingCost(labels: Map<string, number>, set: PhoneSet): number {
  const reader = phoneReader(set)
  const seen = new Set([...labels.keys()].flatMap((label) => reader.read(label).map((phone) => phone.symbol)))
  const hasNoHallmark = set.hallmarks.length > 0 && !set.hallmarks.some((label) => seen.has(canonicalLabel(label, set)))
  const symbolCost = Math.log(reader.size) + (hasNoHallmark ? NO_HALLMARK_COST : 0)
  let [cost, known, total, hasNucleus] = [0, 0, 0, false]
  for (const [label, count] of labels) {
    const phones = reader.read(label).filter((phone) => phone.kind !== 'pause')
    if (phones.length === 0) continue
    // A rare label that only one set knows is better evidence than many repeats of a label that all sets share.
    const weight = Math.log1p(count)
    for (const { kind, symbolCount, markCount } of phones) {
      cost += weight * (kind === 'unknown' ? UNKNOWN_COST : symbolCount * symbolCost + markCount * MARK_COST)
      hasNucleus ||= kind === 'nucleus'
    }
    total += count
    if (phones.every((phone) => phone.kind !== 'unknown')) known += count
  }
  return hasNucleus && known >= LEAST_KNOWN_SHARE * total ? cost : Infinity
}

/**
 * The set that spells the labels most briefly, so a small set made for them beats an alphabet that can spell anything.
 * Of equals, the first wins.
 *
 * @param labels each label of a phone tier, with its count
 */
export function guessPhoneSet(labels: Map<string, number>, sets: PhoneSet[]): PhoneSet | undefined {
  const costs = sets.map((set) => spellingCost(labels, set))
  const least = Math.min(...costs)
  return least < Infinity ? sets[costs.indexOf(least)] : undefined
}

/** The labels that the set cannot read, each once, in the order first seen. */
export function unknownPhones(labels: Iterable<string>, set: PhoneSet): string[] {
  const reader = phoneReader(set)
  return [...new Set(labels)].filter((label) => reader.read(label).some((phone) => phone.kind === 'unknown'))
}
