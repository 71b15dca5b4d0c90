import { describe, expect, test } from 'vitest'
import { FormatError } from '../../../errors.ts'
import { countsOf } from '../../numerics/counts.ts'
import { choosePhoneSets } from './choose-phone-sets.ts'
import { guessPhoneSet, parsePhoneSet, phoneSetSchema, unknownPhones } from './phone-set.ts'
import { SHIPPED_SETS, shippedSet } from './testing/shipped-sets.ts'

function guess(labels: string, sets = SHIPPED_SETS): string | undefined {
  const counts = new Map<string, number>()
  for (const label of labels.split(' ')) counts.set(label, (counts.get(label) ?? 0) + 1)
  return guessPhoneSet(counts, sets)?.name
}

describe('parsePhoneSet', () => {
  const minimal = { name: 'tiny', title: 'Tiny', vowels: ['a'] }

  test('reads a file with a byte-order mark and Windows line ends', () => {
    const text = `\uFEFF${JSON.stringify(minimal, null, 2).replaceAll('\n', '\r\n')}`
    expect(parsePhoneSet(text)).toMatchObject({ ...minimal, sonorityRise: 2 })
  })

  test('a parsed set survives storage as JSON', () => {
    for (const set of SHIPPED_SETS) expect(phoneSetSchema.parse(JSON.parse(JSON.stringify(set)))).toEqual(set)
  })

  test.each([
    ['{\n"name": "a"\n"title": "b"}', /^line 3: not valid JSON/],
    ['{\n"vowels": ["a",\n],\n"name": "a"}', /^line 3: not valid JSON/],
    ['', /not valid JSON/],
    ['[]', /^top level: /],
    [{ vowels: undefined }, /^"vowels": this field is required/],
    [{ vowels: ['a', 'e i'] }, /^"vowels", entry 2: .*spaces/],
    [{ vowles: [] }, /vowles/],
    [{ glides: ['a'] }, /^"glides", entry 1: "a" is already among the vowels/],
    [{ obstruents: ['p'], onsets: ['p r'] }, /^"onsets", entry 1: "r" is not one of/],
  ])('names the place and the cause of a fault in %j', (input, message) => {
    const text = typeof input === 'string' ? input : JSON.stringify({ ...minimal, ...input })
    expect(() => parsePhoneSet(text)).toThrow(FormatError)
    expect(() => parsePhoneSet(text)).toThrow(message)
  })
})

describe('guessPhoneSet', () => {
  test.each([
    ['arpabet', 'sil HH AH0 L OW1 sp'],
    ['arpabet', 'h# sh iy hv ae dcl d y er h#'],
    ['arpabet', 'pau dh ax k ae t pau'],
    ['ipa', 'h ə l oʊ'],
    ['ipa', 'p a l a β ɾ a'],
    ['x-sampa', '<p:> g u: t @ n t a: k'],
    ['x-sampa', 'D @ k { t'],
    ['japanese', 'sil k o N n i ch i w a sil'],
    ['japanese', '# <cl> k oH sj,I <cl> Q,t a'],
    ['japanese', 'sil a t a t a k a i n o m i m o n o sil'],
    ['japanese-ipa', 'ɡ a kː oː n o h o ɴ'],
    ['ipa', 'k a ɾ a kː o'],
    ['ipa', 'h a n ɡ ɯ l m a l'],
    ['ipa', 'b \\sw n \\ae n \\sw'],
    ['arpabet', 'IVER ow VOCNOISE k LAUGH ey NOISE'],
    ['pinyin', 'sil n i3 h ao3 sil'],
    ['pinyin', 'm a1 m a5'],
    ['russian', 'pau p rr i vv ee t pau'],
    ['russian', 'pau d aa pau'],
  ])('finds %s in "%s"', (name, labels) => expect(guess(labels)).toBe(name))

  test.each(['sil sp', 'the quick brown fox', 'ni3 hao3 ma5', '今 日 は', 'p t k'])('finds none in "%s"', (labels) =>
    expect(guess(labels)).toBeUndefined(),
  )

  test('a slip in one label does not change the answer', () => {
    expect(guess('pau a n aa z ay vv i l aa p rr aa tt v a l nn ii s t ay h ts')).toBe('russian')
  })

  test("a user's set made for the labels beats the shipped ones", () => {
    const own = phoneSetSchema.parse({ name: 'own', title: 'Own', vowels: ['a', 'i'], obstruents: ['k', 't'] })
    expect(guess('k a t i', [...SHIPPED_SETS, own])).toBe('own')
  })
})

describe('choosePhoneSets', () => {
  const choose = (files: string[], isJapanese = false): unknown[] =>
    choosePhoneSets(
      files.map((labels) => ({ labels: countsOf(labels.split(' ')), isJapanese })),
      SHIPPED_SETS,
    ).map((set) => set?.name)
  const english = 'ə n ʌ ð ɚ b ə n æ n ə ɡ ɹ i n ɪ ʃ t ə m ɑ ɹ oʊ'

  test('gives each file of a mixed folder its own', () => {
    const files = [english, 'M AH1 N IY0', 'dh ax k ae t s ae t ah p hh iy', 'p rr i vv ee t mm ii r', 'щ ы ж ю']
    expect(choose(files)).toEqual(['ipa', 'arpabet', 'arpabet', 'russian', undefined])
  })

  test('lets short files that fit many sets, or have a slip, go by the others', () => {
    expect(choose([english, 'h e j e', 'a ts a', 'k ɯ', 'ʃ E t a', 'sil'])).toEqual(Array(6).fill('ipa'))
  })

  test('knows Japanese in IPA by its kana, or by the other files', () => {
    expect(choose(['ɡ a kː oː'], true)).toEqual(['japanese-ipa'])
    expect(choose(['ɡ a kː oː', 'h o ɴ'])).toEqual(['japanese-ipa', 'japanese-ipa'])
  })
})

test('unknownPhones lists each unreadable label once', () => {
  expect(unknownPhones(['AH0', 'QX', '', 'sil', 'QX', 'ə', 'T_E'], shippedSet('arpabet'))).toEqual(['QX', 'ə'])
  expect(unknownPhones(['s,U', 's,L', 'aH'], shippedSet('japanese'))).toEqual(['s,L'])
})
