/** All that a listener's screen may know of a test, in the window or in an exported page. It names no condition. */
import { MARGIN_SECONDS, type Answer, type TestPlan } from './design.ts'

export interface BlindTest extends Pick<
  TestPlan,
  'design' | 'question' | 'scale' | 'practice' | 'breakEvery' | 'mayReplay'
> {
  /** The wait between a trial's sounds, on top of their own silent margins. */
  gapMs: number
}

export interface BlindTrial extends BlindTest {
  /** From 0, the practice included; equal to `trials` once the listener has finished. */
  position: number
  trials: number
  /** WAV files in the order of playing; none once the listener has finished. */
  sounds: Uint8Array[]
}

/** What the screen knows of an answer. Its position is the trial's. */
export type Reply = Pick<Answer, 'position' | 'choice' | 'replays' | 'responseSeconds'>

export function blindTest(plan: TestPlan): BlindTest {
  const { design, question, scale, practice, breakEvery, mayReplay, gapSeconds } = plan
  const gapMs = Math.round(1000 * (gapSeconds - 2 * MARGIN_SECONDS))
  return { design, question, scale, practice, breakEvery, mayReplay, gapMs }
}

/** Why the screen waits before this trial, if it does. */
export function stopBefore({ position, trials, practice, breakEvery }: BlindTrial): 'practised' | 'break' | undefined {
  if (position === 0 || position < practice || position === trials) return undefined
  if (position === practice) return 'practised'
  return breakEvery > 0 && (position - practice) % breakEvery === 0 ? 'break' : undefined
}

/** Places in the order of playing, from 0. A listener names one, both or, where the three sound alike, neither. */
export interface Extremes {
  best?: number
  worst?: number
}

/** As one number, the digits of which in base 4 are 0 for none and 1 to 3 for A to C. */
export const choiceOfExtremes = ({ best = -1, worst = -1 }: Extremes): number => 4 * (best + 1) + worst + 1

export function extremesOf(choice: number): Extremes {
  const [best, worst] = [Math.floor(choice / 4), choice % 4].map((digit) => (digit > 0 ? digit - 1 : undefined))
  return { best, worst }
}

export function choiceCount({ design, scale }: Pick<TestPlan, 'design' | 'scale'>): number {
  return { ab: 2, xab: 3, ax: 2, 'best-worst': 16, similarity: scale.length, identification: scale.length }[design]
}

export function isChoice(test: Pick<TestPlan, 'design' | 'scale'>, choice: number): boolean {
  const { best, worst } = extremesOf(choice)
  return choice < choiceCount(test) && (test.design !== 'best-worst' || choice === 0 || best !== worst)
}

/** The test inside an exported page. */
export interface PageTest extends BlindTest {
  /** Tells the project whose answers these are. */
  id: string
  /** A listener gets one at random. Each is `packOrder`'s text, a dot, and a check on that text. */
  orders: string[]
}

export const ANSWERS_FORMAT = 'tonewright-answers'

/** What a page saves. */
export interface SavedAnswers {
  format: typeof ANSWERS_FORMAT
  test: string
  listener: string
  /** One of the page's. */
  order: string
  /** In order, the practice included. */
  answers: Pick<Answer, 'choice' | 'replays' | 'responseSeconds' | 'answeredAt'>[]
}

/**
 * Trials, each as the numbers of its sounds in the page: 16 bits each, after the number of sounds in a trial. As plain
 * numbers they would show at a glance which pairs are the same.
 */
export function packOrder(trials: number[][]): string {
  const numbers = [trials[0].length, ...trials.flat()]
  return btoa(numbers.map((number) => String.fromCharCode(number >> 8, number & 255)).join(''))
}

export function unpackOrder(order: string): number[][] {
  const bytes = atob(order.split('.')[0])
  const numberAt = (place: number): number => 256 * bytes.charCodeAt(2 * place) + bytes.charCodeAt(2 * place + 1)
  const size = numberAt(0)
  return Array.from({ length: (bytes.length / 2 - 1) / size }, (_, trial) =>
    Array.from({ length: size }, (_, sound) => numberAt(1 + trial * size + sound)),
  )
}
