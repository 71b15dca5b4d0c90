/** English by CMUdict, in ARPAbet with stress digits. */
import anyAscii from 'any-ascii'
import { dictionary as CMUDICT } from 'cmu-pronouncing-dictionary'
import { readingsOfNumber } from './english-numbers.ts'
import { pronunciationGuesser } from './guess-pronunciation.ts'
import type { Language, Pronunciation, TextWord } from './language.ts'
import { ipaOfArpabet, pairsIn } from './notations.ts'
import { tokensOf, type Token } from './tokens.ts'

type Reading = Pick<TextWord, 'pronunciations' | 'isUnknown'>

const MOST_VARIANTS = 6
const SHORTEST_PART = 4
const SYMBOLS = pairsIn('& and  + plus  = equals  @ at  % percent')
/** Their full stop ends no sentence. */
const TITLES = /^(mrs?|ms|dr|prof|st|mt|vs|[b-hj-z])$/

const phonesIn = (entry: string): Pronunciation => entry.replace(/ *#.*/, '').split(' ')

function lookUp(word: string): Pronunciation[] {
  const found: Pronunciation[] = []
  for (let key = word; Object.hasOwn(CMUDICT, key); key = `${word}(${found.length + 1})`)
    found.push(phonesIn(CMUDICT[key]))
  return found
}

const guess = pronunciationGuesser(
  () => Object.keys(CMUDICT).filter((word) => /^[a-z]{3,}$/.test(word)),
  (word) => phonesIn(CMUDICT[word]),
)

/** The first primary stress stays, or else the first vowel gets one. */
function withOneStress(phones: Pronunciation): Pronunciation {
  const [stressed] = [/1/, /2/, /0/]
    .map((mark) => phones.findIndex((it) => mark.test(it)))
    .filter((place) => place >= 0)
  return phones.map((phone, i) => (i === stressed ? phone.replace(/\d/, '1') : phone.replace('1', '2')))
}

function plural(stem: Pronunciation): Pronunciation {
  const last = stem[stem.length - 1]
  return [...stem, ...(/^(S|Z|SH|ZH|CH|JH)$/.test(last) ? ['IH0', 'Z'] : /^(P|T|K|F|TH)$/.test(last) ? ['S'] : ['Z'])]
}

function past(stem: Pronunciation): Pronunciation {
  const last = stem[stem.length - 1]
  return [...stem, ...(/^[TD]$/.test(last) ? ['IH0', 'D'] : /^(P|K|F|TH|S|SH|CH)$/.test(last) ? ['T'] : ['D'])]
}

const adding = (ending: string) => (stem: Pronunciation) => [...stem, ...ending.split(' ')]
const ENDINGS: [RegExp, (stem: Pronunciation) => Pronunciation][] = [
  [/('s|s'?|es)$/, plural],
  [/('d|ed)$/, past],
  [/ing$/, adding('IH0 NG')],
  [/in'$/, adding('IH0 N')],
  [/'ll$/, adding('AH0 L')],
  [/'ve$/, adding('AH0 V')],
  [/('re|er)$/, adding('ER0')],
  [/ly$/, adding('L IY0')],
  [/ness$/, adding('N AH0 S')],
  [/less$/, adding('L AH0 S')],
]

function derived(word: string): Pronunciation[] {
  for (const [ending, inflect] of ENDINGS) {
    const stem = word.replace(ending, '')
    if (stem === word || stem.length < 3) continue
    const [found] = [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')]
      .map(lookUp)
      .filter((it) => it.length > 0)
    if (found) return found.map(inflect)
  }
  for (let cut = word.length - SHORTEST_PART; cut >= SHORTEST_PART; cut--) {
    const [[first], [second]] = [lookUp(word.slice(0, cut)), lookUp(word.slice(cut))]
    if (first && second) return [withOneStress([...first, ...second])]
  }
  return []
}

const spelt = (letters: string): Pronunciation => [...letters].flatMap((letter) => lookUp(`${letter}.`)[0] ?? [])

function joined(parts: Reading[]): Reading {
  const pronunciations = parts.reduce<Pronunciation[]>(
    (heads, part) =>
      heads.flatMap((head) => part.pronunciations.map((tail) => [...head, ...tail])).slice(0, MOST_VARIANTS),
    [[]],
  )
  return { pronunciations, isUnknown: parts.some(({ isUnknown }) => isUnknown) }
}

function readingOf(written: string): Reading {
  const word = (
    /^[\p{sc=Latin}\p{M}'ʼ]+$/u.test(written) ? anyAscii(written.replaceAll('ʼ', "'")) : written
  ).toLowerCase()
  const [listed] = [
    word.includes('.') ? `${word}.` : (SYMBOLS.get(word) ?? word),
    word,
    `${word}.`,
    word.replace(/^'+|'+$/g, ''),
  ]
    .map(lookUp)
    .filter((it) => it.length > 0)
  if (listed) return { pronunciations: listed }
  const numbers = [...new Set(readingsOfNumber(word))].map((said) => said.match(/[a-z']+/g) ?? [])
  if (numbers.length > 0)
    return { pronunciations: numbers.map((words) => words.flatMap((it) => readingOf(it).pronunciations[0])) }
  const parts = written.match(/[\p{L}\p{M}']*\p{L}[\p{L}\p{M}']*|\d+|[&+]/gu) ?? []
  if (parts.length > 1 || (parts.length === 1 && parts[0] !== written)) return joined(parts.map(readingOf))
  if (!/^[a-z']+$/.test(word)) return { pronunciations: [], isUnknown: true }
  const known = derived(word)
  // A possessive is as sure as its noun.
  if (known.length > 0) return { pronunciations: known, isUnknown: !word.endsWith("'s") }
  const guessed = withOneStress(guess(word.replaceAll("'", '')))
  const mayBeSpelt = !/[aeiouy]/.test(word) || /^[A-Z]{2,5}$/.test(written)
  return { pronunciations: [mayBeSpelt ? spelt(word) : [], guessed].filter((it) => it.length > 0), isUnknown: true }
}

function wordOf({ text, isBeforeBreak, hasStop }: Token): TextWord {
  const lowered = text.toLowerCase()
  const bare = lowered.replace(/^'+|(?<![^']s|in)'+$/g, '')
  const label = lookUp(lowered).length > 0 ? lowered : bare
  return {
    label,
    ...readingOf(label === lowered ? text : label),
    isBeforeBreak: isBeforeBreak && !(hasStop && TITLES.test(label)),
  }
}

export const ENGLISH: Language = {
  phoneSet: 'arpabet',
  read: (text) => tokensOf(text, (spelling) => SYMBOLS.has(spelling)).map(wordOf),
  ipaOf: (phone) => ipaOfArpabet(phone) ?? phone,
  parse(typed) {
    const phones = typed.trim().toUpperCase().split(/\s+/)
    return phones.every(ipaOfArpabet) ? phones : undefined
  },
}
