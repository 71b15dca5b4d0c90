import { phrase } from '../../output/message.ts'
import { contrastsIn, type SoundLayout } from './sound-layout.ts'

/** These compare versions of the project's recordings. */
export const COMPARING_DESIGNS = ['ab', 'xab', 'similarity', 'best-worst'] as const
/** These play the sounds of a folder. Each sound is a condition, and there is one item. */
export const FOLDER_DESIGNS = ['identification', 'ax'] as const
export type ComparingDesign = (typeof COMPARING_DESIGNS)[number]
export type FolderDesign = (typeof FOLDER_DESIGNS)[number]
export type Design = ComparingDesign | FolderDesign

export const isFolderDesign = (design: Design): design is FolderDesign => design === 'identification' || design === 'ax'
export const hasReference = (design: Design): boolean => design === 'xab' || design === 'similarity'

/** Stands for the reference where a condition's index is expected. */
export const REFERENCE = -1

export const MOST_CONDITIONS = 6
/** Of one test's sounds, which live in the project file. */
export const MOST_MEGABYTES = 200
/** Of a condition, in characters. */
export const LONGEST_SHORT_NAME = 60
/** Silence at either end of a stored sound, which an output device may swallow as it starts or stops. */
export const MARGIN_SECONDS = 0.06

export const CONDITION_LIMITS: Record<ComparingDesign, [least: number, most: number]> = {
  ab: [2, MOST_CONDITIONS],
  xab: [2, MOST_CONDITIONS],
  similarity: [1, MOST_CONDITIONS],
  'best-worst': [3, 3],
}

export const DEFAULT_SCALE = [phrase('very different'), phrase('similar'), phrase('no difference')]

export const DEFAULT_QUESTIONS: Record<Design, string> = {
  ab: phrase('Which sounds more natural?'),
  xab: phrase('Which is more like X?'),
  similarity: phrase('How alike are the two in tone and intonation?'),
  'best-worst': phrase('Do the three differ in naturalness? If so, which is the best or the worst?'),
  identification: phrase('Which did you hear?'),
  ax: phrase('Are the two the same or different?'),
}

/** How the trials are given, whatever they play. */
export interface Procedure {
  /** All trials come once in each round. */
  rounds: number
  /** Trials before the first, which are not scored. */
  practice: number
  /** Trials between breaks; 0 for no break. */
  breakEvery: number
  mayReplay: boolean
  /** Of silence between the sounds of a trial. */
  gapSeconds: number
}

/** Also that of a test which was stored without one. */
export const PLAIN_PROCEDURE: Procedure = { rounds: 1, practice: 0, breakEvery: 0, mayReplay: true, gapSeconds: 0.52 }

/** A crossover needs many answers to each step, and d′ is defined for one hearing. */
export function defaultProcedure(design: Design): Procedure {
  if (!isFolderDesign(design)) return PLAIN_PROCEDURE
  return { rounds: design === 'ax' ? 5 : 10, practice: 4, breakEvery: 50, mayReplay: false, gapSeconds: 0.5 }
}

export interface TestPlan extends Procedure {
  design: Design
  question: string
  /** The points of a similarity rating, or the answers of an identification. They count from 0. */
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
  /** For the sounds of a folder. */
  layout?: SoundLayout
  /** For best and worst of three: in each item, the conditions that are the very same sound. */
  identicalPairs?: Pair[][]
}

/** What is heard as A, B and C. In a similarity rating A or B is the reference; in identification B repeats A, unheard. */
export interface Trial {
  item: number
  a: number
  b: number
  c?: number
}

/** The choices of AB and, with the last, of XAB. */
export const [CHOSE_A, CHOSE_B, NO_PREFERENCE] = [0, 1, 2]
/** The choices of AX. */
export const [SAME, DIFFERENT] = [0, 1]

export interface Answer extends Trial {
  listener: string
  /** In that listener's order, from 0 for the first trial after the practice. */
  position: number
  choice: number
  replays: number
  /** From the end of the first hearing to the answer. */
  responseSeconds: number
  /** ISO 8601, in UTC. */
  answeredAt: string
}

export type Pair = [first: number, second: number]

export function pairsAmong(conditions: number): Pair[] {
  const indices = Array.from({ length: conditions }, (_, index) => index)
  return indices.flatMap((first) => indices.slice(first + 1).map((second): Pair => [first, second]))
}

/** The pairs in which each item is heard. */
export function heardPairs(design: Design, conditions: number): Pair[] {
  if (design !== 'similarity') return pairsAmong(conditions)
  return Array.from({ length: conditions }, (_, condition): Pair => [REFERENCE, condition])
}

type Size = Pick<TestPlan, 'design' | 'conditions' | 'itemsPerListener' | 'swappedRepeats' | 'rounds' | 'layout'>

export function trialsPerRound({ design, conditions, itemsPerListener, swappedRepeats, layout }: Size): number {
  if (layout) return design === 'ax' ? 4 * contrastsIn(layout).length : layout.values.length
  if (design === 'best-worst') return itemsPerListener
  return heardPairs(design, conditions.length).length * itemsPerListener * (swappedRepeats ? 2 : 1)
}

/** Without the practice. */
export const trialCount = (plan: Size): number => plan.rounds * trialsPerRound(plan)

/** The conditions that a trial plays, in order. */
export function soundsOf(design: Design, { a, b, c }: Trial): number[] {
  if (design === 'identification') return [a]
  if (design === 'xab') return [REFERENCE, a, b]
  return c === undefined ? [a, b] : [a, b, c]
}

/** The inverse of `soundsOf`. */
export function trialOf(design: Design, item: number, sounds: number[]): Trial {
  const [a, b = a, c] = design === 'xab' ? sounds.slice(1) : sounds
  return design === 'best-worst' ? { item, a, b, c } : { item, a, b }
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
