/** Where two lists of rows in time order differ. */
import { firstIndexWhere } from '../find-items.ts'

export interface Stretch<Row> {
  from: number
  to: number
  before: Row[]
  after: Row[]
}

/** Each run of times at which the two lists differ. */
export function differingStretches<Row>(
  before: readonly Row[],
  after: readonly Row[],
  timeOf: (row: Row) => number,
  isSame: (a: Row[], b: Row[]) => boolean,
): Stretch<Row>[] {
  const stretches: Stretch<Row>[] = []
  let open: Stretch<Row> | undefined
  const timeAt = (rows: readonly Row[], at: number): number => (at < rows.length ? timeOf(rows[at]) : Infinity)
  for (let [i, j] = [0, 0]; before !== after && (i < before.length || j < after.length);) {
    const time = Math.min(timeAt(before, i), timeAt(after, j))
    // After an edit nearly all rows are the very same objects.
    if (before[i] === after[j] && timeAt(before, i + 1) > time && timeAt(after, j + 1) > time) {
      open = undefined
      i++
      j++
      continue
    }
    const [gone, come]: Row[][] = [[], []]
    while (timeAt(before, i) === time) gone.push(before[i++])
    while (timeAt(after, j) === time) come.push(after[j++])
    if (isSame(gone, come)) {
      open = undefined
      continue
    }
    if (!open) stretches.push((open = { from: time, to: time, before: [], after: [] }))
    open.to = time
    open.before.push(...gone)
    open.after.push(...come)
  }
  return stretches
}

/** The index of the first row from `from` on, and of the first after `to`. */
function indexRange<Row>(rows: readonly Row[], timeOf: (row: Row) => number, from: number, to: number): number[] {
  return [firstIndexWhere(rows, (row) => timeOf(row) >= from), firstIndexWhere(rows, (row) => timeOf(row) > to)]
}

export function rowsWithin<Row>(rows: readonly Row[], timeOf: (row: Row) => number, from: number, to: number): Row[] {
  return rows.slice(...indexRange(rows, timeOf, from, to))
}

/** @param stretches in time order */
export function withStretches<Row>(
  rows: Row[],
  timeOf: (row: Row) => number,
  stretches: Omit<Stretch<Row>, 'before'>[] = [],
): Row[] {
  if (stretches.length === 0) return rows
  const pieces: Row[][] = []
  let reached = 0
  for (const { from, to, after } of stretches) {
    const [first, pastLast] = indexRange(rows, timeOf, from, to)
    pieces.push(rows.slice(reached, first), after)
    reached = pastLast
  }
  return [...pieces, rows.slice(reached)].flat()
}
