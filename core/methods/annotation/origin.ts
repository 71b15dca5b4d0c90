import { phrase } from '../../output/message.ts'
import type { Item } from './tier.ts'

/** In place of a labeller's name, for what the program computes. */
export const PROGRAM = 'Tonewright'
/** The producer of drafted tones and break indices. */
export const TONE_RULES = phrase('X-JToBI rules')
/** The producer of drafted stretches of speech. */
export const PAUSE_DETECTION = phrase('pause detection')
/** The producer of drafted words and phones. */
export const ALIGNER = phrase('aligner')
/** The producer of drafts that were learnt from a person's labels. Projects store this name; users read "drafter". */
export const LEARNT_LABELLER = 'learnt labeller'
/** Their names are keys of messages. */
export const PRODUCERS: string[] = [TONE_RULES, PAUSE_DETECTION, ALIGNER]

export function originOf({ draft, by }: Item): 'draft' | 'computed' | 'person' | 'imported' {
  return draft ? 'draft' : by === undefined ? 'imported' : by === PROGRAM ? 'computed' : 'person'
}

/** The confidence below which a draft is pointed out. A learnt labeller's is the chance that the label is right. */
export const DOUBTFUL_BELOW = { learnt: 0.75, other: 0.5 }

export function isDoubtful({ draft, by, confidence = 1 }: Item): boolean {
  return draft === true && confidence < DOUBTFUL_BELOW[by === LEARNT_LABELLER ? 'learnt' : 'other']
}
