import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { loudLevel } from './levels.ts'

test('the loud level is the 99th percentile, also beyond full scale', async () => {
  const levels = fc.float32Array({ min: -120, max: 40, noNaN: true, minLength: 1, maxLength: 400, size: 'max' })
  const property = fc.property(levels, (levelsDb) => {
    expect(loudLevel(levelsDb)).toBe(levelsDb.toSorted()[Math.floor(0.99 * (levelsDb.length - 1))])
  })
  await fc.assert(property, { seed: 1, numRuns: 100 })
})
