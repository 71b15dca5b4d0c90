import type { Item } from '../tier.ts'
import { extentsOf } from './extents.ts'
import { phrasingOf, SAME_TIME_SECONDS, type ToneGroup } from './phrasing.ts'
import type { Span } from './spans.ts'

function describe({ kind, tones, movement }: ToneGroup): string {
  if (kind !== 'phrase') return kind
  const accent = tones.some(({ base }) => base === 'A') ? 'accented' : 'unaccented'
  return movement ? `${accent} ${movement}` : accent
}

/**
 * An interval for each accent phrase, from its first tone to its last: `accented` or `unaccented`, then any boundary
 * pitch movement (`accented HL%`). The rest are `filler` and `fragment`, whose edges are guesses. Gaps are left out.
 */
export function accentPhrases(tones: readonly Item[], pauses?: readonly Span[]): Item[] {
  const { groups } = phrasingOf(tones, pauses)
  return extentsOf(groups, [], Infinity)
    .map(({ start, end }, index) => ({ start, end, text: describe(groups[index]) }))
    .filter(({ start, end }) => end - start > SAME_TIME_SECONDS)
}
