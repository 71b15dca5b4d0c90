/** The three-way merge of what lies at instants: point labels, corrected frames and peaks. */
import { rowsWithin, withStretches } from './stretches.ts'
import { sameRows, threeWay, type RowKind } from './work.ts'

/** Asked where both sides changed one place. @returns the index of the version that stays */
export type Choose<Row> = (from: number, to: number, versions: Row[][]) => number

export interface PointKind<Row> extends RowKind<Row> {
  /** Changes no further apart than this are at one place. */
  reachSeconds: number
  /** Whether one row may be the other, moved. Absent for rows that cannot move. */
  isAlike?: (a: Row, b: Row) => boolean
  /** Reconciles what it can of a place: the base, and the two sides. */
  reconcile?: (versions: Row[][]) => Row[] | undefined
}

export const LONGEST_MOVE_SECONDS = 0.5
/** Two labellers who add one label this close together mean the same event. */
const SAME_EVENT_SECONDS = 0.1

/** The rows of `rows` that `others` lacks. Rows that share a time count with their order. */
function missingFrom<Row>({ timeOf, keyOf }: RowKind<Row>, rows: Row[], others: Row[]): Row[] {
  const keysOf = (list: Row[]): string[] => {
    let order = 0
    return list.map((row, at) => {
      order = at > 0 && timeOf(list[at - 1]) === timeOf(row) ? order + 1 : 0
      return `${order} ${keyOf(row)}`
    })
  }
  const [keys, known] = [keysOf(rows), new Set(keysOf(others))]
  return rows.filter((_, at) => !known.has(keys[at]))
}

/** From each row to the nearest of `others` that is like it. */
function links<Row>({ timeOf, isAlike }: PointKind<Row>, rows: Row[], others: Row[], seconds: number): number[][] {
  if (!isAlike) return []
  return rows.flatMap((row) => {
    const time = timeOf(row)
    const [nearest] = rowsWithin(others, timeOf, time - seconds, time + seconds)
      .filter((other) => isAlike(row, other))
      .map(timeOf)
      .filter((other) => Math.abs(other - time) < seconds - 1e-9)
      .sort((x, y) => Math.abs(x - time) - Math.abs(y - time))
    return nearest === undefined ? [] : [[Math.min(time, nearest), Math.max(time, nearest)]]
  })
}

function changedPlaces<Row>(kind: PointKind<Row>, [base, ...sides]: Row[][]): number[][] {
  const removed = sides.map((side) => missingFrom(kind, base, side))
  const added = sides.map((side) => missingFrom(kind, side, base))
  const baseTimes = new Set(base.map(kind.timeOf))
  const placed = added.map((rows) => rows.filter((row) => !baseTimes.has(kind.timeOf(row))))
  const spans = [
    ...[...removed, ...added].flat().map((row) => [kind.timeOf(row), kind.timeOf(row)]),
    ...removed.flatMap((rows, side) => links(kind, rows, placed[side], LONGEST_MOVE_SECONDS)),
    ...links(kind, placed[0], placed[1], SAME_EVENT_SECONDS),
  ].sort((x, y) => x[0] - y[0])
  const places: number[][] = []
  for (const [from, to] of spans) {
    const last = places.at(-1)
    if (last && from - last[1] <= kind.reachSeconds) last[1] = Math.max(last[1], to)
    else places.push([from, to])
  }
  return places
}

/** For changes that are close together, but to different rows. */
function mergeTimeByTime<Row>(kind: PointKind<Row>, versions: Row[][]): Row[] | undefined {
  const isSame = (a: Row[], b: Row[]): boolean => sameRows(kind, a, b)
  const byTime = versions.map((rows) => Map.groupBy(rows, kind.timeOf))
  const times = [...new Set(versions.flat().map(kind.timeOf))].sort((a, b) => a - b)
  const rowsAt = times.map((time) => byTime.map((rows) => rows.get(time) ?? []))
  const isAdding = [1, 2].map((side) => rowsAt.some((rows) => rows[0].length === 0 && rows[side].length > 0))
  const isShared = rowsAt.some(([base, a, b]) => !isSame(base, a) && !isSame(base, b))
  // A row at a new time may be one that the other side also added, moved or removed.
  if (kind.isAlike && (isShared ? isAdding.includes(true) : !isAdding.includes(false))) return undefined
  const merged = rowsAt.map((rows) => threeWay(rows, isSame))
  return merged.every((it) => it !== undefined) ? merged.flatMap(({ value }) => value) : undefined
}

/** @param versions the base, and the two sides */
export function mergePoints<Row>(kind: PointKind<Row>, versions: Row[][], choose: Choose<Row>): Row[] {
  const isSame = (a: Row[], b: Row[]): boolean => sameRows(kind, a, b)
  const whole = threeWay(versions, isSame)
  if (whole) return whole.value
  const stretches = changedPlaces(kind, versions).map(([from, to]) => {
    const here = versions.map((rows) => rowsWithin(rows, kind.timeOf, from, to))
    const merged = threeWay(here, isSame)?.value ?? mergeTimeByTime(kind, here) ?? kind.reconcile?.(here)
    return { from, to, after: merged ?? here[1 + choose(from, to, here.slice(1))] }
  })
  return withStretches(versions[0], kind.timeOf, stretches)
}
