/** Pinyin as initials and finals, spelt as they are written, with the tone's digit on the final: `zh` `ong1`, `w` `anr2`. */
import type { Pronunciation } from './language.ts'
import { pairsIn } from './notations.ts'

const INITIALS =
  pairsIn(`b p  p pʰ  m m  f f  d t  t tʰ  n n  l l  g k  k kʰ  h x  j tɕ  q tɕʰ  x ɕ  zh ʈʂ  ch ʈʂʰ  sh ʂ  r ʐ
  z ts  c tsʰ  s s  y j  w w`)
const FINALS =
  pairsIn(`a a  ai aɪ  an an  ang ɑŋ  ao aʊ  e ɤ  ei eɪ  en ən  eng əŋ  er əɻ  o ɔ  ou oʊ  ong ʊŋ  i i  ia ja  ian jɛn
  iang jɑŋ  iao jaʊ  ie jɛ  in in  ing iŋ  iong jʊŋ  iu joʊ  u u  ua wa  uai waɪ  uan wan  uang wɑŋ  ue ɥɛ  ui weɪ  un wən
  uo wɔ  ü y  üan ɥɛn  üe ɥɛ  ün yn`)
/** Finals that sound otherwise after certain initials. */
const AFTER_INITIAL: [initials: RegExp, finals: Map<string, string>][] = [
  [/^[zcs]$/, pairsIn('i ɨ')],
  [/^([zcs]h|r)$/, pairsIn('i ʅ')],
  [/^[jqx]$/, pairsIn('u y  uan ɥɛn  un yn')],
  [/^y$/, pairsIn('u y  uan ɥɛn  un yn  an ɛn  e ɛ')],
  [/^[bpmf]$/, pairsIn('o wɔ')],
]
const TONE_MARKS = '\u0304\u0301\u030c\u0300'

const anyOf = (keys: Iterable<string>): string => [...keys].sort((a, b) => b.length - a.length).join('|')
/** Within a word, a syllable without an initial follows an apostrophe, so a consonant before a vowel is an initial. */
const SYLLABLE = new RegExp(
  `(${anyOf(INITIALS.keys())})?((?:${anyOf(FINALS.keys())})r?)(?![aeiouü])(?:([0-6])(r5?(?![aeiouü]))?)?['-]?`,
  'gy',
)

export function ipaOfPinyin(phone: string, previous = ''): string {
  const spelt = phone.replace(/\d$/, '').replace('v', 'ü')
  const plain =
    INITIALS.get(spelt) ??
    AFTER_INITIAL.find(([it, finals]) => it.test(previous) && finals.has(spelt))?.[1].get(spelt) ??
    FINALS.get(spelt)
  if (plain || !spelt.endsWith('r')) return plain ?? spelt
  // Erhua takes the place of a coda.
  return `${ipaOfPinyin(spelt.slice(0, -1), previous).replace(/(?<=.)[nŋɪ]$/, '')}ɻ`
}

export const withErhua = (phones: Pronunciation): Pronunciation =>
  phones.with(-1, phones[phones.length - 1].replace(/r?(\d?)$/, 'r$1'))

/**
 * One word with tone marks or digits; undefined if it is not pinyin.
 * @param unmarked the tone of a syllable that shows none: `5` where other syllables do, and otherwise nothing
 */
export function phonesOfPinyin(word: string, unmarked = '5'): Pronunciation | undefined {
  const tones: [place: number, tone: number][] = []
  let letters = ''
  for (const letter of word
    .toLowerCase()
    .normalize('NFD')
    .replace(/u\u0308|u:|v/g, 'ü')) {
    if (TONE_MARKS.includes(letter)) tones.push([letters.length - 1, TONE_MARKS.indexOf(letter) + 1])
    else letters += letter
  }
  const syllables = [...letters.matchAll(SYLLABLE)]
  if (letters === '' || syllables.map(([whole]) => whole).join('') !== letters) return undefined
  return syllables.flatMap(({ 0: whole, 1: initial, 2: final, 3: digit, 4: erhua, index }) => {
    const marked = tones.find(([place]) => place >= index && place < index + whole.length)?.[1]
    const tone = digit?.replace('0', '5') ?? marked ?? unmarked
    return [...(initial ? [initial] : []), `${final}${erhua ? 'r' : ''}${tone}`]
  })
}

export const isPinyinPhone = (phone: string): boolean =>
  INITIALS.has(phone) ||
  [/[1-6]$/, /r?[1-6]?$/].some((ending) => FINALS.has(phone.replace(ending, '').replace('v', 'ü')))
