import { firstIndexWhere } from '../annotation/find-items.ts'
import { choosePeaks, ridgeThrough, type Pricing } from './fit/choose-peaks.ts'
import { APART_SECONDS, summitAt, highPoints } from './fit/first-peaks.ts'
import { roomBetween, slopeOf, type Summit } from './fit/saddle.ts'
import { targetOf, type FittedTrack, type Target } from './fit/target.ts'
import type { Mountain } from './mountains.ts'
import { RONDO_TOP } from './rondo.ts'
import type { Register, Skeleton, SkeletonPeak } from './skeleton.ts'
import { peaksOf, predictedMountain, type ValleySearch } from './valleys.ts'

/** What a peak must save, in relative F0 error × seconds: 1 % over 100 ms. */
const PEAK_PRICE = 0.001
/** A peak this near a place that the labels expect costs half as much. */
const EXPECTED_WITHIN_SECONDS = 0.045

export interface FitOptions {
  /** Each step up halves what a peak must save, and so gives more peaks. Zero is the default. */
  detail?: number
  valleys?: ValleySearch
  /** Times at which the tone labels lead one to expect a peak, in order. */
  expectedPeaks?: readonly number[]
  /** The skeleton so far. Its checked peaks are kept, and no peak is put between two that were neighbours. */
  earlier?: readonly SkeletonPeak[]
}

/** Adds a summit at each of the times in turn, where there is room for it. */
function placeSummits(target: Target, summits: Summit[], times: readonly number[], pricing: Pricing): void {
  for (const time of times) {
    const next = Math.min(
      summits.length - 1,
      firstIndexWhere(summits, (summit) => summit.time > time),
    )
    const [before, after] = [summits[next - 1], summits[next]]
    const [earliest, latest] = roomBetween(before, after)
    const isCrowded = [before, after].some((summit) => !summit.held && Math.abs(summit.time - time) < APART_SECONDS)
    if (time < earliest || time > latest || isCrowded || pricing.isClosed(before, after)) continue
    summits.splice(next, 0, summitAt(target, time))
  }
}

/** Fits the functional model to a track by analysis by synthesis, and searches its valleys. */
export function fitSkeleton(track: FittedTrack, register: Register, options: FitOptions = {}): Skeleton {
  const { detail = 0, valleys = 'slope', expectedPeaks = [], earlier = [] } = options
  const target = targetOf(track, register)
  if (target.times.length === 0) return { register, peaks: earlier.filter(({ checked }) => checked) }

  const placeOfKept = new Map<Summit, number>()
  earlier.forEach((peak, place) => {
    if (!peak.checked) return
    const held = predictedMountain(peak, register)
    placeOfKept.set({ time: held.time, peak: held.peak, held }, place)
  })
  const edgeAt = (time: number): Summit => ({ time, peak: RONDO_TOP, held: 'edge' })
  const summits = [edgeAt(0), ...placeOfKept.keys(), edgeAt(Math.max(target.seconds, earlier.at(-1)?.time ?? 0))]
  if (placeOfKept.size > 0) placeOfKept.set(summits[0], -1).set(summits[summits.length - 1], earlier.length)

  const pricing: Pricing = {
    priceAt(time) {
      const near = expectedPeaks[firstIndexWhere(expectedPeaks, (at) => at >= time - EXPECTED_WITHIN_SECONDS)]
      return PEAK_PRICE * 2 ** -detail * (near <= time + EXPECTED_WITHIN_SECONDS ? 0.5 : 1)
    },
    isClosed: (before, after) => (placeOfKept.get(before) ?? NaN) + 1 === placeOfKept.get(after),
  }
  placeSummits(target, summits, [...expectedPeaks, ...highPoints(target)], pricing)
  const ridge = ridgeThrough(target, summits)
  choosePeaks(target, ridge, pricing)

  const inner = ridge.summits.slice(1, -1)
  const mountains = inner.map((summit, index): Mountain => ({
    time: summit.time,
    peak: summit.peak,
    rise: slopeOf(summit, 'rise', ridge.saddles[index]),
    fall: slopeOf(summit, 'fall', ridge.saddles[index + 1]),
  }))
  const found = peaksOf(mountains, register, target.seconds, valleys)
  return { register, peaks: found.map((peak, index) => earlier[placeOfKept.get(inner[index]) ?? -1] ?? peak) }
}
