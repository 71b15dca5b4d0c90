import { expect, test } from 'vitest'
import { STEP_ROW } from './step-sums.ts'
import { plainTimbre } from './testing/plain-frame-kernels.ts'
import { largestDifference, noise } from './testing/plain-pitch-kernels.ts'
import { timbreOfSteps } from './timbre.ts'

test('the timbre kernel matches its twin, from far above the faintest energy to far below it', () => {
  const sums = noise(21 * STEP_ROW.length, 1).map((value) => value ** 2)
  const faintest = new Float32Array(12).map((_, frame) => 10 ** (frame - 9))
  const given = [sums, 5, 40, faintest] as const
  expect(largestDifference(timbreOfSteps(...given), plainTimbre(...given))).toBeLessThan(2e-3)
})
