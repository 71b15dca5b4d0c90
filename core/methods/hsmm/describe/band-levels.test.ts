import { expect, it } from 'vitest'
import { bandLevels } from './band-levels.ts'

it('gives the levels of a filter whose response is known', () => {
  // On the warped axis, 1 / (1 − 0.5 z⁻¹) has the cepstrum (bᵐ − (−α)ᵐ) / m, where b = (0.5 − α) / (1 − 0.5 α).
  const pole = (0.5 - 0.42) / (1 - 0.5 * 0.42)
  const cepstrum = Array.from({ length: 25 }, (_, order) =>
    order === 0 ? Math.log(32_768 / (1 - 0.5 * 0.42)) : (pole ** order - (-0.42) ** order) / order,
  )
  const { levelDb, bandsDb } = bandLevels(cepstrum)
  const powerBelow = (hz: number) => (2 * Math.atan(3 * Math.tan((Math.PI * hz) / 16_000))) / (0.75 * Math.PI)
  expect(levelDb).toBeCloseTo(10 * Math.log10(1 / 0.75), 2)
  expect(bandsDb[2]).toBeCloseTo(10 * Math.log10(powerBelow(4000) - powerBelow(2000)), 2)
})
