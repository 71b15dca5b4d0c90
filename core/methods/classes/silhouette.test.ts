import { expect, it } from 'vitest'
import { silhouetteFor } from './silhouette.ts'

const onLine = (...positions: number[]): Float32Array[] => positions.map((position) => Float32Array.of(position))

it('gives the widths of worked examples, whatever was labelled before', () => {
  const silhouette = silhouetteFor(onLine(0, 2, 7, 11))
  const paired = (7 / 9 + 5 / 7 + 2 / 6 + 6 / 10) / 4
  expect(silhouette([0, 0, 1, 1])).toBeCloseTo(paired, 12)
  expect(silhouette([0, 1, 0, 1])).toBeCloseTo((-0.5 / 7 - 5.5 / 9 - 2.5 / 7 - 1.5 / 9) / 4, 12)
  // The last two are alone, and count as zero.
  expect(silhouette([5, 5, 0, 2])).toBeCloseTo((5 / 7 + 3 / 5) / 4, 12)
  expect(silhouette([3, 3, 3, 3])).toBeNull()
  expect(silhouette([1, 1, 0, 0])).toBeCloseTo(paired, 12)
})

it('measures Euclidean distance', () => {
  const corners = [Float32Array.of(0, 0), Float32Array.of(0, 3), Float32Array.of(4, 0), Float32Array.of(4, 3)]
  expect(silhouetteFor(corners)([0, 0, 1, 1])).toBeCloseTo(1.5 / 4.5, 12)
})

it('is zero for points that coincide', () => {
  expect(silhouetteFor(onLine(1, 1, 1, 1))([0, 0, 1, 1])).toBe(0)
})
