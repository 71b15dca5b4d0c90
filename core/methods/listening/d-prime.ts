/** Sensitivity, from how often one answer is given to each of two kinds of trial. */
import jStat from 'jstat'

export interface Rate {
  yes: number
  trials: number
}

const cdf = (x: number): number => jStat.normal.cdf(x, 0, 1)
const quantile = (p: number): number => jStat.normal.inv(p, 0, 1)

/** None and all have no z, and so count as half a trial from the end. */
const shareOf = ({ yes, trials }: Rate): number => Math.min(Math.max(yes, 0.5), trials - 0.5) / trials

/** z(hits) − z(false alarms), which is d′ where a trial has one sound. Null without trials of both kinds. */
export function zDifference(hits: Rate, falseAlarms: Rate): number | null {
  if (hits.trials === 0 || falseAlarms.trials === 0) return null
  const difference = quantile(shareOf(hits)) - quantile(shareOf(falseAlarms))
  // With unequal numbers of trials the half trial alone could make a difference, or reverse one.
  const lead = Math.sign(hits.yes / hits.trials - falseAlarms.yes / falseAlarms.trials)
  return Math.sign(difference) === lead ? difference : 0
}

/**
 * Same–different d′ of a listener who says "different" when two impressions lie more than k apart:
 * F = 2Φ(−k/√2) and H = Φ((d′ − k)/√2) + Φ((−d′ − k)/√2). It suits pairs that change from trial to trial.
 * The model cannot give fewer hits than false alarms, for which d′ is 0.
 */
export function differencingDPrime(hits: Rate, falseAlarms: Rate): number | null {
  const lead = zDifference(hits, falseAlarms)
  if (lead === null || lead <= 0) return lead === null ? null : 0
  const criterion = -quantile(shareOf(falseAlarms) / 2)
  const hitsAt = (d: number): number => cdf(d / Math.SQRT2 - criterion) + cdf(-d / Math.SQRT2 - criterion)
  let [low, high] = [0, 20]
  while (high - low > 1e-8) {
    const middle = (low + high) / 2
    if (hitsAt(middle) < shareOf(hits)) low = middle
    else high = middle
  }
  return low
}

/** The same for a listener who classes each sound alone, and is right Φ(d′/2)² + Φ(−d′/2)² of the time without bias. */
export function independentDPrime(hits: Rate, falseAlarms: Rate): number | null {
  const lead = zDifference(hits, falseAlarms)
  if (lead === null || lead <= 0) return lead === null ? null : 0
  return 2 * quantile((1 + Math.sqrt(2 * cdf(lead / 2) - 1)) / 2)
}
