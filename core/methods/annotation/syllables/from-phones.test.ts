import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Item } from '../tier.ts'
import { syllablesFromPhones } from './from-phones.ts'
import { intervalsOf, SHIPPED_SETS, shippedSet } from './testing/shipped-sets.ts'

const texts = (items: Item[] = []): string => items.map((item) => item.text).join('|')

/** Words are set apart by ` / `; without one there is no word tier. */
function divide(set: string, labels: string): ReturnType<typeof syllablesFromPhones> {
  let end = 0
  const words = labels.split(' / ').map((text) => ({ start: end, end: (end += text.split(' ').length), text }))
  const phones = intervalsOf(labels.replaceAll(' / ', ' '))
  return syllablesFromPhones(phones, shippedSet(set), words.length > 1 ? words : undefined)
}

test.each([
  ['arpabet', 'EH1 K S T R AH0', 'EH1 K|S T R AH0'],
  ['arpabet', 'ae t l ax s', 'ae t|l ax s'],
  ['arpabet', 's ih ng er', 's ih ng|er'],
  ['arpabet', 'b ah q en', 'b ah|q en'],
  ['arpabet', 'ae kcl tcl t r ix s', 'ae kcl|tcl t r ix s'],
  ['arpabet', 'ae n / ey m', 'ae n|ey m'],
  ['arpabet', 'ih t / s / ow', 'ih t s|ow'],
  ['arpabet', 'ae t sil ih t', 'ae t|ih t'],
  ['arpabet', 'sil hh m sil s sil', 'hh m'],
  ['arpabet', 'aa PT t aa PT aa', 'aa PT|t aa|PT aa'],
  ['arpabet', 'k ey IVER m ah;* n iy VOCNOISE w ihn t er', 'k ey|m ah|n iy|w ihn|t er'],
  ['arpabet', 'aa t SNEEZE aa t QX aa t %% aa', 'aa t|aa t|aa t|aa'],
  ['x-sampa', 'n o fp p a + s o gb l a @@ m a HES n o dummy', 'no|pa|so|la|ma|no'],
  ['ipa', 'k i tˢ a laugh a gb a euh', 'ki|tˢa|a|gba'],
  ['ipa', 'b \\sw n \\ae\\:f t\\^h n\\|v', 'bə|næː|tʰn̩'],
  ['x-sampa', 'a s\\ts a', 'a|s\\tsa'],
  ['ipa', 'ˈa p ɾ i l', 'ˈa|pɾil'],
  ['ipa', 'b ʌ tʰ n̩', 'bʌ|tʰn̩'],
  ['ipa', 'n aɪ̯ t͡ʃ oʊ', 'naɪ̯|t͡ʃoʊ'],
  ['ipa', 'm a i̯ ɐ', 'mai̯|ɐ'],
  ['ipa', 'm a˨˩˦ n tɕʰ jɛ˥', 'ma˨˩˦n|tɕʰjɛ˥'],
  ['ipa', 'k a ː ˈ t a', 'ka|ta'],
  ['x-sampa', 'b "V t_h n=', 'b"V|t_hn='],
  ['x-sampa', '@ p r\\ @U tS', '@|pr\\@UtS'],
  ['x-sampa', 'h a: 6_^ t_s @`', 'ha:6_^|t_s@`'],
  ['pinyin', 'sil k a2 er2 p u3 uanr1 sp1 n2', 'ka2|er2|pu3|uanr1|n2'],
  ['pinyin', 'n ǚ h ái', 'nǚ|hái'],
  ['pinyin', 'h ua1 r5 d e5', 'hua1|de5'],
  ['russian', 'k a r zz ii n k ur', 'k a r|zz ii n|k ur'],
  ['russian', 'ss i s t r aa', 'ss i|s t r aa'],
  ['russian', 'oo n / v / d oo mm e', 'oo n|v d oo|mm e'],
  ['russian', 'oo n / zh / pau / d aa', 'oo n zh|d aa'],
])('%s: %s', (set, labels, expected) => {
  expect(texts(divide(set, labels).syllables)).toBe(expected)
})

test.each(['NFC', 'NFD'])('IPA in %s keeps its spelling', (form) => {
  expect(texts(divide('ipa', 'ç ã ç é ḁ'.normalize(form)).syllables)).toBe('çã|çé|ḁ'.normalize(form))
})

test('an unlabelled gap is a pause, and a pause of no length is a word boundary', () => {
  const [vowel, stop] = intervalsOf('ae t')
  const syllables = (...rest: Item[]): string =>
    texts(syllablesFromPhones([vowel, stop, ...rest], shippedSet('arpabet')).syllables)
  expect(syllables({ start: 2, end: 3, text: 'ih' })).toBe('ae|t ih')
  expect(syllables({ start: 2.1, end: 3, text: 'ih' })).toBe('ae t|ih')
  expect(syllables({ start: 2, end: 2, text: 'sp' }, { start: 2, end: 3, text: 'ih' })).toBe('ae t|ih')
})

