import { countsOf } from '../../numerics/counts.ts'
import { sum } from '../../numerics/statistics.ts'

const MOST_VALUES_SHOWN = 40

export interface CrossTable {
  /** Of the classes that have a unit, ascending. */
  classIds: number[]
  /** Commonest first. Those beyond the fortieth share one last column. */
  values: string[]
  /** How many values share the last column; zero if each has its own. */
  pooled: number
  /** A row for each class, a column for each of `values`. */
  counts: number[][]
  /** The share of units that have the commonest value of their class. */
  purity: number
  mutualInformationBits: number
  /** Divided by the mean of the two entropies: 0 if class says nothing of value, 1 if each fixes the other. */
  normalisedMutualInformation: number
}

/** Classes against the labels of a tier, or against speakers. The measures are taken before any pooling. */
export function crossTable(classOfUnit: number[], valueOfUnit: string[]): CrossTable {
  const units = classOfUnit.length
  const valuesOfClass = Map.groupBy(valueOfUnit, (_, unit) => classOfUnit[unit])
  const classIds = [...valuesOfClass.keys()].sort((one, other) => one - other)
  const rows = classIds.map((id) => countsOf(valuesOfClass.get(id) ?? []))
  const ranked = [...countsOf(valueOfUnit)].sort((one, other) => other[1] - one[1] || (one[0] < other[0] ? -1 : 1))
  const cells = rows.map((row) => [...row.values()])

  const entropies = entropyBits(cells.map(sum)) + entropyBits(ranked.map(([, count]) => count))
  const mutualInformationBits = Math.max(0, entropies - entropyBits(cells.flat()))
  const shown = ranked.slice(0, MOST_VALUES_SHOWN).map(([value]) => value)
  const pooled = ranked.length - shown.length
  return {
    classIds,
    values: pooled > 0 ? [...shown, `(${pooled} more)`] : shown,
    pooled,
    counts: rows.map((row, index) => {
      const counts = shown.map((value) => row.get(value) ?? 0)
      return pooled > 0 ? [...counts, sum(cells[index]) - sum(counts)] : counts
    }),
    purity: units > 0 ? sum(cells.map((row) => row.reduce((most, count) => Math.max(most, count)))) / units : 0,
    mutualInformationBits,
    normalisedMutualInformation: entropies > 0 ? Math.min(1, (2 * mutualInformationBits) / entropies) : 0,
  }
}

function entropyBits(counts: number[]): number {
  const total = sum(counts)
  return sum(counts.map((count) => (count / total) * Math.log2(total / count)))
}
