const BATCH_UNITS = 1000

/** Each string that a writer yields costs a write, and one string for a whole corpus may be too long to hold. */
export function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let first = 0; first < items.length; first += BATCH_UNITS) yield items.slice(first, first + BATCH_UNITS)
}
