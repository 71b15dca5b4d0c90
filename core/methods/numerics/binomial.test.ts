import { expect, it } from 'vitest'
import { binomialTest, holmAdjusted, shareInterval } from './binomial.ts'

/** Every sequence of `trials` outcomes, as its number of successes. */
const sequences = (trials) =>
  Array.from({ length: 2 ** trials }, (_, bits) => bits.toString(2).replaceAll('0', '').length)

it('gives the share of all sequences that are at least as lopsided', () => {
  for (let trials = 1; trials <= 12; trials++) {
    const all = sequences(trials)
    for (let first = 0; first <= trials; first++) {
      const extreme = all.filter((count) => Math.abs(2 * count - trials) >= Math.abs(2 * first - trials))
      expect(binomialTest(first, trials - first)).toBeCloseTo(extreme.length / all.length, 10)
    }
  }
  expect(binomialTest(0, 0)).toBeNull()
})

it('agrees with whole-number arithmetic where 2 to the power of the trials overflows', () => {
  let [ways, total] = [1n, 1n]
  for (let count = 1n; count <= 1400n; count++) total += ways = (ways * (3001n - count)) / count
  const exact = Number((2n * total * 10n ** 30n) >> 3000n) / 1e30
  expect(Number(binomialTest(1600, 1400)) / exact).toBeCloseTo(1, 6)
})

it('puts each limit of an interval where the sequences beyond the count weigh 2.5 %', () => {
  const all = sequences(10)
  const weight = (p, counts) => counts.reduce((sum, count) => sum + p ** count * (1 - p) ** (10 - count), 0)
  for (let first = 1; first < 10; first++) {
    const [low, high] = shareInterval(first, 10) ?? []
    const [above, below] = [all.filter((count) => count >= first), all.filter((count) => count <= first)]
    expect(weight(low, above)).toBeCloseTo(0.025, 10)
    expect(weight(high, below)).toBeCloseTo(0.025, 10)
  }
  expect(shareInterval(0, 5000)).toEqual([0, expect.closeTo(1 - 0.025 ** (1 / 5000), 10)])
  expect(shareInterval(7, 7)).toEqual([expect.closeTo(0.025 ** (1 / 7), 10), 1])
  expect(shareInterval(0, 0)).toBeNull()
})

it('corrects for several tests without changing their order', () => {
  expect(holmAdjusted([0.125, null, 0.03125, 0.15625, 0.75])).toEqual([0.375, null, 0.125, 0.375, 0.75])
  expect(holmAdjusted([0.75, 0.75])).toEqual([1, 1])
})
