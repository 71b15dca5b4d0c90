/** Which unit of one reading of a sentence is which unit of another. F0 takes no part, since it is what will be predicted. */
import { sum } from '../../numerics/statistics.ts'

export interface TimedUnit {
  start: number
  end: number
  /** Empty where the tier has no text. */
  label: string
}

/** Costs are in seconds. Two units that differ by more than leaving both out are no pair. */
const SKIP_COST = 0.15
const SAME_LABEL_GAIN = 0.5
/** Readers drift apart in a long passage, so that a place in it says no more than a place in a sentence of this length. */
const SENTENCE_SECONDS = 3
/** Partners are sought this many units either side of the diagonal, which keeps a long passage linear in cost. */
const REACH = 200

/** Each unit's edges on a clock that stops in pauses, as shares of the whole. */
function placesOf(units: readonly TimedUnit[]): { edges: number[]; seconds: number } {
  const seconds = sum(units.map(({ start, end }) => end - start))
  let reached = 0
  return { edges: [0, ...units.map(({ start, end }) => (reached += end - start) / seconds)], seconds }
}

/** The cheapest alignment in order, by label, place and length. `cost` is for a unit. Neither reading may be empty. */
export function pairUnits(
  one: readonly TimedUnit[],
  other: readonly TimedUnit[],
): { pairs: [number, number][]; cost: number } {
  const [a, b] = [placesOf(one), placesOf(other)]
  const seconds = (a.seconds + b.seconds) / 2
  const costOf = (i: number, j: number): number => {
    const [early, late] = [a.edges[i] - b.edges[j], a.edges[i + 1] - b.edges[j + 1]]
    const timing = (Math.min(seconds, SENTENCE_SECONDS) * Math.abs(early + late)) / 2 + seconds * Math.abs(late - early)
    return one[i].label && one[i].label === other[j].label ? timing - SAME_LABEL_GAIN : timing
  }

  // The best gain over skipping everything, for the first i and j units.
  const reach = REACH + Math.ceil(other.length / one.length)
  const firstOf = (i: number): number => Math.max(0, Math.round((i * other.length) / one.length) - reach)
  const rows: Float64Array[] = []
  const gainAt = (i: number, j: number): number => rows[i][j - firstOf(i)] ?? -Infinity
  const byPairing = (i: number, j: number): number => gainAt(i - 1, j - 1) + 2 * SKIP_COST - costOf(i - 1, j - 1)
  for (let i = 0; i <= one.length; i++) {
    const first = firstOf(i)
    const row = (rows[i] = new Float64Array(Math.min(other.length - first, 2 * reach) + 1))
    for (let j = Math.max(1, first); i > 0 && j < first + row.length; j++)
      row[j - first] = Math.max(gainAt(i - 1, j), gainAt(i, j - 1), byPairing(i, j))
  }

  const pairs: [number, number][] = []
  for (let [i, j] = [one.length, other.length]; i > 0 && j > 0;) {
    if (gainAt(i, j) === byPairing(i, j)) pairs.push([--i, --j])
    else if (gainAt(i, j) === gainAt(i - 1, j)) i--
    else j--
  }
  return { pairs: pairs.reverse(), cost: SKIP_COST - gainAt(one.length, other.length) / (one.length + other.length) }
}
