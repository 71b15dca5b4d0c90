import type { PraatClock } from '../audio/praat-clock.ts'
import type { Item, Tier } from '../methods/annotation/tier.ts'
import { withPraatLag } from './praat-lag.ts'
import { justAfter, separateTimes } from './praat-times.ts'

/** An overlap shorter than this is rounding, and is trimmed. */
const ROUNDING_SECONDS = 1e-6

function separatePoints(points: Item[]): Item[] {
  const sorted = points.toSorted((a, b) => a.start - b.start)
  const times = separateTimes(sorted.map(({ start }) => start))
  return sorted.map(({ text }, index) => ({ start: times[index], end: times[index], text }))
}

/** Deals intervals into as few lanes as hold them without overlap, the first lane first. */
function lanesOf(intervals: Item[]): Item[][] {
  const lanes: Item[][] = [[]]
  for (const interval of intervals.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const lane = lanes.find((items) => (items.at(-1)?.end ?? -Infinity) <= interval.start + ROUNDING_SECONDS)
    if (lane) lane.push(interval)
    else lanes.push([interval])
  }
  return lanes
}

function separateIntervals(lane: Item[]): Item[] {
  let previousEnd = -Infinity
  return lane.map((interval) => {
    const start = Math.max(interval.start, previousEnd)
    previousEnd = interval.end > start ? interval.end : justAfter(start)
    return { start, end: previousEnd, text: interval.text }
  })
}

/** The tiers, one or more, that hold every item of `tier` with no two at one time. */
export function withoutOverlaps({ name, type, items }: Tier): Tier[] {
  if (type === 'point') return [{ name, type, items: separatePoints(items) }]
  return lanesOf(items).map((lane, i) => ({
    name: i === 0 ? name : `${name}-overlap-${i}`,
    type,
    items: separateIntervals(lane),
  }))
}

function fillGaps(intervals: Item[], start: number, end: number): Item[] {
  const filled: Item[] = []
  let reached = start
  for (const interval of intervals) {
    if (interval.start > reached) filled.push({ start: reached, end: interval.start, text: '' })
    filled.push(interval)
    reached = interval.end
  }
  if (end > reached) filled.push({ start: reached, end, text: '' })
  return filled
}

/** Praat stops reading at a zero byte. */
function quoted(text: string): string {
  return `"${text.replaceAll('\0', '').replaceAll('"', '""')}"`
}

function intervalLines({ start, end, text }: Item, index: number): string {
  return `        intervals [${index + 1}]:
            xmin = ${start}
            xmax = ${end}
            text = ${quoted(text)}
`
}

function pointLines({ start, text }: Item, index: number): string {
  return `        points [${index + 1}]:
            number = ${start}
            mark = ${quoted(text)}
`
}

function tierLines({ name, type, items }: Tier, index: number, start: number, end: number): string {
  const members = type === 'point' ? items.map(pointLines) : fillGaps(items, start, end).map(intervalLines)
  return `    item [${index + 1}]:
        class = "${type === 'point' ? 'TextTier' : 'IntervalTier'}"
        name = ${quoted(name)}
        xmin = ${start}
        xmax = ${end}
        ${type}s: size = ${members.length}
${members.join('')}`
}

/**
 * Praat's long text form, to be saved as UTF-8. Gaps become empty intervals, the domain grows to hold every item,
 * and intervals that overlap go to further tiers named `NAME-overlap-1` and so on.
 * @param clock of an MP3. The file then has Praat's times and ends where Praat's sound does, which tells a reader so.
 */
export function writeTextGrid(given: Tier[], seconds: number, clock?: PraatClock): string {
  const { tiers, endSeconds } = clock ? withPraatLag(given, seconds, clock) : { tiers: given, endSeconds: seconds }
  // Praat cannot work with a TextGrid that has no tier.
  const written: Tier[] =
    tiers.length > 0 ? tiers.flatMap(withoutOverlaps) : [{ name: '', type: 'interval', items: [] }]
  const start = written.reduce((time, { items }) => Math.min(time, items[0]?.start ?? 0), 0)
  const reach = written.reduce((time, { items }) => Math.max(time, items.at(-1)?.end ?? 0), endSeconds)
  const end = reach > start ? reach : justAfter(start)
  return `File type = "ooTextFile"
Object class = "TextGrid"

xmin = ${start}
xmax = ${clock ? endSeconds : end}
tiers? <exists>
size = ${written.length}
item []:
${written.map((tier, index) => tierLines(tier, index, start, end)).join('')}`
}
