import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { phoneSetSchema } from '../../annotation/syllables/phone-set.ts'
import { installedPath } from '../../../installation.ts'
import { labelOfPeak, labelsOfPairedPeaks, lexicalTones } from './peak-labels.ts'

const intervals = (texts: string[], seconds = 1) =>
  texts.map((text, index) => ({ start: index * seconds, end: (index + 1) * seconds, text }))
const phoneSet = (name: string) =>
  phoneSetSchema.parse(JSON.parse(readFileSync(installedPath('resources', 'phone-sets', `${name}.json`), 'utf8')))

it('takes the interval that holds a peak, or the nearest point', () => {
  const words = { type: 'interval' as const, items: intervals(['a ', 'b']) }
  expect([0.9, 1.1, 2.5].map((time) => labelOfPeak(words, time))).toEqual(['a', 'b', ''])
  const tones = { type: 'point' as const, items: [1, 2].map((start) => ({ start, end: start, text: `T${start}` })) }
  expect([0, 1.4, 1.6, 9].map((time) => labelOfPeak(tones, time))).toEqual(['T1', 'T1', 'T2', 'T2'])
  expect(labelOfPeak({ type: 'point', items: [] }, 1)).toBe('')
})

it('gives a point one peak at most, and none beyond the limit', () => {
  const tones = [1, 2, 3].map((start) => ({ start, end: start, text: `T${start}` }))
  expect(labelsOfPairedPeaks(tones, [0.92, 1.05, 2.2, 2.95], 0.1)).toEqual(['', 'T1', '', 'T3'])
  expect(labelsOfPairedPeaks([], [1], 0.1)).toEqual([''])
})

it.each([
  ['pinyin', ['m', 'a3', 'sil', 'sp1', 'sh', 'ì'], ['3', '', '4']],
  ['arpabet', ['M', 'AA1', 'sil', 'sil', 'SH', 'IY0'], ['', '', '']],
])('reads the tones of %s syllables off their phones', (name, phones, tones) => {
  const syllables = intervals(['x1', '', 'y2'], 2)
  expect(lexicalTones(syllables, { items: intervals(phones), set: phoneSet(name) }).map(({ text }) => text)).toEqual(
    tones,
  )
})

it('reads the digit that ends a syllable where there are no phones, but not a pause’s or a hanzi’s', () => {
  const syllables = intervals(['ma1', 'lü4', 'sp1', '普2', '12', 'ma'])
  expect(lexicalTones(syllables).map(({ text }) => text)).toEqual(['1', '4', '', '', '', ''])
})

it('takes a tone from a drafted phone for a draft, and a typed digit for no tone where digits mark stress', () => {
  const tonesOf = (by: string, name: string, text: string) =>
    lexicalTones([{ start: 0, end: 1, text: 'ma2', by }], {
      items: [{ start: 0, end: 1, text, draft: true }],
      set: phoneSet(name),
    }).map(({ text, draft }) => [text, draft])
  expect(tonesOf('Tonewright', 'pinyin', 'a3')).toEqual([['3', true]])
  expect(tonesOf('first', 'pinyin', 'a3')).toEqual([['2', undefined]])
  expect(tonesOf('first', 'arpabet', 'AA1')).toEqual([['', undefined]])
})
