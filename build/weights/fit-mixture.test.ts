import { expect, test } from 'vitest'
import { drawNormal, seededRandom } from '../../core/methods/numerics/random.ts'
import type { Movement } from '../../core/methods/pitch/movement-mixture.ts'
import { fitMixture } from './fit-mixture.ts'

test('fitting recovers a known mixture', () => {
  const random = seededRandom(1)
  const movements = Array.from({ length: 8000 }, (_, i): Movement => {
    const [a, b] = [drawNormal(random), drawNormal(random)]
    return i % 5 === 0 ? [400 * a, 300 * a + 400 * b] : [30 + 50 * a, 20 * b]
  })
  const [narrow, broad] = fitMixture(movements)
  const ratios = [
    narrow.weight / 0.8,
    narrow.meanSlope / 30,
    narrow.slopeVariance / 2500,
    narrow.curvatureVariance / 400,
    broad.covariance / 120000,
  ]
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.1)
})
