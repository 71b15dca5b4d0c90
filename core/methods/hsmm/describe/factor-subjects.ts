import { msg, type Message } from '../../../output/message.ts'
import type { ContextKey } from '../contexts/catalogue.ts'
import type { Factor } from './factors.ts'

/** For each factor, the contexts whose values show it best. The first that varies in the labels is drawn. */
export const FACTOR_SUBJECTS: Partial<Record<Factor, Partial<Record<ContextKey, Message>>>> = {
  accent: {
    aAcc: msg('Accent type'),
    aType: msg('Accent type'),
    accent: msg('Nearest accent'),
    tone: msg('Tone label of the syllable'),
    acc: msg('Accented (1) or not (0)'),
  },
  downstep: {
    AbF: msg('Accents earlier in the breath group'),
    nSameF: msg('Like tones earlier in the breath group'),
    accentF: msg('Number of the nearest accent in the breath group'),
    gbF: msg('Stresses so far in the breath group'),
    accsF: msg('Accents earlier in the phrase'),
  },
  tones: {
    c: msg('Tones of the unit'),
    nIn: msg('Tones of the unit'),
    unit: msg('Tones of the unit'),
  },
  neighbours: {
    nR: msg('Next tone'),
    r: msg('Next unit'),
  },
  lexicalTone: {
    lex: msg('Lexical tone'),
  },
  stress: {
    str: msg('Stress: none (0), primary (1) or secondary (2)'),
  },
  boundary: {
    aEnd: msg('Boundary tone of the accent phrase'),
    endTone: msg('Last tone of the phrase'),
    wBI: msg('Break index after the word'),
    wMark: msg('Mark after the word'),
    Rjoin: msg('Next phrase after a pause (0) or directly (1)'),
  },
  word: {
    pos: msg('Part of speech'),
    word: msg('Word'),
  },
  position: {
    abF: msg('Number of the accent phrase in its breath group'),
    uAt: msg('Tenth of the breath group'),
    bAt: msg('Tenth of the breath group'),
    srF: msg('Number of the syllable in its phrase'),
  },
  length: {
    aNm: msg('Moras in the accent phrase'),
    uSpan: msg('Half-syllables in the unit'),
    wNs: msg('Syllables in the word'),
    bNs: msg('Syllables in the breath group'),
  },
  segments: {
    vowel: msg('Vowel'),
    c: msg('Phone'),
  },
}
