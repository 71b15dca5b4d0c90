/** Means and 95 % intervals of groups of tokens, in which every speaker weighs the same. */
import { halfWidthOfSpread } from '../numerics/confidence-interval.ts'

/** One token's value at each point, with NaN where it has none. */
export interface Trace {
  speaker: string
  values: ArrayLike<number>
}

/** What an interval takes as independent. */
export type Basis = 'speakers' | 'tokens'

/** NaN stands for what is not given. */
export interface Estimate {
  mean: number
  low: number
  high: number
  /** How many have a value here. */
  tokens: number
  speakers: number
}

export interface MeanOptions {
  basis: Basis
  /** For scales on which a speaker's dropping out would move the mean by the height of their voice. */
  needsEverySpeaker?: boolean
}

/** Where fewer tokens have a value, the mean would follow which ones are left, and not the pitch. */
const LEAST_SHARE = 0.5

class Sums {
  count = 0
  sum = 0
  squares = 0

  add(value: number): void {
    if (Number.isNaN(value)) return
    this.count++
    this.sum += value
    this.squares += value * value
  }

  get mean(): number {
    return this.sum / this.count
  }

  /** Half the t interval of the mean. */
  get margin(): number {
    if (this.count < 2) return NaN
    return halfWidthOfSpread(Math.max(0, this.squares - this.sum * this.mean) / (this.count - 1), this.count)
  }
}

/** Tokens are the basis only where no group has two speakers. Beside groups of several, a lone speaker's has no interval. */
export function basisOf(groups: readonly (readonly { speaker: string }[])[]): Basis {
  return groups.some((group) => group.some(({ speaker }) => speaker !== group[0].speaker)) ? 'speakers' : 'tokens'
}

/** At each point, the mean of the speakers' means. */
export function meanCurve(traces: readonly Trace[], { basis, needsEverySpeaker }: MeanOptions): Estimate[] {
  const points = traces[0]?.values.length ?? 0
  const speakers = Array.from(Map.groupBy(traces, ({ speaker }) => speaker).values(), (own) => {
    const sums = Array.from({ length: points }, () => new Sums())
    for (const { values } of own) for (let point = 0; point < points; point++) sums[point].add(values[point])
    return { sums, all: own.length }
  })
  return Array.from({ length: points }, (_, point) => {
    const means = new Sums()
    let [tokens, shares] = [0, 0]
    for (const { sums, all } of speakers) {
      means.add(sums[point].mean)
      tokens += sums[point].count
      shares += sums[point].count / all
    }
    const isGiven = shares >= LEAST_SHARE * speakers.length && (!needsEverySpeaker || means.count === speakers.length)
    const mean = isGiven ? means.mean : NaN
    const { margin } = basis === 'speakers' ? means : speakers[0].sums[point]
    return { mean, low: mean - margin, high: mean + margin, tokens, speakers: means.count }
  })
}

/** The root mean square, over the points that both have. NaN without any. */
export function distanceFrom(curve: readonly Estimate[], values: ArrayLike<number>): number {
  let [count, squares] = [0, 0]
  for (let point = 0; point < curve.length; point++) {
    const difference = values[point] - curve[point].mean
    if (Number.isNaN(difference)) continue
    count++
    squares += difference * difference
  }
  return Math.sqrt(squares / count)
}
