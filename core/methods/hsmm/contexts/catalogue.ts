/** Every context by its key. Model sets store patterns that hold these keys, so a key never changes its meaning. */
import { msg, phrase, type Message, type Text } from '../../../output/message.ts'
import { choice, count, flag, fromEnd, fromStart, measure, offset, rank, text, type Context } from './context-kinds.ts'
import { STRETCH_CONTEXTS } from './stretch-contexts.ts'

const LEVELS = {
  p: msg('phone'),
  m: msg('mora'),
  s: msg('syllable'),
  w: msg('word'),
  r: msg('phrase'),
  a: msg('accent phrase'),
  b: msg('breath group'),
  u: msg('utterance'),
}
export type Level = keyof typeof LEVELS

const SIDES = { '': msg('the'), L: msg('the previous'), R: msg('the next') }
/** The unit's own, the previous or the next. */
export type Side = keyof typeof SIDES

/** Contexts that are also given for the neighbours, with `L` or `R` before the key. */
const SIDED = {
  str: (the) =>
    choice({
      1: msg('Is {the} syllable stressed?', { the }),
      2: msg('Has {the} syllable secondary stress?', { the }),
      0: msg('Is {the} syllable unstressed?', { the }),
    }),
  acc: (the) => flag(msg('Is {the} syllable accented?', { the })),
  lex: (the) => text(phrase('Has {the} syllable the lexical tone “{value}”?'), { the }),
  tone: (the) => text(phrase('Has {the} syllable the tone label “{value}”?'), { the }),
  pos: (the) => text(phrase('Is {the} word’s part of speech “{value}”?'), { the }),
  infl: (the) => text(phrase('Is {the} word’s type of inflection “{value}”?'), { the }),
  form: (the) => text(phrase('Is {the} word’s inflected form “{value}”?'), { the }),
  wMark: (the) => text(phrase('Does {the} word end in the mark “{value}”?'), { the }),
  wBI: (the) => text(phrase('Does {the} word end in the break index “{value}”?'), { the }),
  aType: (the) => rank(msg('{the} accent phrase’s accent type in the HTS label', { the })),
  aAcc: (the) => ({
    ...rank(msg('{the} accent phrase’s accent type', { the })),
    atMost: (mora) =>
      mora === 0
        ? msg('Has {the} accent phrase accent type 0?', { the })
        : msg('Has {the} accent phrase an accent type of at most {n}?', { the, n: mora }),
  }),
  aQ: (the) => flag(msg('Is {the} accent phrase a question?', { the })),
  aA: (the) =>
    choice({
      1: msg('Has {the} accent phrase an accent (A)?', { the }),
      0: msg('Is {the} accent phrase without an accent (A)?', { the }),
    }),
  aH: (the) => flag(msg('Has {the} accent phrase a phrasal high (H-)?', { the })),
  aEnd: (the) =>
    choice({
      L: msg('Does {the} accent phrase end in a plain L%?', { the }),
      'H LH HL HLH': msg('Does {the} accent phrase end in a boundary pitch movement?', { the }),
      'H LH HLH': msg('Does {the} accent phrase end high?', { the }),
      H: msg('Does {the} accent phrase end in a rise (H%)?', { the }),
      LH: msg('Does {the} accent phrase end in a late rise (LH%)?', { the }),
      HL: msg('Does {the} accent phrase end in a rise and fall (HL%)?', { the }),
      HLH: msg('Does {the} accent phrase end in a rise, fall and rise (HLH%)?', { the }),
    }),
  aKind: (the) =>
    choice({
      'FL FH': msg('Is {the} phrase a filler?', { the }),
      FH: msg('Is {the} phrase a high filler?', { the }),
      D: msg('Is {the} phrase a word fragment?', { the }),
      'FL FH D': msg('Is {the} phrase a filler or a word fragment?', { the }),
    }),
  aBI: (the) => text(phrase('Does {the} accent phrase end in the break index “{value}”?'), { the }),
} satisfies Record<string, (the: Message) => Context>

const toTone = (tone: Text): Context => offset(LEVELS.m, msg('its phrase’s {tone}', { tone }))

