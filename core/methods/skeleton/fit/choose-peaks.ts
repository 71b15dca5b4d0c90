/** How many peaks, and where: the ridge with the least error plus a price for each peak, by local changes. */
import { adjust, type Ridge } from './adjust.ts'
import { summitAt } from './first-peaks.ts'
import { costOf, firstSaddle, roomBetween, type Summit } from './saddle.ts'
import { countBefore, type Target } from './target.ts'

const [MOST_PASSES, FINAL_PASSES] = [2, 2]
/** Places are compared coarsely, the best is tried in earnest, and only the final ridge is adjusted finely. */
const [COARSE_HALVINGS, TRIAL_HALVINGS, FINAL_HALVINGS] = [0, 2, 5]
/** New peaks are tried this far apart, at no more than so many places in a saddle. */
const [TRIAL_SECONDS, MOST_TRIALS] = [0.03, 10]
/** A change that is coarsely no worse than this, as a factor and an addition, may pay once it has been adjusted. */
const [HOPEFUL_FACTOR, HOPEFUL_MARGIN] = [1.3, 5e-4]
const LEAST_GAIN = 1e-5

/** How many neighbouring peaks give way to how many new ones: add a peak, move one, make one of two, remove one. */
const CHANGES = [
  [0, 1],
  [1, 1],
  [2, 1],
  [1, 0],
] as const

export interface Pricing {
  /** What a peak at this time must save in error. */
  priceAt(time: number): number
  /** Whether a person has settled the stretch between two summits. */
  isClosed(before: Summit, after: Summit): boolean
}

export function ridgeThrough(target: Target, summits: Summit[]): Ridge {
  return { summits, saddles: summits.slice(1).map((after, index) => firstSaddle(target, summits[index], after)) }
}

/** Shares its summits and saddles with the whole. */
const partOf = ({ summits, saddles }: Ridge, first: number, count: number): Ridge => ({
  summits: summits.slice(first, first + count + 1),
  saddles: saddles.slice(first, first + count),
})

function totalOf({ summits, saddles }: Ridge, pricing: Pricing): number {
  const prices = summits.slice(1, -1).reduce((total, { time }) => total + pricing.priceAt(time), 0)
  return saddles.reduce((total, { cost }) => total + cost, prices)
}

/** Times in or beside voicing at which a new peak has room between two summits. */
function placesBetween(target: Target, before: Summit, after: Summit): number[] {
  const [earliest, latest] = roomBetween(before, after)
  if (latest < earliest) return []
  const steps = Math.round((latest - earliest) / TRIAL_SECONDS)
  const places = Array.from(
    { length: steps + 1 },
    (_, step) => earliest + (latest - earliest) * (steps > 0 ? step / steps : 0.5),
  ).filter((time) => countBefore(target, time + TRIAL_SECONDS) > countBefore(target, time - TRIAL_SECONDS))
  const stride = Math.ceil(places.length / MOST_TRIALS)
  return places.filter((_, index) => index % stride === 0)
}

/** The best of the ridges with `wanted` new peaks between the ends of a part, by a coarse adjustment. */
function bestBetween(target: Target, part: Ridge, wanted: 0 | 1, pricing: Pricing): Ridge | undefined {
  const [before, after] = [part.summits[0], part.summits[part.saddles.length]]
  const choices = wanted === 0 ? [[]] : placesBetween(target, before, after).map((time) => [summitAt(target, time)])
  const { sparse = target } = target
  let best: Ridge | undefined
  for (const summits of choices) {
    const trial = ridgeThrough(sparse, [before, ...summits, after])
    adjust(sparse, trial, COARSE_HALVINGS)
    if (totalOf(trial, pricing) < (best ? totalOf(best, pricing) : Infinity)) best = trial
  }
  if (!best) return undefined
  const { summits, saddles } = best
  saddles.forEach((saddle, index) => (saddle.cost = costOf(target, summits[index], saddle, summits[index + 1])))
  return best
}

function splice(ridge: Ridge, first: number, saddles: number, part: Ridge): void {
  ridge.summits.splice(first, saddles + 1, ...part.summits)
  ridge.saddles.splice(first, saddles, ...part.saddles)
}

/** Replaces the `inner` peaks after the summit `first` with `wanted` new ones if that pays, once their neighbours have made way. */
function tryReplacing(
  target: Target,
  ridge: Ridge,
  pricing: Pricing,
  first: number,
  inner: number,
  wanted: 0 | 1,
): boolean {
  const part = partOf(ridge, first, inner + 1)
  const [before, after] = [part.summits[0], part.summits[inner + 1]]
  if (part.saddles.length <= inner || part.summits.slice(1, -1).some(({ held }) => held)) return false
  if (pricing.isClosed(before, after) || (wanted === 0 && before.held === 'edge' && after.held === 'edge')) return false
  const best = bestBetween(target, part, wanted, pricing)
  if (!best || totalOf(best, pricing) > totalOf(part, pricing) * HOPEFUL_FACTOR + HOPEFUL_MARGIN) return false

  const from = Math.max(0, first - 1)
  const around = partOf(ridge, from, first - from + inner + 2)
  const trial = { summits: [...around.summits], saddles: around.saddles.map((saddle) => ({ ...saddle })) }
  splice(trial, first - from, inner + 1, best)
  trial.summits = trial.summits.map((summit) => (summit.held ? summit : { ...summit }))
  adjust(target, trial, TRIAL_HALVINGS)
  if (totalOf(trial, pricing) >= totalOf(around, pricing) - LEAST_GAIN) return false
  splice(ridge, from, around.saddles.length, trial)
  return true
}

function adjustAll(target: Target, ridge: Ridge, halvings: number): void {
  for (let first = 0; first === 0 || first + 1 < ridge.saddles.length; first++)
    adjust(target, partOf(ridge, first, 2), halvings)
}

export function choosePeaks(target: Target, ridge: Ridge, pricing: Pricing): void {
  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false
    adjustAll(target, ridge, TRIAL_HALVINGS)
    for (const [inner, wanted] of CHANGES) {
      for (let first = 0; first < ridge.saddles.length; first++) {
        if (tryReplacing(target, ridge, pricing, first, inner, wanted)) changed = true
      }
    }
  }
  for (let pass = 0; pass < FINAL_PASSES; pass++) adjustAll(target, ridge, FINAL_HALVINGS)
}
