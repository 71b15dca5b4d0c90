import { expect, test } from 'vitest'
import { mapPhone } from './phone-mapping.ts'
import { model } from './testing/demo-speech.ts'

const namesIn = (language: number, ipa: string): string =>
  mapPhone(model, ipa)
    .flatMap(({ matches }) => matches[language].phones.map((phone) => model[language].phones[phone].name))
    .join(' ')

test.each([
  ['ˈaɪ', 'AY', 'aa ei'],
  ['t͡ʃʼ', 'CH', 'tt ch'],
  ['qʷʰ', 'K', 'kk'],
  ['k͡p', 'K', 'kk'],
  ['tˢ', 'CH', 'tt ss'],
  ['ɔ̃ː', 'AO', 'on'],
  ['ɕ', 'SH', 'ch'],
  ['jɑŋ˧˥', 'Y AA NG', 'yy aa gn'],
  ['ᵐb', 'M B', 'mm bb'],
  ['Ж', 'ZH', 'jj'],
])('%s is heard as English %s and French %s', (ipa, english, french) => {
  expect([namesIn(0, ipa), namesIn(1, ipa)]).toEqual([english, french])
})

test('the language that has the sound weighs more', () => {
  const englishWeight = (ipa: string): number => mapPhone(model, ipa)[0].matches[0].weight
  expect(englishWeight('θ')).toBeGreaterThan(0.5)
  expect(englishWeight('y')).toBeLessThan(0.5)
})

test('length is kept, and stress and tone are not', () => {
  expect(['aa', 'a:', 'ˈáː', 'aː3'].map((ipa) => mapPhone(model, ipa)[0].ipa)).toEqual(['aː', 'aː', 'aː', 'aː'])
})

test('a letter of another script is a sound of its own, without a match', () => {
  expect(mapPhone(model, 'ก')).toMatchObject([{ ipa: 'ก', opening: 'unknown', matches: [] }])
})
