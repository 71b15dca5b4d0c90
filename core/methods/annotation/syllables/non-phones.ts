/** Tells the codes of a phone tier from its phones, where the phone set lists neither. */

/** Noises and filled pauses. On other tiers some of these are words, and an alphabet could spell them as one phone. */
const CODE =
  /^(?:br|brth|lg|cg|ls|vn|unk|oov|hes|laugh|cough|dummy|garbage|unknown|exclude|error|e?uh|uh?m|e[hr]m|ähm?)$/i
/** No phone is spelt with so many capitals, though X-SAMPA could read `HES` as a glide, a vowel and a consonant. */
const CAPITALS = /^(?:NS|XX|[A-Z]{3,})$/

export function isPhoneTierCode(text: string): boolean {
  return CODE.test(text) || CAPITALS.test(text)
}

/**
 * Whether a label that the set cannot read is a phone all the same: one letter, a few with a phonetic one among them,
 * or two of the set's consonants. Anything else is taken for a code, since no list holds those of every corpus.
 *
 * @param symbol the label without the set's marks
 */
export function isSpeltLikePhone(symbol: string, isConsonant: (letter: string) => boolean): boolean {
  const letters = [...symbol.replace(/[\p{M}\p{Lm}\p{Sk}\d:']/gu, '')]
  if (letters.length === 0 || letters.length > 3 || !letters.every((letter) => /\p{L}/u.test(letter))) return false
  if (letters.length === 1 || letters.some((letter) => /[\u00e6-\u03ff]/.test(letter))) return true
  return letters.length === 2 && letters.every(isConsonant)
}
