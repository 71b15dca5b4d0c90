import type { PeaksChange } from '../annotation/edits/change.ts'
import type { SkeletonPeak } from './skeleton.ts'

function samePeak(a: SkeletonPeak, b: SkeletonPeak): boolean {
  const isSameSide = (side: 'rise' | 'fall'): boolean =>
    a[side].time === b[side].time &&
    a[side].hz === b[side].hz &&
    a.fitted?.[side].seconds === b.fitted?.[side].seconds &&
    a.fitted?.[side].amplitude === b.fitted?.[side].amplitude
  return a.time === b.time && a.hz === b.hz && a.checked === b.checked && isSameSide('rise') && isSameSide('fall')
}

export function samePeaks(a: readonly SkeletonPeak[], b: readonly SkeletonPeak[]): boolean {
  return a.length === b.length && a.every((peak, index) => samePeak(peak, b[index]))
}

/** The narrowest change from one state of a skeleton's peaks to another; none if they are the same. */
export function changedPeaks(earlier: readonly SkeletonPeak[], later: readonly SkeletonPeak[]): PeaksChange[] {
  const shorter = Math.min(earlier.length, later.length)
  let [head, tail] = [0, 0]
  while (head < shorter && samePeak(earlier[head], later[head])) head++
  while (head + tail < shorter && samePeak(earlier[earlier.length - 1 - tail], later[later.length - 1 - tail])) tail++
  const [before, after] = [earlier, later].map((peaks) => peaks.slice(head, peaks.length - tail))
  const ends = [before, after].flatMap((peaks) => [...peaks.slice(0, 1), ...peaks.slice(-1)]).map(({ time }) => time)
  return ends.length === 0 ? [] : [{ kind: 'peaks', from: Math.min(...ends), to: Math.max(...ends), before, after }]
}
