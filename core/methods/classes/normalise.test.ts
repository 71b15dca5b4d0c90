import { expect, it } from 'vitest'
import { normaliseUnits } from './normalise.ts'

const contours = [
  { cents: Float32Array.of(0, 100, 200), speaker: 7 },
  { cents: Float32Array.of(1100, 1200, 1300), speaker: 2 },
  { cents: Float32Array.of(400, 400, 400, 400, 400, 400), speaker: 7 },
]

it.each([
  ['none', [0, 0, 0]],
  ['speaker', [300, 1200, 300]],
  ['unit', [100, 1200, 400]],
] as const)('normalises by %s, and the offset restores the contour', (normalisation, offsets) => {
  const units = normaliseUnits(contours, normalisation)
  expect(units.map(({ offsetCents }) => offsetCents)).toEqual(offsets)
  expect(units.map(({ cents, offsetCents }) => cents.map((x) => x + offsetCents))).toEqual(
    contours.map(({ cents }) => cents),
  )
})
