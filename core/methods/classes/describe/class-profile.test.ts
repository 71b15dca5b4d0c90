import { describe, expect, it } from 'vitest'
import { chaoNumbers } from './chao-numbers.ts'
import { profileOf, toneRangeOf } from './class-profile.ts'

const RANGE = { bottomCents: 0, topCents: 1000 }
const line = (from: number, to: number, frames: number) =>
  Float32Array.from({ length: frames }, (_, frame) => from + ((to - from) * frame) / (frames - 1))

describe('Chao numbers', () => {
  it.each([
    ['55', [900, 920, 890]],
    ['35', [500, 470, 900]],
    ['214', [300, 50, 700]],
    ['51', [1400, 900, -300]],
    ['242', [300, 700, 300]],
    ['3513', [500, 900, 100, 500]],
    ['44', [590, 620, 650]],
    ['33', [410, 590, 410]],
  ])('%s', (numbers, cents) => expect(chaoNumbers(cents, RANGE)).toBe(numbers))
})

describe('the tone range', () => {
  it('is not moved by a few octave errors, however long', () => {
    const levels = Array.from({ length: 99 }, (_, unit) => line(10 * unit, 10 * unit, 5))
    const { bottomCents, topCents } = toneRangeOf([...levels, line(2400, 2400, 5000)])
    expect(Math.abs(bottomCents - 45)).toBeLessThanOrEqual(5)
    expect(Math.abs(topCents - 945)).toBeLessThanOrEqual(5)
  })

  it('puts a monotone in the middle of five semitones', () => {
    expect(toneRangeOf([line(100, 100, 4)])).toEqual({ bottomCents: -150, topCents: 350 })
    expect(toneRangeOf([])).toEqual({ bottomCents: -250, topCents: 250 })
  })
})

describe('a profile', () => {
  it('averages over normalised time', () => {
    const members = [
      { cents: line(-50, 900, 3), seconds: 0.1 },
      { cents: line(50, 1000, 77), seconds: 0.3 },
    ]
    expect(profileOf(members, RANGE)).toEqual({
      count: 2,
      meanCents: Array.from({ length: 20 }, (_, point) => expect.closeTo(50 * point, 2)),
      sdCents: Array(20).fill(expect.closeTo(100 / Math.SQRT2, 2)),
      meanSeconds: 0.2,
      sdSeconds: expect.closeTo(0.2 / Math.SQRT2),
      chao: '15',
    })
  })

  it('is zero without members', () => {
    const zeros = Array(20).fill(0)
    expect(profileOf([], RANGE)).toEqual({
      count: 0,
      meanCents: zeros,
      sdCents: zeros,
      meanSeconds: 0,
      sdSeconds: 0,
      chao: '',
    })
  })
})
