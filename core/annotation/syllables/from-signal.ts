import { STEP_SECONDS, type Track } from '../../pitch/track.ts'
import type { Item } from '../tier.ts'

/** One syllable for each voiced stretch. */
export function syllablesFromSignal(track: Track): Item[] {
  const syllables: Item[] = []
  for (let start = track.voiced.indexOf(1); start >= 0;) {
    let end = start
    while (track.voiced[end]) end++
    if (end - start >= 8) syllables.push({ start: start * STEP_SECONDS, end: (end - 1) * STEP_SECONDS, text: 'σ' })
    start = track.voiced.indexOf(1, end)
  }
  return syllables
}