const PLAIN = {
  ll: { kind: 'unit', subject: (noun) => msg('the {noun} before the previous one', { noun }), isOuter: true },
  l: { kind: 'unit', subject: (noun) => msg('the previous {noun}', { noun }) },
  c: { kind: 'unit', subject: (noun) => msg('the {noun}', { noun }) },
  r: { kind: 'unit', subject: (noun) => msg('the next {noun}', { noun }) },
  rr: { kind: 'unit', subject: (noun) => msg('the {noun} after the next one', { noun }), isOuter: true },
  ...STRETCH_CONTEXTS,

  vowel: { kind: 'unit', subject: () => msg('the syllable’s nucleus') },
  pV: offset(LEVELS.p, msg('its syllable’s nucleus')),
  onset: flag(msg('Has the syllable a consonant before its nucleus?')),
  coda: flag(msg('Has the syllable a consonant after its nucleus?')),
  LLlex: text(phrase('Has the syllable before the previous one the lexical tone “{value}”?')),
  RRlex: text(phrase('Has the syllable after the next one the lexical tone “{value}”?')),

  strL: count(
    phrase('Is the previous stress {amount} syllable back? | Is the previous stress {amount} syllables back?'),
    msg('Has the phrase no earlier stress?'),
  ),
  strR: count(
    phrase('Is the next stress {amount} syllable ahead? | Is the next stress {amount} syllables ahead?'),
    msg('Has the phrase no later stress?'),
  ),
  strsF: count(
    phrase(
      'Does the phrase count {amount} stressed syllable before this syllable? | Does the phrase count {amount} stressed syllables before this syllable?',
    ),
  ),
  strsB: count(
    phrase(
      'Does the phrase count {amount} stressed syllable after this syllable? | Does the phrase count {amount} stressed syllables after this syllable?',
    ),
  ),
  sStr: offset(LEVELS.s, msg('the nearest stress')),
  sStrF: offset(LEVELS.s, msg('the breath group’s first stress')),
  sStrB: offset(LEVELS.s, msg('the breath group’s last stress')),
  sStrW: offset(LEVELS.s, msg('its word’s stress')),
  gbF: count(
    phrase(
      'Has the breath group {amount} stress up to and including this syllable? | Has the breath group {amount} stresses up to and including this syllable?',
    ),
  ),
  gbB: count(
    phrase(
      'Has the breath group {amount} stress from this syllable on? | Has the breath group {amount} stresses from this syllable on?',
    ),
  ),
  guF: count(
    phrase(
      'Has the utterance {amount} stress up to and including this syllable? | Has the utterance {amount} stresses up to and including this syllable?',
    ),
  ),
  guB: count(
    phrase(
      'Has the utterance {amount} stress from this syllable on? | Has the utterance {amount} stresses from this syllable on?',
    ),
  ),
  gNs: count(phrase('Has the stress group {amount} syllable? | Has the stress group {amount} syllables?')),
  bNg: count(phrase('Has the breath group {amount} stress? | Has the breath group {amount} stresses?')),
  accL: count(
    phrase('Is the previous accent {amount} syllable back? | Is the previous accent {amount} syllables back?'),
    msg('Has the phrase no earlier accent?'),
  ),
  accR: count(
    phrase('Is the next accent {amount} syllable ahead? | Is the next accent {amount} syllables ahead?'),
    msg('Has the phrase no later accent?'),
  ),
  accsF: count(
    phrase(
      'Does the phrase count {amount} accented syllable before this syllable? | Does the phrase count {amount} accented syllables before this syllable?',
    ),
  ),
  accsB: count(
    phrase(
      'Does the phrase count {amount} accented syllable after this syllable? | Does the phrase count {amount} accented syllables after this syllable?',
    ),
  ),
  conL: count(
    phrase('Is the previous content word {amount} word back? | Is the previous content word {amount} words back?'),
    msg('Has the phrase no earlier content word?'),
  ),
  conR: count(
    phrase('Is the next content word {amount} word ahead? | Is the next content word {amount} words ahead?'),
    msg('Has the phrase no later content word?'),
  ),
  consF: count(
    phrase(
      'Does the phrase count {amount} content word before this word? | Does the phrase count {amount} content words before this word?',
    ),
  ),
  consB: count(
    phrase(
      'Does the phrase count {amount} content word after this word? | Does the phrase count {amount} content words after this word?',
    ),
  ),
  endTone: text(phrase('Does the phrase end in the tone “{value}”?')),

  word: text(phrase('Is the word “{value}”?')),
  phrase: text(phrase('Is the phrase labelled “{value}”?')),
  toneL: text(phrase('Is the last tone label before the syllable “{value}”?')),
  toneR: text(phrase('Is the first tone label after the syllable “{value}”?')),
  toneLs: count(
    phrase('Is the last tone label {amount} syllable back? | Is the last tone label {amount} syllables back?'),
  ),
  toneRs: count(
    phrase('Is the next tone label {amount} syllable ahead? | Is the next tone label {amount} syllables ahead?'),
  ),

  mA: toTone(msg('lexical accent')),
  heavy: flag(msg('Does the accent phrase begin with a heavy syllable?')),
  Ljoin: choice({
    0: msg('Does a pause come before the accent phrase?'),
    1: msg('Does the accent phrase follow another directly?'),
  }),
  Rjoin: choice({
    0: msg('Does a pause come after the accent phrase?'),
    1: msg('Does another accent phrase follow directly?'),
  }),
  ambF: fromStart(msg('the accent phrase’s first mora'), msg('its {noun}', { noun: LEVELS.b })),
  ambB: count(
    phrase(
      'Has the breath group {amount} mora from the start of the accent phrase on? | Has the breath group {amount} moras from the start of the accent phrase on?',
    ),
  ),
  bauF: fromStart(msg('the breath group’s first accent phrase'), msg('the {noun}', { noun: LEVELS.u })),
  bauB: count(
    phrase(
      'Has the utterance {amount} accent phrase from the start of the breath group on? | Has the utterance {amount} accent phrases from the start of the breath group on?',
    ),
  ),
  bmuF: fromStart(msg('the breath group’s first mora'), msg('the {noun}', { noun: LEVELS.u })),
  bmuB: count(
    phrase(
      'Has the utterance {amount} mora from the start of the breath group on? | Has the utterance {amount} moras from the start of the breath group on?',
    ),
  ),
  AbF: count(
    phrase(
      'Has the breath group {amount} accent before this accent phrase? | Has the breath group {amount} accents before this accent phrase?',
    ),
  ),
  AbB: count(
    phrase(
      'Has the breath group {amount} accent after this accent phrase? | Has the breath group {amount} accents after this accent phrase?',
    ),
  ),
  aMs: measure(phrase('Does the accent phrase last at most {n} ms?'), 100),

  unit: text(phrase('Does the phone lie in the prosodic unit “{value}”?')),
  tS: toTone('%L'),
  tM: toTone('H-'),
  tA: toTone('A'),
  tL: toTone('L%'),
  tP: toTone('pH'),
  tQ: toTone('pL'),
  tE: toTone(msg('last tone of a boundary pitch movement')),
  from: count(
    phrase(
      'Does the unit start {amount} half-mora into its accent phrase? | Does the unit start {amount} half-moras into its accent phrase?',
    ),
    msg('Does the unit start where its accent phrase does?'),
  ),
  to: count(
    phrase(
      'Does the unit end {amount} half-mora before the end of its accent phrase? | Does the unit end {amount} half-moras before the end of its accent phrase?',
    ),
    msg('Does the unit end where its accent phrase does?'),
  ),
  span: count(
    phrase('Does the unit span {amount} half-mora? | Does the unit span {amount} half-moras?'),
    msg('Is the unit shorter than a quarter of a mora?'),
  ),

  bAt: measure(phrase('Is the syllable at most {n} % of the way through its breath group?'), 10),
  bMs: measure(phrase('Does the breath group last at most {n} ms?'), 250),
  LbPz: measure(phrase('Does the pause before the breath group last at most {n} ms?'), 100),
  RbPz: measure(phrase('Does the pause after the breath group last at most {n} ms?'), 100),
  pzMs: measure(phrase('Does this pause last at most {n} ms?'), 100),
} satisfies Record<string, Context>

