/** A skeleton's points for Praat: three for each peak, so a valley between two peaks is there once for each. */
import type { PraatClock } from '../../../audio/praat-clock.ts'
import type { Point, SkeletonPeak } from '../../../methods/skeleton/skeleton.ts'
import { writePitchTier } from '../../../formats/pitch-tier.ts'
import { writeTextGrid } from '../../../formats/textgrid-writer.ts'

function pointsOf(peaks: readonly SkeletonPeak[], seconds: number): (Point & { text: string })[] {
  const marked = ({ time, hz }: Point, text: string): Point & { text: string } => {
    // Rounding can leave a valley a hair outside, which would widen the file's domain beyond the sound's.
    return { time: Math.min(seconds, Math.max(0, time)), hz, text }
  }
  return peaks.flatMap((peak) => [marked(peak.rise, 'rise'), marked(peak, 'peak'), marked(peak.fall, 'fall')])
}

export function skeletonTextGrid(peaks: readonly SkeletonPeak[], seconds: number, clock?: PraatClock): string {
  const items = pointsOf(peaks, seconds).map(({ time, text }) => ({ start: time, end: time, text }))
  return writeTextGrid([{ name: 'skeleton', type: 'point', items }], seconds, clock)
}

export function skeletonPitchTier(peaks: readonly SkeletonPeak[], seconds: number, clock?: PraatClock): string {
  return writePitchTier(pointsOf(peaks, seconds), seconds, clock)
}
