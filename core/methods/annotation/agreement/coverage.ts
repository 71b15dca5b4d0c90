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
  return stretches.filter(({ start, end }) => Math.min(end, seconds) - Math.max(start, 0) > LONGEST_SEEN_SECONDS)
}

/** Whether the middle of a span lies in one of the stretches, and further than `margin` from its edges. */
export function isWithin(span: Stretch, stretches: Stretch[], margin: number): boolean {
  const middle = (span.start + span.end) / 2
  return stretches.some(({ start, end }) => middle > start + margin && middle < end - margin)
}

/** @param margin spares the partners of the labels at the stretches' edges */
export function outside(items: readonly Item[], stretches: Stretch[], margin: number): Item[] {
  return items.filter((item) => !isWithin(item, stretches, margin))
}

/** How much of a recording of `seconds` two or more labellers have worked on, given what each has not. */
export function sharedSeconds(unworked: Stretch[][], seconds: number): number {
  const inner = unworked.flat().flatMap(({ start, end }) => [start, end].filter((time) => time > 0 && time < seconds))
  const edges = [0, ...inner.sort((a, b) => a - b), seconds]
  return edges.slice(1).reduce((total, end, index) => {
    const working = unworked.filter((own) => !isWithin({ start: edges[index], end }, own, 0))
    return working.length < 2 ? total : total + end - edges[index]
  }, 0)
}
