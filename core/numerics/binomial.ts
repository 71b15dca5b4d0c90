export type Interval = [low: number, high: number]

/** What a 95 % interval leaves out on each side. */
const TAIL = 0.025
const BISECTIONS = 50

/** The probability of at most `successes`, summed in logarithms so that thousands of trials do not underflow. */
function lowerTail(successes: number, trials: number, probability: number): number {
  const logOdds = Math.log(probability) - Math.log1p(-probability)
  let logTerm = trials * Math.log1p(-probability)
  let total = Math.exp(logTerm)
  for (let count = 1; count <= successes; count++) {
    logTerm += Math.log((trials - count + 1) / count) + logOdds
    total += Math.exp(logTerm)
  }
  return total
}

/** The exact two-sided p value for two outcomes being equally likely; null where neither occurred. */
export function binomialTest(first: number, second: number): number | null {
  if (first + second === 0) return null
  if (Math.abs(first - second) <= 1) return 1
  return 2 * lowerTail(Math.min(first, second), first + second, 0.5)
}

/** The chance of success at which `successes` or fewer have the probability `tail`. */
export function upperLimit(successes: number, trials: number, tail = TAIL): number {
  if (successes === trials) return 1
  let [low, high] = [0, 1]
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2
    if (lowerTail(successes, trials, middle) > tail) low = middle
    else high = middle
  }
  return (low + high) / 2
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
