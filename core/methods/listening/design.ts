import { phrase } from '../../output/message.ts'

export const DESIGNS = ['ab', 'xab', 'similarity'] as const
export type Design = (typeof DESIGNS)[number]

/** Stands for the reference where a condition's index is expected. */
export const REFERENCE = -1

export const MOST_CONDITIONS = 6
/** Of one test's sounds, which live in the project file. */
export const MOST_MEGABYTES = 200

export const DEFAULT_SCALE = [phrase('very different'), phrase('similar'), phrase('no difference')]

export const DEFAULT_QUESTIONS: Record<Design, string> = {
  ab: phrase('Which sounds more natural?'),
  xab: phrase('Which is more like X?'),
  similarity: phrase('How alike are the two in tone and intonation?'),
}

export interface TestPlan {
  design: Design
  question: string
  /** The points of a similarity rating, which count from 0. Empty for the other designs. */
  scale: string[]
  /** Their names. Everything else refers to a condition by its index here. */
  conditions: string[]
  /** The name of what is heard as X, or of what each condition is rated against. */
  reference: string | null
  items: number
  itemsPerListener: number
  /** Each trial comes a second time, with A and B exchanged. */
  swappedRepeats: boolean
  seed: number
}

/** What is heard as A and as B. In a similarity rating one of them is the reference. */
export interface Trial {
  item: number
  a: number
  b: number
}

/** A rating is a point of the scale. Otherwise these are the choices, the last only in XAB. */
export const [CHOSE_A, CHOSE_B, NO_PREFERENCE] = [0, 1, 2]

export interface Answer extends Trial {
  listener: string
  /** In that listener's order, from 0. */
  position: number
  choice: number
  replays: number
  /** From the end of the first hearing to the answer. */
  responseSeconds: number
  /** ISO 8601, in UTC. */
  answeredAt: string
}

/** What the listener's screen knows of an answer. */
export type Reply = Pick<Answer, 'position' | 'choice' | 'replays' | 'responseSeconds'>

export type Pair = [first: number, second: number]

export function choiceCount({ design, scale }: Pick<TestPlan, 'design' | 'scale'>): number {
  return { ab: 2, xab: 3, similarity: scale.length }[design]
}

export function pairsAmong(conditions: number): Pair[] {
  const indices = Array.from({ length: conditions }, (_, index) => index)
  return indices.flatMap((first) => indices.slice(first + 1).map((second): Pair => [first, second]))
}

/** The pairs in which each item is heard. */
export function heardPairs(design: Design, conditions: number): Pair[] {
  if (design !== 'similarity') return pairsAmong(conditions)
  return Array.from({ length: conditions }, (_, condition): Pair => [REFERENCE, condition])
}

export function trialCount(
  plan: Pick<TestPlan, 'design' | 'conditions' | 'itemsPerListener' | 'swappedRepeats'>,
): number {
  return heardPairs(plan.design, plan.conditions.length).length * plan.itemsPerListener * (plan.swappedRepeats ? 2 : 1)
}

/** The conditions that a trial plays, in order. */
export function soundsOf(design: Design, { a, b }: Trial): number[] {
  return design === 'xab' ? [REFERENCE, a, b] : [a, b]
}

/** Every version of an item that is stored, the reference first. */
export function storedConditions({ reference, conditions }: TestPlan): number[] {
  return [...(reference === null ? [] : [REFERENCE]), ...conditions.keys()]
}

export function conditionName(plan: TestPlan, condition: number): string {
  return condition === REFERENCE ? (plan.reference ?? '') : plan.conditions[condition]
}

/** Undefined for no preference. */
export function preferredIn({ a, b, choice }: Answer): number | undefined {
  return choice === CHOSE_A ? a : choice === CHOSE_B ? b : undefined
}

export function ratedIn({ a, b }: Trial): number {
  return a === REFERENCE ? b : a
}

/** A stretch of speech that is heard in every condition. */
export interface TestItem {
  recordingId: number
  recording: string
  speaker: string
  start: number
  end: number
}
