import type { PraatClock } from '../audio/praat-clock.ts'
import type { Point } from '../methods/skeleton/skeleton.ts'
import { movedTime } from './praat-lag.ts'
import { justAfter, separateTimes } from './praat-times.ts'

/**
 * Praat's long text form. Points that share a time keep their order, and the domain grows to hold every point.
 * @param clock of an MP3, as for `writeTextGrid`
 */
export function writePitchTier(points: readonly Point[], durationSeconds: number, clock?: PraatClock): string {
  const sorted = points.toSorted((a, b) => a.time - b.time)
  const times = separateTimes(sorted.map(({ time }) => (clock ? movedTime(time, clock.lagSeconds) : time)))
  const start = Math.min(0, times.at(0) ?? 0)
  const end = clock?.lengthsSeconds[0] ?? Math.max(durationSeconds, times.at(-1) ?? 0, justAfter(start))
  const pointLines = ({ hz }: Point, index: number): string => `points [${index + 1}]:
    number = ${times[index]}
    value = ${hz}
`
  return `File type = "ooTextFile"
Object class = "PitchTier"

xmin = ${start}
xmax = ${end}
points: size = ${sorted.length}
${sorted.map(pointLines).join('')}`
}
