import { SAME_TIME_SECONDS, type ToneGroup } from './phrasing.ts'
import { firstReaching, type Span } from './spans.ts'

/** How far a filler or fragment is taken to reach past its tones where nothing shows its edge. */
const GUESSED_REACH_SECONDS = 0.15
/** A pause or a neighbour further off than this is not its edge: unlabelled speech lies between. */
const LONGEST_REACH_SECONDS = 0.6

/**
 * The stretch of each group, without overlap. A phrase runs from its first tone to its last. No tone marks the edges
 * of a filler or the open side of a fragment: these reach to the next pause or group. `pauses` must be merged.
 */
export function extentsOf(groups: readonly ToneGroup[], pauses: readonly Span[], seconds: number): Span[] {
  const longest = pauses.length > 0 ? LONGEST_REACH_SECONDS : 2 * GUESSED_REACH_SECONDS
  return groups.map((group, index) => {
    let { start, end } = group
    if (!group.hasStart) {
      const before = index > 0 ? groups[index - 1] : undefined
      const next = firstReaching(pauses, start)
      const pauseEnd = pauses[next]?.start < start ? start : (pauses[next - 1]?.end ?? -Infinity)
      const shared = before && !before.hasEnd && pauseEnd <= before.end
      const edge = Math.max(pauseEnd, shared ? (before.end + start) / 2 : (before?.end ?? 0))
      start = start - edge > longest ? start - GUESSED_REACH_SECONDS : Math.min(start, edge)
    }
    if (!group.hasEnd) {
      const after = groups.at(index + 1)
      // A tone that was snapped to the end of a pause lies after that pause.
      const pauseStart = pauses[firstReaching(pauses, end + SAME_TIME_SECONDS)]?.start ?? Infinity
      const shared = after && !after.hasStart && pauseStart >= after.start
      const edge = Math.min(pauseStart, shared ? (end + after.start) / 2 : (after?.start ?? seconds))
      end = edge - end > longest ? end + GUESSED_REACH_SECONDS : Math.max(end, edge)
    }
    return { start, end }
  })
}
