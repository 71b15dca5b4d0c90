/** P(second answer) = 1 / (1 + exp(−slope · (x − crossover))), by maximum likelihood. */
import type { Interval } from '../numerics/binomial.ts'
import { sum } from '../numerics/statistics.ts'

/** How often each of two answers was given at one value. */
export interface AnswerCounts {
  x: number
  first: number
  second: number
}

export interface LogisticFit {
  /**
   * `beyond`: the curve crosses a half outside the steps, or never. `abrupt`: the answers change over with no overlap, so
   * the likelihood grows with the slope for ever. `none`: one answer, or one step, is all there is.
   */
  outcome: 'fitted' | 'beyond' | 'abrupt' | 'none'
  /** If `abrupt`, midway between the two steps, or the one step that had both answers. */
  crossover: number | null
  /** 95 %, by the delta method. If `abrupt`, the nearest steps at which the answers were of one kind. */
  interval: Interval | null
  /** In log odds for each unit of x. */
  slope: number | null
  slopeError: number | null
}

const Z_95 = 1.959964
const NO_FIT: LogisticFit = { outcome: 'none', crossover: null, interval: null, slope: null, slopeError: null }

export const logistic = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds))
const softplus = (value: number): number => Math.max(value, 0) + Math.log1p(Math.exp(-Math.abs(value)))

function abruptChange(points: AnswerCounts[]): LogisticFit | undefined {
  const [firsts, seconds] = (['first', 'second'] as const).map((answer) =>
    points.filter((it) => it[answer] > 0).map(({ x }) => x),
  )
  for (const [lower, upper] of [
    [firsts, seconds],
    [seconds, firsts],
  ]) {
    const [last, next] = [Math.max(...lower), Math.min(...upper)]
    if (last > next) continue
    const [below, above] = [lower.filter((x) => x < next), upper.filter((x) => x > last)]
    // A few of the other answer at the very end do not show that the answers change over within the steps.
    if (below.length === 0 || above.length === 0) {
      const mixed = points.find(({ x }) => x === last) as AnswerCounts
      const isFirstUsual = (below.length === 0 ? upper : lower) === firsts
      if (isFirstUsual ? mixed.first > mixed.second : mixed.second > mixed.first)
        return { ...NO_FIT, outcome: 'beyond' }
    }
    const interval: Interval = [
      below.length > 0 ? Math.max(...below) : last,
      above.length > 0 ? Math.min(...above) : next,
    ]
    return { ...NO_FIT, outcome: 'abrupt', crossover: (last + next) / 2, interval }
  }
  return undefined
}

/** Newton's method on log odds of a + b·x, with each step halved until it gains. @returns them, and their covariance */
function maximise(points: AnswerCounts[]): { a: number; b: number; aa: number; ab: number; bb: number } {
  const logLikelihood = (a: number, b: number): number =>
    -sum(points.map(({ x, first, second }) => first * softplus(a + b * x) + second * softplus(-a - b * x)))
  let [a, b] = [0, 0]
  for (let iteration = 0; ; iteration++) {
    let [scoreA, scoreB, w, wx, wxx] = [0, 0, 0, 0, 0]
    for (const { x, first, second } of points) {
      const [p, n] = [logistic(a + b * x), first + second]
      scoreA += second - n * p
      scoreB += (second - n * p) * x
      w += n * p * (1 - p)
      wx += n * p * (1 - p) * x
      wxx += n * p * (1 - p) * x * x
    }
    const [aa, ab, bb] = [wxx, -wx, w].map((term) => term / (w * wxx - wx * wx))
    const [stepA, stepB] = [aa * scoreA + ab * scoreB, ab * scoreA + bb * scoreB]
    if (Math.hypot(stepA, stepB) < 1e-9 || iteration === 100) return { a, b, aa, ab, bb }
    let share = 1
    while (share > 1e-6 && logLikelihood(a + share * stepA, b + share * stepB) < logLikelihood(a, b) - 1e-9) share /= 2
    a += share * stepA
    b += share * stepB
  }
}

/** @param counts one for each value of x */
export function fitLogistic(counts: AnswerCounts[]): LogisticFit {
  const points = counts.filter(({ first, second }) => first + second > 0)
  if (points.length < 2 || points.every((it) => it.first === 0) || points.every((it) => it.second === 0)) return NO_FIT
  const abrupt = abruptChange(points)
  if (abrupt) return abrupt

  // On a scale of −1 to 1, so that the unit of x does not matter.
  const [least, most] = [Math.min(...points.map(({ x }) => x)), Math.max(...points.map(({ x }) => x))]
  const [centre, scale] = [(least + most) / 2, (most - least) / 2]
  const { a, b, aa, ab, bb } = maximise(points.map((it) => ({ ...it, x: (it.x - centre) / scale })))
  const slopes = { slope: b / scale, slopeError: Math.sqrt(bb) / scale }
  const half = -a / b
  if (Math.abs(b) < 1e-9 || Math.abs(half) > 1) return { ...NO_FIT, ...slopes, outcome: 'beyond' }
  const reach = (Z_95 * scale * Math.sqrt(aa + 2 * half * ab + half * half * bb)) / Math.abs(b)
  const crossover = centre + scale * half
  return { outcome: 'fitted', crossover, interval: [crossover - reach, crossover + reach], ...slopes }
}
