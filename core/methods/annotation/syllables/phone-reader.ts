import { withoutTrigraphs } from '../trigraphs.ts'
import { isPhoneTierCode, isSpeltLikePhone } from './non-phones.ts'
import { mayBePause } from './pauses.ts'
import { canonicalLabel, CONSONANT_CLASSES, type PhoneSet } from './phone-set-schema.ts'

export type PhoneKind =
  | 'nucleus'
  | 'consonant'
  /** A vowel marked as non-syllabic. */
  | 'semivowel'
  | 'moraicNasal'
  | 'geminate'
  /** The second half of a long vowel. */
  | 'length'
  | 'leading'
  | 'trailing'
  | 'pause'
  /** Not in the set, but spelt like a phone. */
  | 'unknown'
  /** Not in the set, and no phone. It parts syllables as a pause does. */
  | 'unknownCode'

export interface Phone {
  kind: PhoneKind
  /** As written in the label, with characters for Praat's trigraphs. */
  text: string
  /** The canonical label without its marks. */
  symbol: string
  /** An index into CONSONANT_CLASSES; 0 for what is not a consonant. */
  sonority: number
  /** How many of the set's symbols, and how many marks, spell the phone. */
  symbolCount: number
  markCount: number
}

export interface PhoneReader {
  /** The number of symbols that the set lists. */
  size: number
  /** The label without a remark, and with characters for Praat's trigraphs. */
  spelling(label: string): string
  /** The phones that share a label's interval, in order: more than one if it is fused or has two moras. */
  read(label: string): Phone[]
}

export const isUnknown = ({ kind }: Phone): boolean => kind === 'unknown' || kind === 'unknownCode'
export const isNoSpeech = ({ kind }: Phone): boolean => kind === 'pause' || kind === 'unknownCode'

type Entry = Pick<Phone, 'kind' | 'sonority'>

const GLIDE = CONSONANT_CLASSES.indexOf('glides')
/** In Consonants, Glides and Vowels: an affricate or the like, or a vowel with its on-glide and off-glide. */
const COMPOUND_SHAPE = /^(?:[CG]{1,3}|G?V{1,3}[CG]?)$/
/** In IPA a long sound is one symbol and a mark, though it has two parts here. */
const AS_MARK = { symbolCount: 0, markCount: 1 }

/** xwaves parts a label's fields with semicolons, and Buckeye has remarks there: `ah; *`. */
const REMARK = /\s*;.*/s

function entriesOf(set: PhoneSet): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  const enter = (labels: string[] | undefined, kind: PhoneKind, sonority = 0): void =>
    labels?.forEach((label) => entries.set(canonicalLabel(label, set), { kind, sonority }))
  enter(set.vowels, 'nucleus')
  CONSONANT_CLASSES.forEach((list, sonority) => enter(set[list], 'consonant', sonority))
  enter(set.pauses, 'pause')
  enter(set.leading, 'leading')
  enter(set.trailing, 'trailing')
  enter(set.moras?.nasals, 'moraicNasal')
  enter(set.moras?.geminates, 'geminate')
  enter(set.moras?.lengthMarks, 'length')
  return entries
}

/** What a consonant is where it makes a mora by itself. */
export function moraicKindOf({ sonority }: Phone): PhoneKind {
  return CONSONANT_CLASSES[sonority] === 'nasals' ? 'moraicNasal' : 'geminate'
}

