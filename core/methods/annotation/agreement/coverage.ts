/** In a long recording, a labeller may have worked on only a part. */
import type { Item } from '../tier.ts'

/** Shorter stretches without a label of one's own are taken as seen, and as needing none. */
const LONGEST_SEEN_SECONDS = 60

export interface Stretch {
  start: number
  end: number
}

/** The long stretches without a label of the labeller's own that still hold drafts, or reach an end of the recording. */
export function unworkedStretches(items: readonly Item[], isOwn: (item: Item) => boolean, seconds: number): Stretch[] {
  const stretches: Stretch[] = []
  let [reached, holdsOthers] = [-Infinity, true]
  for (const item of items.filter(({ text }) => text !== '')) {
    if (isOwn(item)) {
      if (holdsOthers) stretches.push({ start: reached, end: item.start })
      reached = item.end
    }
    holdsOthers = !isOwn(item)
  }
  stretches.push({ start: reached, end: Infinity })
  return stretches.filter((stretch) => coveredSeconds([stretch], seconds) > LONGEST_SEEN_SECONDS)
}

/** @param margin spares the partners of the labels at the stretches' edges */
export function outside(items: readonly Item[], stretches: Stretch[], margin: number): Item[] {
  return items.filter((item) => {
    const middle = (item.start + item.end) / 2
    return !stretches.some(({ start, end }) => middle > start + margin && middle < end - margin)
  })
}

/** The time that the stretches cover together, in a recording of `seconds`. */
export function coveredSeconds(stretches: Stretch[], seconds: number): number {
  let [total, reached] = [0, 0]
  for (const { start, end } of stretches.toSorted((a, b) => Math.max(0, a.start) - Math.max(0, b.start))) {
    total += Math.max(0, Math.min(end, seconds) - Math.max(start, reached))
    reached = Math.max(reached, end)
  }
  return total
}
