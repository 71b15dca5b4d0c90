/** Every context by its key. Model sets store patterns that hold these keys, so a key never changes its meaning. */
import { choice, count, flag, measure, offset, position, rank, text, type Context } from './context-kinds.ts'

const LEVELS = {
  p: 'phone',
  m: 'mora',
  s: 'syllable',
  w: 'word',
  r: 'phrase',
  a: 'accent phrase',
  b: 'breath group',
  u: 'utterance',
}
export type Level = keyof typeof LEVELS

const SIDES = { '': 'the', L: 'the previous', R: 'the next' }
/** The unit's own, the previous or the next. */
export type Side = keyof typeof SIDES

/** Contexts that are also given for the neighbours, with `L` or `R` before the key. */
const SIDED = {
  str: (the) =>
    choice({
      1: `Is ${the} syllable stressed?`,
      2: `Has ${the} syllable secondary stress?`,
      0: `Is ${the} syllable unstressed?`,
    }),
  acc: (the) => flag(`Is ${the} syllable accented?`),
  lex: (the) => text(`Has ${the} syllable the lexical tone #?`),
  tone: (the) => text(`Has ${the} syllable the tone label #?`),
  pos: (the) => text(`Is ${the} word’s part of speech #?`),
  infl: (the) => text(`Is ${the} word’s type of inflection #?`),
  form: (the) => text(`Is ${the} word’s inflected form #?`),
  wMark: (the) => text(`Does ${the} word end in the mark #?`),
  wBI: (the) => text(`Does ${the} word end in the break index #?`),
  aType: (the) => rank(`${the} accent phrase’s accent type in the HTS label`),
  aAcc: (the) => ({
    ...rank(`${the} accent phrase’s accent type`),
    atMost: (mora) =>
      mora === 0
        ? `Has ${the} accent phrase accent type 0?`
        : `Has ${the} accent phrase an accent type of at most ${mora}?`,
  }),
  aQ: (the) => flag(`Is ${the} accent phrase a question?`),
  aA: (the) =>
    choice({ 1: `Has ${the} accent phrase an accent (A)?`, 0: `Is ${the} accent phrase without an accent (A)?` }),
  aH: (the) => flag(`Has ${the} accent phrase a phrasal high (H-)?`),
  aEnd: (the) =>
    choice({
      L: `Does ${the} accent phrase end in a plain L%?`,
      'H LH HL HLH': `Does ${the} accent phrase end in a boundary pitch movement?`,
      'H LH HLH': `Does ${the} accent phrase end high?`,
      H: `Does ${the} accent phrase end in a rise (H%)?`,
      LH: `Does ${the} accent phrase end in a late rise (LH%)?`,
      HL: `Does ${the} accent phrase end in a rise and fall (HL%)?`,
      HLH: `Does ${the} accent phrase end in a rise, fall and rise (HLH%)?`,
    }),
  aKind: (the) =>
    choice({
      'FL FH': `Is ${the} phrase a filler?`,
      FH: `Is ${the} phrase a high filler?`,
      D: `Is ${the} phrase a word fragment?`,
      'FL FH D': `Is ${the} phrase a filler or a word fragment?`,
    }),
  aBI: (the) => text(`Does ${the} accent phrase end in the break index #?`),
} satisfies Record<string, (the: string) => Context>

const toTone = (tone: string): Context => offset('the phone', 'mora', `its phrase’s ${tone}`)