/** Matches the longest of the strings at each place. */
function anyOf(strings: string[]): RegExp {
  const escaped = strings.toSorted((a, b) => b.length - a.length).map((s) => s.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  return new RegExp(escaped.join('|') || '(?!)', 'g')
}

function newReader(set: PhoneSet): PhoneReader {
  const canonical = (labels: string[]): string[] => labels.map((label) => canonicalLabel(label, set))
  const entries = entriesOf(set)
  const syllabicMarks = canonical(set.syllabicMarks)
  const nonSyllabicMarks = canonical(set.nonSyllabicMarks)
  const anyMark = anyOf([...canonical(set.marks), ...syllabicMarks, ...nonSyllabicMarks])
  const anySymbol = anyOf(canonical([...set.vowels, ...CONSONANT_CLASSES.flatMap((list) => set[list])]))
  // In X-SAMPA a backslash is part of a symbol.
  const hasTrigraphs = ![...entries.keys()].some((symbol) => symbol.includes('\\'))
  const isConsonant = (letter: string): boolean => entries.get(letter)?.kind === 'consonant'

  function spell(symbol: string): Entry[] | undefined {
    const listed = entries.get(symbol)
    if (listed) return [listed]
    const symbols = set.compounds ? symbol.match(anySymbol) : null
    if (symbols?.join('') !== symbol) return undefined
    const parts = symbols.flatMap((part) => entries.get(part) ?? [])
    const shape = parts.map((part) => (part.kind === 'nucleus' ? 'V' : part.sonority === GLIDE ? 'G' : 'C')).join('')
    return COMPOUND_SHAPE.test(shape) ? parts : undefined
  }

  function readPhone(text: string): Phone {
    const label = canonicalLabel(text, set)
    const plain = { text, symbol: label, sonority: 0, symbolCount: 1, markCount: 0 }
    const listed = entries.get(label)
    if (listed) return { ...plain, ...listed }
    if (mayBePause(text) || isPhoneTierCode(text)) return { ...plain, kind: 'pause' }

    const marks = label.match(anyMark) ?? []
    const symbol = label.replace(anyMark, '')
    if (symbol === '') return { ...plain, kind: 'trailing', markCount: marks.length }
    const parts = spell(symbol)
    if (!parts?.[0]) {
      if (mayBePause(symbol)) return { ...plain, kind: 'pause' }
      return { ...plain, kind: isSpeltLikePhone(symbol, isConsonant) ? 'unknown' : 'unknownCode' }
    }

    const phone = { ...parts[0], text, symbol, symbolCount: parts.length, markCount: marks.length }
    const vowels = parts.filter((part) => part.kind === 'nucleus').length
    if (vowels > marks.filter((mark) => nonSyllabicMarks.includes(mark)).length) {
      return { ...phone, kind: 'nucleus', sonority: 0 }
    }
    if (vowels > 0) return { ...phone, kind: 'semivowel', sonority: GLIDE }
    const syllabic = phone.kind === 'consonant' && marks.some((mark) => syllabicMarks.includes(mark))
    return syllabic ? { ...phone, kind: 'nucleus', sonority: 0 } : phone
  }

  function readMoras(text: string): Phone[] {
    const mark = set.moras?.lengthMarks.find((lengthMark) => text.endsWith(lengthMark))
    if (!mark || mark === text) return [readPhone(text)]
    const short = readPhone(text.slice(0, -mark.length))
    if (!set.moras?.codas) return short.kind === 'nucleus' ? [short, readPhone(mark)] : [readPhone(text)]
    if (short.kind === 'nucleus' || short.kind === 'moraicNasal') return [short, { ...readPhone(mark), ...AS_MARK }]
    if (short.kind !== 'consonant') return [readPhone(text)]
    // The first half of a long consonant is a mora. That of an affricate is only its stop.
    return [{ ...short, ...AS_MARK, kind: moraicKindOf(short), text: [...short.text][0] }, short]
  }

  const spelling = (label: string): string => (hasTrigraphs ? withoutTrigraphs(label) : label).replace(REMARK, '')
  const known = new Map<string, Phone[]>()
  return {
    size: entries.size,
    spelling,
    read(label) {
      let phones = known.get(label)
      if (!phones) {
        const text = spelling(label)
        const parts = (set.fusedBy ? text.split(set.fusedBy) : [text]).map((part) => part.trim()).filter(Boolean)
        phones = parts.length > 0 ? parts.flatMap(readMoras) : [readPhone('')]
        known.set(label, phones)
      }
      return phones
    },
  }
}

const readers = new WeakMap<PhoneSet, PhoneReader>()

/** Interprets labels by a phone set. Each distinct label is worked out once. */
export function phoneReader(set: PhoneSet): PhoneReader {
  const reader = readers.get(set) ?? newReader(set)
  readers.set(set, reader)
  return reader
}
