import { expect, it } from 'vitest'
import { classSequence } from './class-sequence.ts'

const transitions = [
  [0, 1, 0, 0, 0],
  [0, 0.9, 0.1, 0, 0],
  [0, 0, 0.9, 0.1, 0],
  [0, 0, 0, 0.9, 0.1],
  [0, 0, 0, 0, 0],
]

/** Sixty frames that miss each state's mean by 30 cents. */
const unitAt = (start: number, meansCents: number[], offsetCents: number) => ({
  ...{ firstFrame: Math.round(start / 0.005), offsetCents },
  cents: Float32Array.from({ length: 60 }, (_, frame) => meansCents[Math.floor(frame / 20)] + 30),
  model: { meansCents, variances: [900, 900, 900], transitions },
})

it('gives each state’s pitch in the speaker’s register, glides between them, and leaves other speech alone', () => {
  const units = [unitAt(0.1, [-1200, 0, -1200], 1200), unitAt(0.42, [0, 600, 1200], 600), unitAt(1, [0, 600, 0], 0)]
  const { f0Hz, covered } = classSequence(units, new Float32Array(300).fill(140))
  const expected = { 0: 140, 30: 110, 50: 220, 70: 110, 114: 220, 172: 140, 230: 110 * Math.SQRT2, 299: 140 }
  for (const [frame, hz] of Object.entries(expected)) expect(f0Hz[+frame]).toBeCloseTo(hz, 2)
  expect([19, 20, 79, 80, 84].map((frame) => covered[frame])).toEqual([0, 1, 1, 0, 1])
  const leaps = Array.from(f0Hz.subarray(21, 260), (hz, at) => Math.abs(1200 * Math.log2(hz / f0Hz[20 + at])))
  expect(Math.max(...leaps)).toBeLessThan(180)
})
