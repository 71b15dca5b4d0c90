import { parseDefinition } from '../parse-definition.ts'
import { isUnknown, phoneReader } from './phone-reader.ts'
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

/** Each label of a phone tier, with its count. */
export type LabelCounts = Map<string, number>

export interface Fit {
  set: PhoneSet
  /** Of the labels that are no pause. */
  knownShare: number
  hasNucleus: boolean
  hasHallmark: boolean
  /** The labels' length in the set's symbols and in marks, and the phones that it lacks. Repeats count for less. */
  symbols: number
  marks: number
  unknown: number
}

export function fitOf(labels: LabelCounts, set: PhoneSet): Fit {
  const reader = phoneReader(set)
  const hallmarks = set.hallmarks.map((label) => canonicalLabel(label, set))
  const fit = { set, knownShare: 1, hasNucleus: false, hasHallmark: false, symbols: 0, marks: 0, unknown: 0 }
  let [known, total] = [0, 0]
  for (const [label, count] of labels) {
    const phones = reader.read(label).filter((phone) => phone.kind !== 'pause')
    if (phones.length === 0) continue
    // A rare label that only one set knows is better evidence than many repeats of a label that all sets share.
    const weight = Math.log1p(count)
    for (const phone of phones) {
      if (isUnknown(phone)) fit.unknown += weight
      else fit.symbols += weight * phone.symbolCount
      fit.marks += weight * phone.markCount
      fit.hasNucleus ||= phone.kind === 'nucleus'
      fit.hasHallmark ||= hallmarks.includes(phone.symbol)
    }
    total += count
    if (!phones.some(isUnknown)) known += count
  }
  return total > 0 ? { ...fit, knownShare: known / total } : fit
}

/** The cost of spelling the labels with the set, in nats. */
export function spellingCost(fit: Fit, symbolCost = symbolCostOf(fit)): number {
  return fit.symbols * symbolCost + fit.marks * MARK_COST + fit.unknown * UNKNOWN_COST
}

function symbolCostOf({ set, hasHallmark }: Fit): number {
  return Math.log(phoneReader(set).size) + (set.hallmarks.length > 0 && !hasHallmark ? NO_HALLMARK_COST : 0)
}

/** The fits that are good enough to be chosen, the best first. */
export function rankedFits(labels: LabelCounts, sets: PhoneSet[]): Fit[] {
  return sets
    .map((set) => fitOf(labels, set))
    .filter(({ hasNucleus, knownShare }) => hasNucleus && knownShare >= LEAST_KNOWN_SHARE)
    .sort((a, b) => spellingCost(a) - spellingCost(b))
}

/**
 * The set that spells the labels most briefly, so a small set made for them beats an alphabet that can spell anything.
 * Of equals, the first wins.
 */
export function guessPhoneSet(labels: LabelCounts, sets: PhoneSet[]): PhoneSet | undefined {
  return rankedFits(labels, sets).at(0)?.set
}

/** The labels that the set cannot read, each once, in the order first seen. */
export function unknownPhones(labels: Iterable<string>, set: PhoneSet): string[] {
  const reader = phoneReader(set)
  return [...new Set(labels)].filter((label) => reader.read(label).some(isUnknown))
}
