import { phrase } from '../../output/message.ts'
import type { Item } from './tier.ts'

/** In place of a labeller's name, for what the program computes. */
export const PROGRAM = 'Tonewright'
/** The producer of drafted tones and break indices. */
export const TONE_RULES = phrase('X-JToBI rules')

export function originOf({ draft, by }: Item): 'draft' | 'computed' | 'person' | 'imported' {
  return draft ? 'draft' : by === undefined ? 'imported' : by === PROGRAM ? 'computed' : 'person'
}
