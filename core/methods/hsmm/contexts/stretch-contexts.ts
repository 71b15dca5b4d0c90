/** The part of the catalogue that `stretchFields` fills. */
import { msg, phrase } from '../../../output/message.ts'
import { count, fromEnd, fromStart, measure, rank, text, type Context } from './context-kinds.ts'

const GROUP = msg('its {noun}', { noun: msg('breath group') })

export const STRETCH_CONTEXTS = {
  nFrom: text(phrase('Does the unit start at the tone “{value}”?')),
  nTo: text(phrase('Does the unit end at the tone “{value}”?')),
  nIn: text(phrase('Are the tones in the unit “{value}”?')),
  nLast: text(phrase('Is the last tone in the unit “{value}”?')),
  nL: text(phrase('Is the last tone before the unit “{value}”?')),
  nR: text(phrase('Is the first tone after the unit “{value}”?')),
  nAt: measure(phrase('Is the unit’s first tone at most {n} % of the way through it?'), 10),
  nLastAt: measure(phrase('Is the unit’s last tone at most {n} % of the way through it?'), 10),
  nLms: measure(phrase('Is the last tone before the unit at most {n} ms back?'), 50),
  nRms: measure(phrase('Is the first tone after the unit at most {n} ms ahead?'), 50),
  nF: count(
    phrase(
      'Has the breath group {amount} tone before the unit? | Has the breath group {amount} tones before the unit?',
    ),
  ),
  nB: count(
    phrase('Has the breath group {amount} tone after the unit? | Has the breath group {amount} tones after the unit?'),
  ),
  nSameF: count(
    phrase(
      'Has the breath group {amount} earlier tone like the one that the unit leads to? | Has the breath group {amount} earlier tones like the one that the unit leads to?',
    ),
  ),
  nSameB: count(
    phrase(
      'Has the breath group {amount} later tone like the one that the unit leads to? | Has the breath group {amount} later tones like the one that the unit leads to?',
    ),
  ),
  accent: text(phrase('Is the nearest accent “{value}”?')),
  Laccent: text(phrase('Is the accent before the nearest one “{value}”?')),
  Raccent: text(phrase('Is the accent after the nearest one “{value}”?')),
  uMs: measure(phrase('Does the unit last at most {n} ms?'), 50),
  uAt: measure(phrase('Is the unit at most {n} % of the way through its breath group?'), 10),
  uFromMs: measure(phrase('Does the unit start at most {n} ms into its breath group?'), 100),
  uToMs: measure(phrase('Does the unit end at most {n} ms before its breath group does?'), 100),
  uSpan: count(phrase('Does the unit span {amount} half-syllable? | Does the unit span {amount} half-syllables?')),
  accentF: fromStart(msg('the nearest accent'), GROUP),
  accentB: fromEnd(msg('the nearest accent'), GROUP),
  accentS: rank(msg('the number of syllables from the nearest accent to the unit'), true),
} satisfies Record<string, Context>
