import type { Item } from '../../tier.ts'
import { MOST_UNMARKED_PHRASES, type Mora } from './mora.ts'
import { morasFromWords } from './moras-from-words.ts'

/** The share of labels that must be accent phrases, which keeps out a tier of sentences that has the same role. */
const LEAST_KATAKANA_SHARE = 0.7

export const isAccentPhrase = ({ text }: Item): boolean => /^(?:[ァ-ヺー]['’]?)+[?？]?$/.test(text.trim())

/** The moras of a tier of accent phrases in katakana, with an apostrophe after each accented mora; none for any other tier. */
export function morasFromPhrases(items: Item[], moraTier: Item[], phones: Item[]): Mora[] {
  const phrases = items.filter(isAccentPhrase)
  const labelled = items.filter(({ text }) => /[^\0-\x7f]/.test(text))
  const marksAccents = phrases.some(({ text, draft }) => draft === true || /['’]/.test(text))
  if (phrases.length < LEAST_KATAKANA_SHARE * labelled.length) return []
  if (!marksAccents && phrases.length > MOST_UNMARKED_PHRASES) return []
  const questionEnds = new Set(phrases.flatMap(({ text, end }) => (/[?？]/.test(text) ? end : [])))
  return morasFromWords(phrases, moraTier, phones).map((mora) =>
    mora.endsWord ? { ...mora, endsPhrase: questionEnds.has(mora.end) ? 'question' : 'plain' } : mora,
  )
}
