/** Where a boundary pitch movement goes among the tones that are there, and which of them it takes the place of. */
import { sameItems, spliced, type EditableTier, type ItemsChange } from '../edits/change.ts'
import { touched } from '../edits/item-edits.ts'
import { firstIndexWhere } from '../find-items.ts'
import type { Item } from '../tier.ts'
import { SAME_TIME_SECONDS } from './phrasing.ts'
import { inNetworkOrder } from './simultaneous.ts'
import { standardSpellings } from './spellings.ts'
import { MOVEMENT_TONES, parseTone, splitJoinedTones, type Tone, type ToneBase } from './tones.ts'

/** How long a movement is made when only one of its ends is given. */
const USUAL_SECONDS = 0.2
/** A cursor this near to a phrase's ending means that ending. Less room than this holds no movement. */
const NEAR_SECONDS = 0.04
/** Tones further than this from the selection play no part. */
const NEIGHBOURHOOD_SECONDS = 3

const FINAL_TONES = new Set<string | undefined>(MOVEMENT_TONES)
const MOVEMENT_PARTS = new Set<string | undefined>([...FINAL_TONES, 'pH', 'pL'])

/** Of a whole movement at one point, such as `L%H%`, the first. */
const toneOf = ({ text }: Item): Tone | undefined => parseTone(standardSpellings(text, 'tone')[0])
const baseOf = (item: Item): ToneBase | undefined => toneOf(item)?.base

/** Whether a vocabulary's sequence is a boundary pitch movement. */
export function isMovement(labels: readonly string[]): boolean {
  return labels[0] === 'L%' && FINAL_TONES.has(labels.at(-1))
}

/** The tones in network order wherever several share a time. */
export function orderedTones(items: readonly Item[]): Item[] {
  return [...Map.groupBy(items, ({ start }) => start).values()].flatMap((run) => inNetworkOrder(run, baseOf))
}

/** The change that turns `before`, which starts at `first`, into `after`, over no more items than it must. */
function rewritten(tier: EditableTier, first: number, before: Item[], after: Item[]): ItemsChange[] {
  const most = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < most && sameItems([before[head]], [after[head]])) head++
  while (head + tail < most && sameItems([before[before.length - 1 - tail]], [after[after.length - 1 - tail]])) tail++
  return spliced(tier, first + head, before.length - head - tail, after.slice(head, after.length - tail))
}

/** Each `L%` with the extenders and the movement after it. A movement that lacks its `L%` counts too. */
function endingsIn(tones: readonly Item[]): Item[][] {
  const endings: Item[][] = []
  let open: Item[] | undefined
  for (const tone of tones) {
    const base = baseOf(tone)
    if (base === 'L%' || (!open && MOVEMENT_PARTS.has(base))) endings.push((open = [tone]))
    else if (MOVEMENT_PARTS.has(base) || base === '>') open?.push(tone)
    else open = undefined
    if (FINAL_TONES.has(base)) open = undefined
  }
  return endings
}

export interface MovementPlace {
  /** The stretch over which the movement's points are to be spread. */
  from: number
  to: number
  /** The edit, given a time for each label. */
  changes(times: readonly number[]): ItemsChange[]
}

/**
 * A movement never adds to the ending at the selection, but takes its place, and never passes the next phrase's `%L`.
 * With only a cursor, a movement that is there keeps its two ends. Where `%L` or the recording's end leaves no room after
 * the cursor, the movement ends there and its `L%` goes earlier.
 * @param labels those of a sequence that `isMovement`
 */
export function placeMovement(
  tier: EditableTier,
  labels: readonly string[],
  { start, end }: { start: number; end: number },
  seconds: number,
): MovementPlace {
  const [first, pastLast] = [start - NEIGHBOURHOOD_SECONDS, end + NEIGHBOURHOOD_SECONDS].map((time) =>
    firstIndexWhere(tier.items, (item) => item.start > time),
  )
  const stored = tier.items.slice(first, pastLast)
  const isCursor = end === start
  const wantedEnd = isCursor ? start + USUAL_SECONDS : end
  const isAtSelection = (item: Item): boolean => item.start >= start - NEAR_SECONDS && item.start <= wantedEnd
  const tones = orderedTones(stored.flatMap((item) => (isAtSelection(item) ? splitJoinedTones([item]) : item)))
  const phraseStarts = tones.filter((tone) => baseOf(tone) === '%L')

  const nextStart = phraseStarts.find((tone) => tone.start >= start - SAME_TIME_SECONDS)?.start ?? Infinity
  function isMeant(ending: Item[]): boolean {
    const last = ending[ending.length - 1]
    // A stretch that begins where a movement ends asks for a second one, as before the break index PB.
    if (!isCursor && FINAL_TONES.has(baseOf(last)) && last.start <= start) return false
    return last.start >= start - NEAR_SECONDS && ending[0].start <= Math.min(wantedEnd, nextStart)
  }
  const endings = endingsIn(tones).filter(isMeant)
  const old = endings.find(([{ start: time }]) => Math.abs(time - start) <= NEAR_SECONDS) ?? endings.at(0) ?? []
  const low = old.find((tone) => baseOf(tone) === 'L%')
  const parts = old.filter((tone) => MOVEMENT_PARTS.has(baseOf(tone)))
  const final = parts.find((tone) => FINAL_TONES.has(baseOf(tone)))
  const extender = old.findLast((tone) => baseOf(tone) === '>')
  const ownNextStart =
    old.length > 0 ? phraseStarts.find((tone) => tones.indexOf(tone) > tones.indexOf(old[0])) : undefined
  const limit = Math.min(seconds, ownNextStart?.start ?? nextStart)

  const keepsLow = low && (Math.abs(low.start - start) <= NEAR_SECONDS || (isCursor && (final ?? low.start < start)))
  let lowTime = keepsLow ? low.start : start
  // A held low rises only from where its extender lets go of it.
  let from = Math.max(lowTime, extender?.start ?? 0)
  const to = Math.min(limit, isCursor ? (final?.start ?? Math.max(start, from) + USUAL_SECONDS) : end)
  const isCramped = to - from < NEAR_SECONDS && (to <= from || (to === limit && !(isCursor && final)))
  if (isCramped) {
    const previous = tones.findLast((tone) => tone.start < to && !old.includes(tone))?.start
    from = Math.max(to - USUAL_SECONDS, previous === undefined ? 0 : (previous + to) / 2)
    lowTime = extender && low ? Math.min(low.start, from) : from
  }

  function changes(times: readonly number[]): ItemsChange[] {
    const isSameType = parts.map(baseOf).join() === labels.slice(1).join()
    const points = labels.map((label, index): Item => {
      const earlier =
        index === 0 ? low : isSameType ? parts[index - 1] : index === labels.length - 1 ? final : undefined
      const time = index === 0 ? lowTime : earlier && isCursor && !isCramped ? earlier.start : times[index]
      const point = { start: time, end: time, text: label + ((earlier && toneOf(earlier)?.marks) ?? '') }
      return earlier ? touched(earlier, point) : point
    })
    if (isCramped && extender) points.splice(1, 0, touched(extender, { start: from, end: from }))
    const others = tones.filter((tone) => tone !== low && !parts.includes(tone) && !(isCramped && tone === extender))
    const after = [...others, ...points].sort((a, b) => a.start - b.start)
    return rewritten(tier, first, stored, orderedTones(after))
  }

  return { from, to, changes }
}
