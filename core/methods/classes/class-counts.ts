/** The most classes that are considered when the silhouette chooses, and the end of the steps of one class each. */
export const MOST_CHOSEN_CLASSES = 16

/** The size of a `sloped` inventory where none is given: few enough to read, with ten training units to a class. */
export function usualClassCount(trainingUnits: number): number {
  return Math.min(12, Math.floor(trainingUnits / 10))
}

/** The sizes of a run's steps: every one to 16, then four to a doubling (20, 24, 28, 32, 40 …), and `last`. */
export function classCountsUpTo(last: number): number[] {
  const counts: number[] = []
  for (let count = 1; count < last;) {
    counts.push(count)
    count += count < MOST_CHOSEN_CLASSES ? 1 : 2 ** Math.floor(Math.log2(count)) / 4
  }
  return [...counts, last]
}

/** How many steps to keep, so that the last has the greatest silhouette; the fewest in a tie. */
export function stepsToBestSilhouette(silhouettes: (number | null)[]): number {
  const values = silhouettes.map((silhouette) => silhouette ?? -Infinity)
  return values.indexOf(Math.max(...values)) + 1
}
