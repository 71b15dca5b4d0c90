/** What a tier's labels and times say of it, whatever it is called. `units` are its items without the pauses. */
import { countsOf } from '../numerics/counts.ts'
import { marksIn } from './as-points.ts'
import { firstIndexWhere } from './find-items.ts'
import { guessPhoneSet, type PhoneSet } from './syllables/phone-set.ts'
import type { Item } from './tier.ts'
import { withoutTrigraphs } from './trigraphs.ts'

/** Labels of the ToBI family, X-JToBI among them. */
const TONE_LABEL = /^(?=.*[*%\-+])[()%!^]*[LH][LH*+\-%!^()]*[x?!]*$|^(?:A|p[HL]|F[HL]|[<>]|HiF0)[x?!]*$/
const BREAK_LABEL = /^(?:[0-4][-+?]?b?[pm]?|F2?|D|PB?|W)?(?:<[FD])?$/
const PROMINENCE_LABEL = /^(?:PNLP|FR|HR|EUAP)$/
/** Each of these characters is a syllable or a mora. */
const SYLLABIC_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu

/** The share of a tier's labels that must bear a guess out. */
const LEAST_SHARE = 0.8
const LONGEST_MEDIAN_PHONE_SECONDS = 0.25
/** Phones in running speech are shorter than this, and words longer. */
const SHORTEST_MEDIAN_WORD_SECONDS = 0.12
const LONGEST_MEDIAN_WORD_SECONDS = 1.2
/** Fewer distinct labels, such as C and V, are more likely a code than phones. */
const FEWEST_PHONE_LABELS = 5
const MOST_MEAN_PHONE_LETTERS = 2.5
const EDGE_TOLERANCE_SECONDS = 0.005
const BREAK_TOLERANCE_SECONDS = 0.03

function mostly<Value>(values: Value[], test: (value: Value) => boolean, share = LEAST_SHARE): boolean {
  return values.length > 0 && values.filter(test).length >= share * values.length
}

function medianSeconds(items: Item[]): number {
  return items.map((item) => item.end - item.start).sort((a, b) => a - b)[items.length >> 1] ?? NaN
}

const countIn = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** Without diacritics, or a suffix such as Kaldi's `_B`. A syllabic character stands for three letters. */
function lettersIn(text: string): number {
  const plain = withoutTrigraphs(text).replace(/_\w$/, '')
  return countIn(plain, /[^\P{L}\p{Lm}]/gu) + 2 * countIn(plain, SYLLABIC_SCRIPT)
}

const areLabelled = (units: Item[], pattern: RegExp): boolean =>
  mostly(units, ({ text }) => marksIn(text).every((mark) => pattern.test(mark)))

export const hasProminenceLabels = (units: Item[]): boolean => areLabelled(units, PROMINENCE_LABEL)
export const hasBreakLabels = (units: Item[]): boolean => areLabelled(units, BREAK_LABEL)

/** `A` alone is X-JToBI's accent, but more often a speaker or a vowel. */
export function hasToneLabels(units: Item[]): boolean {
  return areLabelled(units, TONE_LABEL) && units.some(({ text }) => /[LH]/.test(text))
}

/**
 * Bare digits may be levels, counts or lexical tones. They are break indices only at the ends of `words`.
 * @param hasTones decides where there are no words
 */
export function looksLikeBreaks(points: Item[], words: Item[], hasTones: boolean): boolean {
  if (!hasBreakLabels(points) || points.some(({ text }) => /^\s*[5-9]/.test(text))) return false
  if (points.some(({ text }) => /\d[^\d\s]/.test(text))) return true
  const endsWord = ({ end: time }: Item): boolean =>
    words[firstIndexWhere(words, ({ end }) => end >= time - BREAK_TOLERANCE_SECONDS)]?.end <=
    time + BREAK_TOLERANCE_SECONDS
  return words.length > 0 ? mostly(points, endsWord) : hasTones
}

function fitsPhoneSet(units: Item[], sets: PhoneSet[]): boolean {
  return guessPhoneSet(countsOf(units.map(({ text }) => text)), sets) !== undefined
}

export function looksLikePhones(units: Item[], sets: PhoneSet[]): boolean {
  return (
    new Set(units.map(({ text }) => text)).size >= FEWEST_PHONE_LABELS &&
    medianSeconds(units) <= LONGEST_MEDIAN_PHONE_SECONDS &&
    mostly(units, (unit) => !/^[\d\s.]+$/.test(unit.text)) &&
    fitsPhoneSet(units, sets)
  )
}

/** Whether the labels are too long for phones of any set, known or not. A held vowel is long only in time. */
export function isSpeltBeyondPhones(units: Item[], sets: PhoneSet[]): boolean {
  if (units.length === 0 || fitsPhoneSet(units, sets)) return false
  return units.reduce((sum, { text }) => sum + lettersIn(text), 0) > MOST_MEAN_PHONE_LETTERS * units.length
}

export function lastsBeyondPhones(units: Item[]): boolean {
  return medianSeconds(units) > SHORTEST_MEDIAN_WORD_SECONDS
}

/** The longer the interval, the fewer words it takes. Phones with spaces between them are no words. */
function isSentence({ start, end, text }: Item): boolean {
  const seconds = end - start
  if (seconds <= 0.8) return false
  const words = countIn(text, /\p{L}{3,}/gu)
  return words >= (seconds > 2 ? 2 : 3) || (seconds > 1 && lettersIn(text) >= 24)
}

export function looksLikeSentences(units: Item[]): boolean {
  return mostly(units, isSentence, 0.6)
}

export function areSingleWords(units: Item[]): boolean {
  return (
    medianSeconds(units) <= LONGEST_MEDIAN_WORD_SECONDS &&
    mostly(units, (unit) => /^\S*\p{L}\S*$/u.test(unit.text.trim()))
  )
}

/** Whether the units are written in letters and each gathers a few whole phones. */
export function looksLikeWords(units: Item[], phones: Item[]): boolean {
  const step = (seconds: number): number => Math.round(seconds / EDGE_TOLERANCE_SECONDS)
  const edges = new Set(phones.flatMap((phone) => [step(phone.start), step(phone.end)]))
  const onEdge = (seconds: number): boolean => [-1, 0, 1].some((offset) => edges.has(step(seconds) + offset))
  const phonesEach = phones.length / units.length
  return (
    phonesEach >= 1.5 &&
    phonesEach <= 10 &&
    // Codes such as S and W repeat; words mostly differ.
    new Set(units.map((unit) => unit.text)).size >= Math.min(20, Math.max(2, units.length / 2)) &&
    areSingleWords(units) &&
    mostly(units, (unit) => onEdge(unit.start) && onEdge(unit.end))
  )
}
