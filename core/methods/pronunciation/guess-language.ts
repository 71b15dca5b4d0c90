/** `letters` stands for any other language: its letters are its phones, unless there is a dictionary. */
export const LANGUAGE_CODES = ['en', 'ja', 'zh', 'letters'] as const
export type LanguageCode = (typeof LANGUAGE_CODES)[number]

/** Frequent in English, and in no other widely written language. */
const ENGLISH_WORDS = /\b(the|and|of|that|you|with|this|have|it|not|are|she|they|his|what|from|were|would|your|at)\b/gi
const JAPANESE_PARTICLES = /\b(wa|ga|wo|ni|no|desu|\w+masu|\w+mashita)\b/gi

/** By its script and its commonest words. Lists of single words in Latin letters cannot be told. */
export function guessLanguage(text: string): LanguageCode {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const [letters, words] = [count(/\p{L}/gu), count(/[\p{L}\p{M}]+/gu)]
  const [kana, hanzi] = [count(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu), count(/\p{sc=Han}/gu)]
  if (kana + hanzi > letters / 4) return kana > hanzi / 20 ? 'ja' : 'zh'
  if (count(ENGLISH_WORDS) > words / 14) return 'en'
  const hasPinyinLetters = count(/zh|[xq][iuīíǐìūúǔù]/gi) > words / 30
  if (hasPinyinLetters && count(/[a-zü][1-5]|[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ]/gi) > words / 2) return 'zh'
  return count(JAPANESE_PARTICLES) > words / 7 && count(/[lqvx]/gi) < letters / 200 ? 'ja' : 'letters'
}