const PLAIN = {
  ll: { kind: 'unit', subject: 'the UNIT before the previous one', isOuter: true },
  l: { kind: 'unit', subject: 'the previous UNIT' },
  c: { kind: 'unit', subject: 'the UNIT' },
  r: { kind: 'unit', subject: 'the next UNIT' },
  rr: { kind: 'unit', subject: 'the UNIT after the next one', isOuter: true },

  vowel: { kind: 'unit', subject: 'the syllable’s nucleus' },
  pV: offset('the phone', 'phone', 'its syllable’s nucleus'),
  onset: flag('Has the syllable a consonant before its nucleus?'),
  coda: flag('Has the syllable a consonant after its nucleus?'),
  LLlex: text('Has the syllable before the previous one the lexical tone #?'),
  RRlex: text('Has the syllable after the next one the lexical tone #?'),

  strL: count('Is the previous stress # syllable(s) back?', 'Has the phrase no earlier stress?'),
  strR: count('Is the next stress # syllable(s) ahead?', 'Has the phrase no later stress?'),
  strsF: count('Does the phrase count # stressed syllable(s) before this syllable?'),
  strsB: count('Does the phrase count # stressed syllable(s) after this syllable?'),
  sStr: offset('the phone', 'syllable', 'the nearest stress'),
  sStrF: offset('the phone', 'syllable', 'the breath group’s first stress'),
  sStrB: offset('the phone', 'syllable', 'the breath group’s last stress'),
  sStrW: offset('the phone', 'syllable', 'its word’s stress'),
  gbF: count('Has the breath group # stress(es) up to and including this syllable?'),
  gbB: count('Has the breath group # stress(es) from this syllable on?'),
  guF: count('Has the utterance # stress(es) up to and including this syllable?'),
  guB: count('Has the utterance # stress(es) from this syllable on?'),
  gNs: count('Has the stress group # syllable(s)?'),
  bNg: count('Has the breath group # stress(es)?'),
  accL: count('Is the previous accent # syllable(s) back?', 'Has the phrase no earlier accent?'),
  accR: count('Is the next accent # syllable(s) ahead?', 'Has the phrase no later accent?'),
  accsF: count('Does the phrase count # accented syllable(s) before this syllable?'),
  accsB: count('Does the phrase count # accented syllable(s) after this syllable?'),
  conL: count('Is the previous content word # word(s) back?', 'Has the phrase no earlier content word?'),
  conR: count('Is the next content word # word(s) ahead?', 'Has the phrase no later content word?'),
  consF: count('Does the phrase count # content word(s) before this word?'),
  consB: count('Does the phrase count # content word(s) after this word?'),
  endTone: text('Does the phrase end in the tone #?'),

  word: text('Is the word #?'),
  phrase: text('Is the phrase labelled #?'),
  toneL: text('Is the last tone label before the syllable #?'),
  toneR: text('Is the first tone label after the syllable #?'),
  toneLs: count('Is the last tone label # syllable(s) back?'),
  toneRs: count('Is the next tone label # syllable(s) ahead?'),

  mA: offset('the phone', 'mora', 'its phrase’s lexical accent'),
  heavy: flag('Does the accent phrase begin with a heavy syllable?'),
  Ljoin: choice({
    0: 'Does a pause come before the accent phrase?',
    1: 'Does the accent phrase follow another directly?',
  }),
  Rjoin: choice({ 0: 'Does a pause come after the accent phrase?', 1: 'Does another accent phrase follow directly?' }),
  ambF: position('the accent phrase’s first mora', 'its breath group', 'first'),
  ambB: count('Has the breath group # mora(s) from the start of the accent phrase on?'),
  bauF: position('the breath group’s first accent phrase', 'the utterance', 'first'),
  bauB: count('Has the utterance # accent phrase(s) from the start of the breath group on?'),
  bmuF: position('the breath group’s first mora', 'the utterance', 'first'),
  bmuB: count('Has the utterance # mora(s) from the start of the breath group on?'),
  AbF: count('Has the breath group # accent(s) before this accent phrase?'),
  AbB: count('Has the breath group # accent(s) after this accent phrase?'),
  aMs: measure('Does the accent phrase last # ms?', 100),

  unit: text('Does the phone lie in the prosodic unit #?'),
  tS: toTone('%L'),
  tM: toTone('H-'),
  tA: toTone('A'),
  tL: toTone('L%'),
  tP: toTone('pH'),
  tQ: toTone('pL'),
  tE: toTone('last tone of a boundary pitch movement'),
  from: count(
    'Does the unit start # half-mora(s) into its accent phrase?',
    'Does the unit start where its accent phrase does?',
  ),
  to: count(
    'Does the unit end # half-mora(s) before the end of its accent phrase?',
    'Does the unit end where its accent phrase does?',
  ),
  span: count('Does the unit span # half-mora(s)?', 'Is the unit shorter than a quarter of a mora?'),

  bAt: measure('Is the syllable # % of the way through its breath group?', 10),
  bMs: measure('Does the breath group last # ms?', 250),
  LbPz: measure('Does the pause before the breath group last # ms?', 100),
  RbPz: measure('Does the pause after the breath group last # ms?', 100),
  pzMs: measure('Does this pause last # ms?', 100),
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
  for (const [part, partNoun] of levels) {
    for (const [whole, noun] of levels) {
      contexts.set(`${part}${whole}F`, position(`the ${partNoun}`, `its ${noun}`, 'first'))
      contexts.set(`${part}${whole}B`, position(`the ${partNoun}`, `its ${noun}`, 'last'))
      for (const [side, the] of Object.entries(SIDES)) {
        const applies = side ? `Is there ${the.replace('the', 'a')} ${noun}?` : undefined
        contexts.set(`${side}${whole}N${part}`, { ...count(`Has ${the} ${noun} # ${partNoun}(s)?`), applies })
      }
    }
  }
  return contexts
}

const CONTEXTS = allContexts()

export function contextOf(key: string): Context | undefined {
  const [, section, place] = /^f(\w*)\.(\d+)$/.exec(key) ?? []
  if (!place) return CONTEXTS.get(key)
  const subject = `field ${place} after ${section ? `/${section}:` : 'the phones'}`
  return { kind: 'unknown', number: rank(subject, true), is: text(`Is ${subject} #?`).is }
}
