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
/** Their names are keys of messages. */
export const PRODUCERS: string[] = [TONE_RULES, PAUSE_DETECTION, ALIGNER]

export function originOf({ draft, by }: Item): 'draft' | 'computed' | 'person' | 'imported' {
  return draft ? 'draft' : by === undefined ? 'imported' : by === PROGRAM ? 'computed' : 'person'
}
