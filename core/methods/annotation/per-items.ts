/**
 * `work`, done once for each list. An edit replaces a tier's list of items and leaves the others as they are, so what
 * follows from those need not be worked out again. Neither a list nor its result may be changed afterwards.
 */
export function perItems<Entry, Result>(work: (items: readonly Entry[]) => Result): typeof work {
  const results = new WeakMap<readonly Entry[], { result: Result }>()
  return (items) => {
    let known = results.get(items)
    if (!known) results.set(items, (known = { result: work(items) }))
    return known.result
  }
}
