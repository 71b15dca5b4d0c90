/** Deals recordings among labellers. */
import { shuffled, type Random } from '../../numerics/random.ts'

/**
 * Each speaker is spread over the labellers, and over the overlap, so that no labeller's habits pass for a speaker's.
 * @param overlap the share of the recordings that every labeller gets; at least one recording, unless it is 0
 * @returns each labeller's recordings, which last about as long as the others'
 */
export function dealRecordings<Card extends { speaker: string; seconds: number }>(
  recordings: Card[],
  labellers: number,
  overlap: number,
  random: Random,
): Card[][] {
  const ordered = [...Map.groupBy(recordings, ({ speaker }) => speaker).values()].flatMap((own) =>
    shuffled(own, random),
  )
  const shared = overlap > 0 ? Math.max(1, Math.round(overlap * ordered.length)) : 0
  const sharedBefore = (index: number): number => Math.round((index * shared) / ordered.length)
  const hands = Array.from({ length: labellers }, () => ({ cards: [] as Card[], seconds: 0 }))
  ordered.forEach((card, index) => {
    const least = hands.reduce((a, b) => (b.seconds < a.seconds ? b : a))
    for (const hand of sharedBefore(index + 1) > sharedBefore(index) ? hands : [least]) {
      hand.cards.push(card)
      hand.seconds += card.seconds
    }
  })
  return hands.map(({ cards }) => cards)
}
