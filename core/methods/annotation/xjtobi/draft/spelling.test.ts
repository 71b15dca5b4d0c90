import { expect, test } from 'vitest'
import { readSpelling } from './spelling.ts'

/** `o` is a full mora and `-` a dependent one. */
test.each([
  ["sa'tesa'te", "o'oo'o"],
  ["kyo'H", "o'-"],
  ['koNnjicjiwa', 'o-ooo'],
  ["ga'QkoH", "o'-o-"],
  ["de'sU", "o'o"],
  ['e[H]to<H>', 'o-o-'],
  ['(F eH)', 'o-'],
  ['トーキョー', 'o-o-'],
  ['きょ’う', "o'o"],
  ['ｶﾞｯｺｰ', 'o-o-'],
  ['ニホ＇ン', "oo'-"],
  ['konnichiwa', 'o-ooo'],
  ["ma'tcha", "o'-o"],
  ['shimbun', 'o-o-'],
  ['tōkyō', 'o-o-'],
  ["k a' s a", "o'o"],
])('%s has the moras %s', (text, pattern) => {
  const { moras, regular } = readSpelling(text)
  expect(moras.map(({ accented, dependent }) => (dependent ? '-' : 'o') + (accented ? "'" : '')).join('')).toBe(pattern)
  expect(regular).toBe(true)
})

test.each(["don't", "l'eau", '東京', 'street'])('%s is not spelt in moras', (text) => {
  expect(readSpelling(text).regular).toBe(false)
})
