import { expect, test } from 'vitest'
import { applyLayer } from './dense-layer.ts'
import { largestDifference, noise, plainLayer } from './testing/plain-pitch-kernels.ts'

test.each([4, 16, 24, 48])('a layer of %i units matches its twin on overlapping rows', (units) => {
  const offsets = Int32Array.of(0, 1, 7, 8, 20)
  const layer = { weights: noise(offsets.length * units, 1), biases: noise(units, 2) }
  const values = noise(60, 3)
  expect(
    largestDifference(applyLayer(layer, values, 9, 3, offsets), plainLayer(layer, values, 9, 3, offsets)),
  ).toBeLessThan(1e-5)
})
