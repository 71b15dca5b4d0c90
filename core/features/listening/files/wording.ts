/** Figures of a listening test as the chart and the window print them. */
import type { Tally } from '../../../methods/listening/score.ts'
import type { Interval } from '../../../methods/numerics/binomial.ts'
import { printed } from '../../../output/figures/numbers.ts'

const NONE = '–'

export function pText(p: number | null): string {
  return p === null ? NONE : p < 0.001 ? '< 0.001' : printed(p, 3)
}

export function pStatement(p: number): string {
  return `p ${p < 0.001 ? '' : '= '}${pText(p)}`
}

export function tallyText({ first, second }: Tally): string {
  return `${printed(first)} : ${printed(second)}`
}

export function percentText(share: number | null): string {
  return share === null ? NONE : `${printed(100 * share, 1)} %`
}

export function ratingText(rating: number | null): string {
  return rating === null ? NONE : printed(rating, 2)
}

export function shareIntervalText(interval: Interval | null): string {
  return interval ? `${printed(100 * interval[0], 1)}–${percentText(interval[1])}` : NONE
}

export function ratingIntervalText(interval: Interval | null): string {
  return interval ? interval.map(ratingText).join('–') : NONE
}
