import { expect, it } from 'vitest'
import { isDoubtful } from './doubtful.ts'
import { distancesFromMean } from './typicality.ts'

const line = (from, to, frames) =>
  Float32Array.from({ length: frames }, (_, i) => from + ((to - from) * i) / (frames - 1))

it('finds a fall of any length typical of falls, and a level contour not', () => {
  const [short, long, , level] = distancesFromMean([
    line(300, -300, 10),
    line(300, -300, 90),
    line(320, -320, 40),
    line(0, 0, 5),
  ])
  expect(Math.abs(short - long)).toBeLessThan(5)
  expect(level).toBeGreaterThan(2 * long)
})

it('doubts a contour that jumps or is mostly unvoiced, and not a wide but steady fall', () => {
  const voiced = new Uint8Array(40).fill(1)
  expect(isDoubtful(line(1200, 0, 40), voiced)).toBe(false)
  expect(isDoubtful(line(0, 0, 40).fill(1200, 20), voiced)).toBe(true)
  expect(isDoubtful(line(0, 0, 40), voiced.fill(0, 10))).toBe(true)
})
