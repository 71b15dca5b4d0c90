import type { Interval } from '../numerics/binomial.ts'
import { confidenceHalfWidth } from '../numerics/confidence-interval.ts'
import { mean } from '../numerics/statistics.ts'

/** Of a figure that each listener has, so that each counts once. */
export interface ListenerMean {
  /** Those who have the figure. */
  listeners: number
  mean: number | null
  /** 95 %, by Student's t; null unless the listeners differ. */
  interval: Interval | null
}

export function listenerMean(figures: (number | null)[]): ListenerMean {
  const values = figures.filter((value) => value !== null)
  const [centre, reach] = [mean(values), confidenceHalfWidth(values)]
  return {
    listeners: values.length,
    mean: values.length > 0 ? centre : null,
    interval: new Set(values).size > 1 ? [centre - reach, centre + reach] : null,
  }
}
