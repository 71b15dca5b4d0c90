import { expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { differencingDPrime, independentDPrime, zDifference } from './d-prime.ts'
import { fitLogistic } from './logistic-curve.ts'

const fit = (...seconds: number[]) =>
  fitLogistic(seconds.map((second, at) => ({ x: 20 * at - 60, first: 10 - second, second })))

it('finds the crossover and slope that R’s glm does, rising or falling', () => {
  const [crossover, reach] = [-2.049132, 1.959964 * 5.7417336]
  const ofR = (sign: number) => ({
    outcome: 'fitted',
    crossover: expect.closeTo(crossover, 5),
    interval: [expect.closeTo(crossover - reach, 4), expect.closeTo(crossover + reach, 4)],
    slope: expect.closeTo(sign * 0.06216875, 7),
    slopeError: expect.closeTo(0.01373438, 7),
  })
  expect(fit(0, 1, 2, 6, 8, 10, 9)).toEqual(ofR(1))
  expect(fit(10, 9, 8, 4, 2, 0, 1)).toEqual(ofR(-1))
})

it('gives no slope where the answers do not overlap, and no crossover where they do not cross', () => {
  expect(fit(0, 0, 10, 10)).toMatchObject({ outcome: 'abrupt', crossover: -30, interval: [-40, -20], slope: null })
  expect(fit(10, 3, 0, 0)).toMatchObject({ outcome: 'abrupt', crossover: -40, interval: [-60, -20], slope: null })
  expect(fit(0, 0, 0, 1)).toMatchObject({ outcome: 'beyond', crossover: null, slope: null })
  expect(fit(1, 1, 2, 3)).toMatchObject({ outcome: 'beyond', crossover: null, slope: expect.any(Number) })
  expect(fit(5, 5, 5)).toMatchObject({ outcome: 'beyond', crossover: null, slope: 0 })
  expect(fit(10, 10, 10)).toMatchObject({ outcome: 'none', crossover: null })
})

it('recovers the d′ of simulated listeners of either model', () => {
  const [random, trials] = [seededRandom(1), 20_000]
  const rates = (saysDifferent: (a: number, x: number) => boolean) =>
    [2, 0].map((distance) => {
      const said = Array.from({ length: trials }, () =>
        saysDifferent(drawNormal(random), distance + drawNormal(random)),
      )
      return { yes: said.filter(Boolean).length, trials }
    }) as Parameters<typeof zDifference>
  expect(differencingDPrime(...rates((a, x) => Math.abs(a - x) > 1.7))).toBeCloseTo(2, 1)
  expect(independentDPrime(...rates((a, x) => a > 1 !== x > 1))).toBeCloseTo(2, 1)
})

it('keeps d′ finite for a perfect listener, and at 0 for one who gives only one answer', () => {
  expect(zDifference({ yes: 10, trials: 10 }, { yes: 0, trials: 10 })).toBeCloseTo(2 * 1.644854, 5)
  expect(differencingDPrime({ yes: 0, trials: 10 }, { yes: 0, trials: 40 })).toBe(0)
  expect(differencingDPrime({ yes: 2, trials: 10 }, { yes: 6, trials: 10 })).toBe(0)
  expect(differencingDPrime({ yes: 2, trials: 10 }, { yes: 0, trials: 0 })).toBeNull()
})
