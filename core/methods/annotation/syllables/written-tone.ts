import { originOf } from '../origin.ts'
import type { Item } from '../tier.ts'
import { isPauseLabel } from './pauses.ts'

/** As in pinyin and Jyutping. */
const NUMBERED_SYLLABLE = /^\p{Script=Latin}[\p{Script=Latin}\p{M}:]*([0-6])$/u

/** The digit that ends a romanised syllable. */
export function writtenTone({ text }: Item): string | undefined {
  return isPauseLabel(text) ? undefined : NUMBERED_SYLLABLE.exec(text.trim())?.[1]
}

/** A digit that a person typed into a syllable corrects the tone of its phones. */
export function correctedTone(syllable: Item): string | undefined {
  return originOf(syllable) === 'person' ? writtenTone(syllable) : undefined
}
