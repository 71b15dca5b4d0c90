import { spokenItems } from '../annotation/syllables/pauses.ts'
import type { Item } from '../annotation/tier.ts'
import { joinAcrossGaps, type Span } from '../annotation/xjtobi/spans.ts'

/** A shorter silence is the closure of a stop. */
const SHORTEST_PAUSE_SECONDS = 0.12
/** Taken from the pause on either side, so that the fades do not touch the speech. */
const EDGE_SECONDS = 0.05

/** The stretches between pauses, each with a little of the silence round it. */
export function phrasesBetweenPauses(units: readonly Item[], seconds: number): Span[] {
  const spoken = spokenItems(units)
  return joinAcrossGaps(spoken, SHORTEST_PAUSE_SECONDS).map(({ start, end }) => ({
    start: Math.max(0, start - EDGE_SECONDS),
    end: Math.min(seconds, end + EDGE_SECONDS),
  }))
}
