import { expect, it } from 'vitest'
import { textIn } from './score-phrases.ts'

it.each([
  [['コーヒー', 'を', '飲ん', 'だ'], 'コーヒーを飲んだ'],
  [['ni3', 'hao3', '世', '界'], 'ni3 hao3 世界'],
  [['k a', 'sil', 'm i'], 'k a · m i'],
])('writes the labels %j as their script does', (texts, written) => {
  const items = texts.map((text, start) => ({ text, start, end: start + 1 }))
  expect(textIn(items, { start: 0, end: texts.length })).toBe(written)
})
