import { expect, test } from 'vitest'
import { saddleErrors } from './saddle-error.ts'
import { noise } from './testing/plain-pitch-kernels.ts'

test('the error of two slopes matches its formula, also ten hours into a recording', () => {
  const origin = 7_200_000
  const frames = Int32Array.from({ length: 90 }, (_, index) => origin + index + 20 * Math.floor(index / 40))
  const [levels, weights] = [noise(90, 1).map((it) => 1.5 + 0.2 * it), noise(90, 2).map(Math.abs)]
  const { address, rowBytes, error } = saddleErrors()({ frames, levels, weights })
  const slope = (frame, [peak, rate, base, amplitude]) => {
    const x = rate * Math.abs(frame - peak)
    return base - amplitude * (1 + x) * Math.exp(-x)
  }
  for (const [first, count] of [
    [0, 90],
    [3, 41],
    [88, 2],
    [5, 0],
  ]) {
    const [fall, rise] = [
      [origin - 0.3, 0.4, 1.8, 0.5],
      [origin + 133.7, 0.07, 1.7, 0.6],
    ]
    let expected = 0
    for (let at = first; at < first + count; at++)
      expected += weights[at] * Math.abs(Math.min(slope(frames[at], fall), slope(frames[at], rise)) - levels[at])
    expect(error(address + 4 * first, rowBytes, count, ...fall, ...rise)).toBeCloseTo(expected, 3)
  }
})
