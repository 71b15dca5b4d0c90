import { expect, it } from 'vitest'
import { pointsOf } from '../annotation/xjtobi/testing/labels.ts'
import { expectedPeaks } from './expected-peaks.ts'

const rising = {
  f0Hz: Float32Array.from({ length: 200 }, (_, frame) => 100 + frame),
  voiced: new Uint8Array(200).fill(1),
}

it('expects peaks at the high tones of X-JToBI and ToBI alone', () => {
  const count = (labels) => expectedPeaks([{ role: 'tone', items: pointsOf(labels) }], rising).length
  expect(count('H- A Ax pH H% LH% HLH% FH H* !H* L+H* L*+H H*+L L-H% H-H%')).toBe(15)
  expect(count('%L L% pL HL% FL > L* L- L-L% H-L%')).toBe(0)
})

it('expects them early in a falling tone and late in a rising one, where digits are tones', () => {
  const items = ['a4', 'a2', 'a3', 'a5'].map((text, index) => ({ start: index / 4, end: (index + 1) / 4, text }))
  const tiers = [{ role: 'phone', items }]
  expect(expectedPeaks(tiers, rising, 'pinyin')).toEqual([expect.closeTo(0.12), expect.closeTo(0.495)])
  expect(expectedPeaks(tiers, rising, 'arpabet')).toEqual([])
})