export type ContextKey =
  | keyof typeof PLAIN
  | `${Side}${keyof typeof SIDED}`
  /** A position from the front or the back: `swF` is the syllable's in its word. */
  | `${Level}${Level}${'F' | 'B'}`
  /** A size: `wNs` is the number of syllables in the word. */
  | `${Side}${Level}N${Level}`
  /** A field of an unknown layout. */
  | `f${string}.${number}`

function allContexts(): Map<string, Context> {
  const contexts = new Map<string, Context>(Object.entries(PLAIN))
  const levels = Object.entries(LEVELS)
  for (const [side, the] of Object.entries(SIDES)) {
    for (const [key, context] of Object.entries(SIDED)) contexts.set(side + key, context(the))
  }
  const size = phrase('Has {the} {noun} {amount} {part}? | Has {the} {noun} {amount} {part}s?')
  for (const [partKey, part] of levels) {
    for (const [wholeKey, noun] of levels) {
      const [subject, whole] = [msg('the {noun}', { noun: part }), msg('its {noun}', { noun })]
      contexts.set(`${partKey}${wholeKey}F`, fromStart(subject, whole))
      contexts.set(`${partKey}${wholeKey}B`, fromEnd(subject, whole))
      const exists: Record<string, Message> = {
        L: msg('Is there a previous {noun}?', { noun }),
        R: msg('Is there a next {noun}?', { noun }),
      }
      for (const [side, the] of Object.entries(SIDES))
        contexts.set(`${side}${wholeKey}N${partKey}`, {
          ...count(size, undefined, { the, noun, part }),
          applies: exists[side],
        })
    }
  }
  return contexts
}

/** Without the fields of unknown layouts. */
export const CONTEXTS: ReadonlyMap<string, Context> = allContexts()

export function contextOf(key: string): Context | undefined {
  const [, section, n] = /^f(\w*)\.(\d+)$/.exec(key) ?? []
  if (!n) return CONTEXTS.get(key)
  const subject = section
    ? msg('field {n} after /{section}:', { n, section })
    : msg('field {n} after the phones', { n })
  const is = (value: string): Message => msg('Is {subject} “{value}”?', { subject, value })
  return { kind: 'unknown', number: rank(subject, true), is }
}
