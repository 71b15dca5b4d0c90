import { expect, test } from 'vitest'
import { isPauseLabel, spokenItems } from './pauses.ts'

test.each([
  '',
  ' \t',
  'sil',
  'SIL',
  'silB',
  'sp',
  'sp1',
  'spn',
  'pau',
  '<p:>',
  '<p>',
  '#',
  '_',
  'h#',
  '{LG}',
  '[noise]',
  ...['+', 'fp', 'IVER', 'VOCNOISE', '{B_TRANS}', '<CUTOFF-th=the>', '[LAUGHTER]', '++UM++', '#SIL#', '&=laughs'],
  ...['(0.4)', '(.)', '((coughs))', '@@', 'xxx', '\\# '],
])('"%s" is a pause', (label) => expect(isPauseLabel(label)).toBe(true))

test.each([
  'si',
  'spa',
  'pa',
  'sile',
  'pau3',
  'br',
  '?',
  '@',
  '{',
  '[ka]',
  '[p]',
  '<cl>ka',
  'σ',
  '1',
  'ん',
  '<cl>',
  '(H%)',
  '(F え)',
  'laugh',
  'um',
])('"%s" is speech', (label) => expect(isPauseLabel(label)).toBe(false))

test.each([
  ['words among blanks', '|the|noise|made|him|pause|', 'the noise made him pause'],
  ['a sentence that is cut tightly', 'Silence|is|golden', 'Silence is golden'],
  ['a word said alone', 'breath', 'breath'],
  ['a list of one word', '|silence||silence||silence|', 'silence silence silence'],
  ['words all in capitals', 'sil|A|LOUD|NOISE|sp', 'A LOUD NOISE'],
  ['codes in capitals', '|a|loud|noise|NOISE|LAUGHTER|', 'a loud noise'],
  ['pauses spelt out at the ends', 'silence|one|breath|two|silence', 'one two'],
  ['pauses spelt out between words', 'a|pause|b|pause|c|pause|d', 'a b c d'],
  ['Praat’s silences', 'silent|sounding', 'sounding'],
])('plain words are pauses only where they are codes: %s', (_, labels, spoken) => {
  const items = labels.split('|').map((text) => ({ text }))
  expect(spokenItems(items).map(({ text }) => text)).toEqual(spoken.split(' '))
})

test('among phones, plain words are always codes', () => {
  expect(spokenItems([{ text: '' }, { text: 'a' }, { text: 'noise' }], 'phone')).toEqual([{ text: 'a' }])
})
