import type { Item } from '../../tier.ts'
import { pauseBetween, SHORTEST_PAUSE_SECONDS, spanOf, type PhrasePlan } from './mora.ts'
import type { PhraseTones } from './phrase-tones.ts'

/** How far the next peak must stand above this phrase's for the range to count as reset. */
const RESET_SEMITONES = 2
/** After an accent the next peak is due to be downstepped, so one that is merely as high is reset too. */
const RESET_AFTER_ACCENT_SEMITONES = 0
const UTTERANCE_PAUSE_SECONDS = 0.7

function phraseIndex(phrases: PhrasePlan[], placed: PhraseTones[], at: number): string {
  const [phrase, next] = [phrases[at], phrases.at(at + 1)]
  if (!next || next.moras[0].start - spanOf(phrase.moras).end >= UTTERANCE_PAUSE_SECONDS) return '3'
  const step = (placed[at + 1].peakSemitones ?? NaN) - (placed[at].peakSemitones ?? NaN)
  if (step >= (phrase.moras.some(({ accented }) => accented) ? RESET_AFTER_ACCENT_SEMITONES : RESET_SEMITONES))
    return '3'
  const reasons = (placed[at].hasMovement ? 'b' : '') + (pauseBetween(phrase, next) ? 'p' : '')
  return reasons ? `2+${reasons}` : '2'
}

/** An index at the end of each phrase, and of each word inside one. */
export function breakIndices(phrases: PhrasePlan[], placed: PhraseTones[]): Item[] {
  return phrases.flatMap(({ moras }, at) =>
    moras.flatMap(({ end, endsWord }, index) => {
      const next = moras.at(index + 1)
      if (next && !endsWord) return []
      const inside = next && (next.start - end >= SHORTEST_PAUSE_SECONDS ? '1+p' : '1')
      return [{ start: end, end, text: inside ?? phraseIndex(phrases, placed, at), draft: true as const }]
    }),
  )
}
