import { firstIndexWhere } from '../../../methods/annotation/find-items.ts'
import type { Item } from '../../../methods/annotation/tier.ts'

/** Other programs round times, and an exported TextGrid moves some by a nanosecond. */
const SAME_SECONDS = 1e-6
const EXAMPLES = 3

export interface ItemDifference {
  /** Blank intervals are not counted. */
  added: number
  changed: number
  removed: number
  /** The first few. An item that only moves has the same text on both sides. */
  examples: { time: number; before: string | null; after: string | null }[]
}

function isSame(earlier: Item, later: Item): boolean {
  return (
    earlier.text === later.text &&
    (later.context ?? earlier.context) === earlier.context &&
    Math.abs(earlier.start - later.start) <= SAME_SECONDS &&
    Math.abs(earlier.end - later.end) <= SAME_SECONDS
  )
}

const isSubstantial = ({ text, start, end }: Item): boolean => text !== '' || start === end

/** Those of `items`, blank intervals aside, that `others` does not have. Both in time order. */
export function lacking(items: readonly Item[], others: readonly Item[]): Item[] {
  return items.filter(isSubstantial).filter((item) => {
    const [first, pastLast] = [-SAME_SECONDS, SAME_SECONDS].map((margin) =>
      firstIndexWhere(others, ({ start }) => start > item.start + margin),
    )
    return !others.slice(first, pastLast).some((other) => isSame({ ...item, context: other.context }, other))
  })
}

export const sizeOf = ({ added, changed, removed }: ItemDifference): number => added + changed + removed
export const differs = (difference: ItemDifference): boolean => sizeOf(difference) > 0

/** Both in time order. Between two items that stay, those that go and those that come pair off as changes. */
export function itemDifference(earlierItems: readonly Item[], laterItems: readonly Item[]): ItemDifference {
  const [earlier, later] = [earlierItems, laterItems].map((items) => items.filter(isSubstantial))
  const difference: ItemDifference = { added: 0, changed: 0, removed: 0, examples: [] }
  let [gone, come]: Item[][] = [[], []]
  function closeRun(): void {
    for (let index = 0; index < Math.max(gone.length, come.length); index++) {
      const [before, after] = [gone.at(index), come.at(index)]
      difference[before && after ? 'changed' : after ? 'added' : 'removed']++
      if (difference.examples.length === EXAMPLES) continue
      difference.examples.push({
        time: (after ?? gone[index]).start,
        before: before?.text ?? null,
        after: after?.text ?? null,
      })
    }
    ;[gone, come] = [[], []]
  }

  for (let [i, j] = [0, 0]; i < earlier.length || j < later.length;) {
    const [before, after] = [earlier.at(i), later.at(j)]
    if (before && after && isSame(before, after)) {
      closeRun()
      i++
      j++
      continue
    }
    const lead = (after?.start ?? Infinity) - (before?.start ?? Infinity)
    if (lead >= -SAME_SECONDS) gone.push(earlier[i++])
    if (lead <= SAME_SECONDS) come.push(later[j++])
  }
  closeRun()
  return difference
}
