/** Reads stress and lexical tone off a phone's label, by the conventions of its phone set. */
import { mayBePause } from './pauses.ts'
import { isNoSpeech, isUnknown, phoneReader } from './phone-reader.ts'
import type { PhoneSet } from './phone-set.ts'

export interface MarkedPhone {
  /** Without the marks of stress and tone, which are contexts of the syllable. */
  name: string
  kind: 'nucleus' | 'pause' | 'other'
  /** 1 for primary, 2 for secondary. */
  stress?: 1 | 2
  tone?: string
}

type Marks = Omit<MarkedPhone, 'kind'>

const PINYIN_DIACRITICS = '\u0304\u0301\u030c\u0300'

function stressedBy(text: string, primary: RegExp, secondary: RegExp): Marks {
  const stress = primary.test(text) ? 1 : secondary.test(text) ? 2 : undefined
  return { name: text.replace(primary, '').replace(secondary, ''), stress }
}

function tonedBy(marks: Marks, tone: RegExp): Marks {
  return { ...marks, name: marks.name.replace(tone, ''), tone: marks.name.match(tone)?.join('') }
}

function pinyinMarks(text: string): Marks {
  const { name, tone } = tonedBy({ name: text }, /[0-6]|\u0304|\u0301|\u030c|\u0300/g)
  return { name, tone: tone && PINYIN_DIACRITICS.includes(tone) ? String(PINYIN_DIACRITICS.indexOf(tone) + 1) : tone }
}

/** A set is known by what it lists and not by its name, so that a user's copy of one is read alike. */
function conventionOf({ marks, syllabicMarks, vowels, hallmarks }: PhoneSet): (text: string) => Marks {
  if (syllabicMarks.includes('4')) return pinyinMarks
  if (marks.includes('ˈ')) {
    return (text) =>
      tonedBy(
        stressedBy(text, /[ˈ']/, /ˌ/),
        /[˥-˩⁰¹²³⁴⁵0-6]|[\u0300-\u0302]|\u0304|\u030b|\u030c|\u030f|[\u1dc4-\u1dc9]/g,
      )
  }
  if (marks.includes('"')) return (text) => tonedBy(stressedBy(text, /(?<!_)"/, /%/), /_[1-6THMLBRF]/g)
  if (marks.includes('4')) return (text) => tonedBy({ name: text }, /\d+$/g)
  if (marks.includes('1')) return (text) => stressedBy(text.replace(/_[BIES]$/i, '').replace(/0$/, ''), /1$/, /2$/)
  // festvox-ru doubles the letter of a stressed vowel.
  if (hallmarks.includes('yy')) {
    return (name) => ({ name, stress: vowels.includes(name) && name[0] === name[1] ? 1 : undefined })
  }
  return (name) => ({ name })
}

/** Each distinct label is worked out once. */
function markReader(set: PhoneSet | undefined): (text: string) => MarkedPhone {
  const reader = set && phoneReader(set)
  const convention = set && conventionOf(set)
  const read = (text: string): MarkedPhone => {
    const phones = reader?.read(text)
    const whole = (reader?.spelling(text) ?? text).trim().normalize('NFC')
    if (phones?.every(isNoSpeech) ?? mayBePause(text)) return { name: whole, kind: 'pause' }
    if (!convention || !phones || phones.some(isUnknown)) return { name: whole, kind: 'other' }
    const marks = convention((set.ignoreCase ? whole.toLowerCase() : whole).normalize('NFD'))
    return {
      ...marks,
      name: marks.name.normalize('NFC') || whole,
      kind: phones.some(({ kind }) => kind === 'nucleus') ? 'nucleus' : 'other',
    }
  }
  const known = new Map<string, MarkedPhone>()
  return (text) => {
    let phone = known.get(text)
    if (!phone) known.set(text, (phone = read(text)))
    return phone
  }
}

const readers = new WeakMap<PhoneSet, ReturnType<typeof markReader>>()

export function phoneMarks(set: PhoneSet | undefined): (text: string) => MarkedPhone {
  if (!set) return markReader(set)
  const reader = readers.get(set) ?? markReader(set)
  readers.set(set, reader)
  return reader
}
