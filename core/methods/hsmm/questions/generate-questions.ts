import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import { contextOf } from '../contexts/catalogue.ts'
import { decodeValue, NO_UNIT_THERE } from '../contexts/label-values.ts'
import { TONE_LINK } from '../tier-tones.ts'
import type { Question, UnitKind } from '../units.ts'
import { contextQuestions } from './context-questions.ts'
import { UNIT_NOUNS } from './question-wording.ts'
import { tallyContexts } from './tally-contexts.ts'
import { phoneClasses, prosodicClasses } from './unit-classes.ts'

/** Growing a tree costs units × questions. */
const MOST_QUESTIONS = 1000
const FINEST_DETAIL = 14
/** The unit itself, then its neighbours. They come before all other contexts, since a tie goes to the earlier question. */
const PLAINEST_KEYS = ['c', 'l', 'r', 'll', 'rr']

const isOfTier = (name: string): boolean => name.includes(TONE_LINK)

function obscurityOf(key: string): number {
  return PLAINEST_KEYS.includes(key) ? PLAINEST_KEYS.indexOf(key) : PLAINEST_KEYS.length
}

/** Questions on whatever varies among the labels that `contextUnits` made, as finely as the limit allows. */
export function generateQuestions(
  labels: readonly string[],
  kind: UnitKind,
  phoneSets: readonly PhoneSet[],
): Question[] {
  const contexts = [...tallyContexts(labels)].flatMap(([key, tally]) => {
    const context = contextOf(key)
    return context ? { key, context, tally } : []
  })
  contexts.sort((a, b) => obscurityOf(a.key) - obscurityOf(b.key))
  const names = new Set(
    contexts.flatMap(({ context, tally }) => (context.kind === 'unit' ? [...tally.counts.keys()] : [])),
  )
  names.delete(NO_UNIT_THERE)
  const ofKind =
    kind === 'phone'
      ? { namesOuterUnits: false, classes: phoneClasses([...names].map(decodeValue), phoneSets) }
      : { namesOuterUnits: true, classes: prosodicClasses(kind === 'prosodic' && ![...names].some(isOfTier)) }

  for (let detail = FINEST_DETAIL; ; detail--) {
    const asking = { ...ofKind, noun: UNIT_NOUNS[kind], detail, labelCount: labels.length }
    const questions = contexts.flatMap(({ key, context, tally }) => contextQuestions(key, context, tally, asking))
    if (questions.length <= MOST_QUESTIONS || detail === 1) return questions.slice(0, MOST_QUESTIONS)
  }
}
