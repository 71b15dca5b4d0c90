/** Breath groups and utterances, and their contexts. */
import { firstIndexWhere } from '../../annotation/find-items.ts'
import { joinAcrossGaps, middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import type { Level } from './catalogue.ts'
import { NONE, type Hierarchy } from './hierarchy.ts'
import { field } from './label.ts'

/** A shorter silence is an aligner's slack. */
const SHORTEST_PAUSE_SECONDS = 0.04
/** A recording up to this length is one utterance; in a longer one, long pauses part them. */
const LONGEST_UTTERANCE_SECONDS = 30
const UTTERANCE_PAUSE_SECONDS = 0.7

export function breathLevels(speech: readonly Span[], seconds: number): { b: Span[]; u: Span[] } {
  const groups = joinAcrossGaps(speech, SHORTEST_PAUSE_SECONDS)
  return {
    b: groups,
    u: joinAcrossGaps(groups, seconds > LONGEST_UTTERANCE_SECONDS ? UTTERANCE_PAUSE_SECONDS : Infinity),
  }
}

/** A length in whole steps, rounded up. Times that differ only by rounding give the same. */
export function stepsOf(seconds: number, stepSeconds: number): number {
  return Math.max(0, Math.ceil(seconds / stepSeconds - 1e-6))
}

/** For each breath group, its fields and its utterance's. Sizes are counted in `parts`. */
export function breathGroupFields(hierarchy: Hierarchy, parts: Level[]): string[] {
  const groups = hierarchy.spans('b')
  return groups.map(({ start, end }, index) => {
    const [previous, next] = [-1, 1].map((step) => hierarchy.neighbour('b', index, step))
    return (
      hierarchy.withNeighbours('b', index, (side, group) => hierarchy.sizes(side, 'b', group, ...parts)) +
      field('bMs', stepsOf(end - start, 0.25)) +
      field('LbPz', previous === NONE ? undefined : stepsOf(start - groups[previous].end, 0.1)) +
      field('RbPz', next === NONE ? undefined : stepsOf(groups[next].start - end, 0.1)) +
      hierarchy.positions('b', index, 'u') +
      hierarchy.sizes('', 'u', hierarchy.wholeOf('b', 'u', index), 'b', ...parts)
    )
  })
}

/** The units of a level that lie before and after a pause; NONE at the recording's edges. */
export function unitsAround(hierarchy: Hierarchy, level: Level, pause: Span): [previous: number, next: number] {
  const spans = hierarchy.spans(level)
  const next = firstIndexWhere(spans, (span) => middleOf(span) > middleOf(pause))
  return [next - 1, next < spans.length ? next : NONE]
}

export function pauseFields(hierarchy: Hierarchy, pause: Span, parts: Level[]): string {
  const [previous, next] = unitsAround(hierarchy, 'b', pause)
  return (
    field('pzMs', stepsOf(pause.end - pause.start, 0.1)) +
    hierarchy.sizes('L', 'b', previous, ...parts) +
    hierarchy.sizes('R', 'b', next, ...parts)
  )
}
