import jStat from 'jstat'

export type Interval = [low: number, high: number]

/** What a 95 % interval leaves out on each side. */
const TAIL = 0.025

/** The exact two-sided p value for two outcomes being equally likely; null where neither occurred. */
export function binomialTest(first: number, second: number): number | null {
  if (first + second === 0) return null
  if (Math.abs(first - second) <= 1) return 1
  // A binomial tail is a value of the beta distribution. jStat's own binomial rounds small tails to zero.
  return 2 * jStat.beta.cdf(0.5, Math.max(first, second), Math.min(first, second) + 1)
}

/** The chance of success at which `successes` or fewer have the probability `tail`. */
export function upperLimit(successes: number, trials: number, tail = TAIL): number {
  return successes === trials ? 1 : jStat.beta.inv(1 - tail, successes + 1, trials - successes)
}

/** The Clopper–Pearson 95 % interval of a share; null for no trials. */
export function shareInterval(successes: number, trials: number): Interval | null {
  return trials === 0 ? null : [1 - upperLimit(trials - successes, trials), upperLimit(successes, trials)]
}

/** Holm's correction for making several tests at once. A test that could not be made does not count. */
export function holmAdjusted(pValues: (number | null)[]): (number | null)[] {
  const ranked = pValues.filter((p) => p !== null).sort((a, b) => a - b)
  let greatest = 0
  const adjusted = ranked.map((p, rank) => (greatest = Math.min(1, Math.max(greatest, p * (ranked.length - rank)))))
  return pValues.map((p) => (p === null ? null : adjusted[ranked.indexOf(p)]))
}
