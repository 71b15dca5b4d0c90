/** Holds a learner's decisions against a person's labels. */
import { alignItems } from '../annotation/agreement/align-items.ts'
import { labelAgreement, type LabelPair } from '../annotation/agreement/label-agreement.ts'
import type { Item } from '../annotation/tier.ts'
import { draftsOf, labelsOf, type Decision } from './learner.ts'
import type { Span } from './passage.ts'
import { labelsAtPlaces } from './places.ts'
import type { Scheme } from './scheme.ts'

/** A point that is placed in time is right if it lies this near the person's. */
export const TOLERANCE_SECONDS = 0.05

export interface LearnerAgreement {
  /** The share of equal labels, among the places where either has one. */
  share: number
  /** Cohen's, by unit with "no label" as a label, or by point. */
  kappa: number | null
}

export interface ComparedPair extends LabelPair {
  /** Of the learner's label, which is the `second`. */
  confidence?: number
}

/** What stands at a place, beside what the learner thinks of it. */
export interface Judgement extends Span {
  present: Item[]
  probability: number
  /** The likeliest choice that differs from what is there. */
  other?: { items: Item[]; confidence: number }
}

export function judge(decisions: Decision[], labels: Item[], scheme: Scheme): Judgement[] {
  const places = decisions.map(({ place }) => place)
  const { byPlace, strays } = labelsAtPlaces(places, labels, scheme)
  const atPlaces = decisions.map(({ place, choices }, at): Judgement => {
    const present = byPlace[at]
    const isPresent = ({ items }: { items: Item[] }): boolean => labelsOf(items) === labelsOf(present)
    const { start, end } = scheme.kind === 'units' ? place : (present.at(0) ?? place)
    const probability = choices.find(isPresent)?.confidence ?? 0
    return { start, end, present, probability, other: choices.find((choice) => !isPresent(choice)) }
  })
  const unexpected = strays.map((item) => {
    return { start: item.start, end: item.end, present: [item], probability: 0, other: { items: [], confidence: 1 } }
  })
  return [...atPlaces, ...unexpected].sort((a, b) => a.start - b.start)
}

export function comparedPairs(decisions: Decision[], labels: Item[], scheme: Scheme): ComparedPair[] {
  if (scheme.kind !== 'units') {
    const exact = decisions.flatMap(({ choices: [{ items, confidence }] }) => items.map(() => confidence))
    const drafts = draftsOf(decisions, 'point').map((draft, at) => ({ ...draft, confidence: exact[at] }))
    return alignItems(labels, drafts, 'point', TOLERANCE_SECONDS).map(({ first, second }) => ({
      first: first?.text ?? '',
      second: second?.text ?? '',
      confidence: second?.confidence,
    }))
  }
  const places = decisions.map(({ place }) => place)
  return labelsAtPlaces(places, labels, scheme).byPlace.map((present, at) => {
    const [{ items, confidence }] = decisions[at].choices
    return { first: labelsOf(present), second: labelsOf(items), confidence }
  })
}

export function agreementOf(pairs: LabelPair[]): LearnerAgreement {
  const labelled = pairs.filter(({ first, second }) => first !== '' || second !== '')
  return { share: labelAgreement(labelled).observed, kappa: labelAgreement(pairs).kappa }
}
