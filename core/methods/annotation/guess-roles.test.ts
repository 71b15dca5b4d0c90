import { expect, test } from 'vitest'
import { guessRoles } from './guess-roles.ts'
import { intervalsOf, SHIPPED_SETS } from './syllables/testing/shipped-sets.ts'
import type { Tier } from './tier.ts'

const intervals = (name: string, labels = '', seconds = 0.1): Tier => ({
  name,
  type: 'interval',
  items: intervalsOf(labels, seconds),
})
const points = (name: string, labels = ''): Tier => ({
  name,
  type: 'point',
  items: intervalsOf(labels).map((item) => ({ ...item, end: item.start })),
})
const roles = (...tiers: Tier[]): unknown[] => guessRoles(tiers, SHIPPED_SETS)

test.each([
  ['phone', ['Phon', 'Speaker - phone', 'phones', 'seg', 'MAU', 'PhonTier', 'phones_2', 'Фонемы', '音素層']],
  ['word', ['ORT-MAU', 'Wörter', 'mots', 'Mora - words', '単語']],
  ['syllable', ['Syllable', 'sílabas', 'MAS', '音節', '음절']],
  ['mora', ['moras', 'モーラ']],
  ['phrase', ['TRN', 'AP', 'accent phrase']],
  ['tone', ['tones', 'ToBI']],
  [undefined, ['KAN-MAU', 'Mary', 'microphone', 'syllable stress', 'accent', 'constructor', '']],
])('interval tiers named for %s', (role, names) => {
  expect(names.flatMap((name) => roles(intervals(name)))).toEqual(names.map(() => role))
})

test('the tiers of an X-JToBI TextGrid', () => {
  const tiers = [intervals('word'), intervals('seg'), ...['BI', 'tones', 'prm', 'misc'].map((name) => points(name))]
  expect(roles(...tiers)).toEqual(['word', 'phone', 'break', 'tone', 'prominence', 'misc'])
})

test('a point tier cannot hold units', () => {
  expect(roles(points('phones', 'a b'))).toEqual([undefined])
})

test('a role goes to one tier: the labelled one, then the plainer name, then the first', () => {
  expect(roles(intervals('phones'), intervals('Phoneme', 'a'))).toEqual([undefined, 'phone'])
  expect(roles(intervals('Phoneme', 'a'), intervals('Phonetic', 'a'))).toEqual([undefined, 'phone'])
  expect(roles(intervals('A - words', 'a'), intervals('B - words', 'a'))).toEqual(['word', undefined])
})

test('content decides where names do not', () => {
  expect(
    roles(
      intervals('1', 'this cat sat', 0.3),
      intervals('2', 'DH IH1 S K AE1 T S AE1 T'),
      points('3', '%L H- Ax L% HL%?'),
      points('4', '1 2+bp 3<F F 3'),
      points('5', 'PNLP'),
    ),
  ).toEqual(['word', 'phone', 'tone', 'break', 'prominence'])
})

test('codes, numbers and sentences get no role', () => {
  const tiers = [intervals('a', 'C V C V'), intervals('b', '1 2 3 4 2'), intervals('c', 'good morning all', 2)]
  expect(roles(...tiers, points('d', 'burst peak'))).toEqual([undefined, undefined, undefined, undefined])
})

const PHONES = 'DH IH1 S K AE1 T S AE1 T'
const sentence = (name: string, text: string): Tier => ({
  name,
  type: 'interval',
  items: [{ start: 0, end: 2.5, text }],
})

test.each(['this cat sat', 'ð ɪ s k æ t s æ t', 'ðɪskætsæt', '今日はいい天気'])('"%s" is no phone', (text) => {
  expect(roles(sentence('Phones', text), intervals('2', PHONES))).toEqual([undefined, 'phone'])
})

test('labels overrule a name, but not for being long or of an unknown set', () => {
  expect(roles(intervals('phones', 'this cat sat', 0.3), intervals('words', PHONES))).toEqual(['word', 'phone'])
  expect(roles(sentence('words', 'this cat sat'), intervals('token', 'this cat sat', 0.3))).toEqual([undefined, 'word'])
  expect(roles(points('breaks', 'H* L-L%'), points('tones', '1 4'))).toEqual(['tone', 'break'])
  expect(roles(sentence('phones', 'aː'), sentence('words', 'ah'))).toEqual(['phone', 'word'])
  expect(roles(intervals('phone', '- H* - L*H'))).toEqual(['tone'])
  expect(roles(intervals('phone', '- H* - L*H'), points('tones', 'H* L*H'))).toEqual([undefined, 'tone'])
  expect(roles(intervals('phones', 'щ ы ж ю', 0.2))).toEqual(['phone'])
})

test('bare digits are break indices only at the ends of words', () => {
  expect(roles(intervals('words', 'a b c d', 1), points('x', '* 1 1 3 4'))).toEqual(['word', 'break'])
  expect(roles(intervals('words', 'a b', 2), points('Levels', '2 4 1 3 1'))).toEqual(['word', undefined])
})

test('tones and breaks may lie on intervals, and points go first', () => {
  expect(roles(intervals('x', 'L+H* L-L\\%'), intervals('breaks', '1 4'))).toEqual(['tone', 'break'])
  expect(roles(intervals('tones', 'H*'), points('tobi', 'H*'))).toEqual([undefined, 'tone'])
  expect(roles(intervals('Accent', 'S W'), intervals('breaks', 'coffee lunch'))).toEqual([undefined, undefined])
})