describe('Japanese', () => {
  test.each([
    ['g a cl k o o', 'gacl|koo', 'ga|cl|ko|o'],
    ['h o N y a', 'hoN|ya', 'ho|N|ya'],
    ['t a N i', 'taN|i', 'ta|N|i'],
    ['k a i', 'ka|i', 'ka|i'],
    ['t o o o', 'too|o', 'to|o|o'],
    ['k o / o', 'ko|o', 'ko|o'],
    ['n o / N / d a', 'noN|da', 'no|N|da'],
    ['d e s U', 'de|sU', 'de|sU'],
    ['N pau cl t e', 'N|clte', 'N|cl|te'],
    ['#,<cl> k oH N,m a <uv> <pz> s,U', 'koHN|ma|sU', 'ko|H|N|ma|sU'],
    ['a Q,k,U,s,U', 'aQ|kU|sU', 'a|Q|kU|sU'],
    ['ky o: w a', 'kyo:|wa', 'kyo|:|wa'],
  ])('%s', (labels, syllables, moras) => {
    const result = divide('japanese', labels)
    expect([texts(result.syllables), texts(result.moras)]).toEqual([syllables, moras])
  })

  test.each([
    ['ɡ a kː oː', 'ɡak|koː', 'ɡa|k|ko|ː'],
    ['s e ɰ̃ s eː / d e s ɨ̥', 'seɰ̃|seː|de|sɨ̥', 'se|ɰ̃|se|ː|de|sɨ̥'],
    ['k o ɲː i tɕ i w a', 'koɲ|ɲi|tɕi|wa', 'ko|ɲ|ɲi|tɕi|wa'],
    ['ɕ i m b ɯ ɴ', 'ɕim|bɯɴ', 'ɕi|m|bɯ|ɴ'],
    ['m a tɕː a / d e s', 'mat|tɕa|des', 'ma|t|tɕa|de|s'],
    ['k i t t e', 'kit|te', 'ki|t|te'],
    ['k j o: t s ɯ', 'kjo:|tsɯ', 'kjo|:|tsɯ'],
    ['h o n / o', 'hon|o', 'ho|n|o'],
    ['ɕ t a', 'ɕta', 'ɕ|ta'],
  ])('in IPA: %s', (labels, syllables, moras) => {
    const result = divide('japanese-ipa', labels)
    expect([texts(result.syllables), texts(result.moras)]).toEqual([syllables, moras])
  })

  test('a geminate shares the closure that is written before it, and a long vowel is halved', () => {
    expect(divide('japanese', 'a <cl> Q,t oH').moras).toEqual([
      { start: 0, end: 1, text: 'a' },
      { start: 1, end: 1.5, text: 'Q' },
      { start: 1.5, end: 3.5, text: 'to' },
      { start: 3.5, end: 4, text: 'H' },
    ])
  })

  test('a vowel repeated across an accent-phrase boundary is not long', () => {
    const phones = intervalsOf('g a a r u').map((phone, index) => ({
      ...phone,
      context: `x^x-${phone.text}+x=x/A:0+1+1/F:${index < 2 ? '1_1#0_xx@1_2' : '2_1#0_xx@2_1'}/K:1+2-3`,
    }))
    expect(texts(syllablesFromPhones(phones, shippedSet('japanese')).syllables)).toBe('ga|a|ru')
  })
})

test.each(SHIPPED_SETS)('$name: any phones give ordered syllables that hold every vowel and no pause', async (set) => {
  const others = [...set.obstruents, ...set.liquids, ...set.leading, ...set.trailing, ...(set.moras?.geminates ?? [])]
  const label = fc.oneof(fc.constantFrom(...set.vowels), fc.constantFrom(...others), fc.constantFrom('sil', '☃'))
  await fc.assert(
    fc.property(fc.array(label, { minLength: 1, maxLength: 30, size: 'max' }), (labels) => {
      const phones = intervalsOf(labels.join(' '))
      const { syllables, moras } = syllablesFromPhones(phones, set)
      for (const units of [syllables, moras ?? syllables]) {
        units.forEach((unit, index) => expect(unit.start).toBeGreaterThanOrEqual(units[index - 1]?.end ?? 0))
        for (const phone of phones) {
          const holders = units.filter((unit) => unit.start < phone.end && unit.end > phone.start)
          if (phone.text === 'sil' || phone.text === '☃') expect(holders).toHaveLength(0)
          if (set.vowels.includes(phone.text)) expect(holders).toHaveLength(1)
        }
      }
    }),
    { seed: 1 },
  )
})

test('a long talk without a pause is divided at once', () => {
  const phones = intervalsOf('k a '.repeat(100_000).trim())
  expect(syllablesFromPhones(phones, shippedSet('japanese'), phones).moras).toHaveLength(100_000)
})
