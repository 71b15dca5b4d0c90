/** The three-way merge of a tier's labels. */
import { firstIndexWhere } from '../find-items.ts'
import type { Item, TierType } from '../tier.ts'
import { mergePoints, type Choose, type PointKind } from './merge-points.ts'
import { withStretches } from './stretches.ts'
import { isLabelled, isProgramMade, isWhole, ITEMS, sameRows, threeWay } from './work.ts'

const isSame = (a: Item[], b: Item[]): boolean => sameRows(ITEMS, a, b)

/** Whether the labels that are new in `items` are all the program's, and there are some. */
export function isRedrafted(base: Item[], items: Item[]): boolean {
  const known = new Set(base.map(ITEMS.keyOf))
  const added = items.filter((item) => isLabelled(item) && !known.has(ITEMS.keyOf(item)))
  // A replacement across the corpus is a person's edit, though it leaves a draft a draft in all but its text.
  const wordless = ({ start, end, draft, by, confidence }: Item): string =>
    `${start} ${end} ${draft} ${by} ${confidence}`
  const drafts = new Set(base.filter(({ draft }) => draft).map(wordless))
  return added.length > 0 && added.every((item) => isProgramMade(item) && !drafts.has(wordless(item)))
}

/** For one side that moved a label, and another that reworded it. Accepting a draft counts as wording it. */
function mergeItem([base, a, b]: Item[]): Item | undefined {
  const all = [base, a, b]
  const whole = threeWay(all, (x, y) => ITEMS.keyOf(x) === ITEMS.keyOf(y))
  if (whole) return whole.value
  // An item with another text and other times may be another item altogether.
  if ([a, b].some((it) => it.text !== base.text && (it.start !== base.start || it.end !== base.end))) return undefined
  const worded = threeWay(all, (x, y) => x.text === y.text && x.context === y.context && x.draft === y.draft)
  const [start, end] = (['start', 'end'] as const).map((edge) => threeWay(all.map((item) => item[edge])))
  return worded && start && end && { ...worded.value, start: start.value, end: end.value }
}

function mergeItemByItem([base, ...sides]: Item[][]): Item[] | undefined {
  if (sides.some(({ length }) => length !== base.length)) return undefined
  // Where a side has removed one item and added another, those between them have other indexes.
  const hasShifted = sides.some((side) =>
    side.some((item, at) => item.start > (base[at + 1]?.start ?? Infinity) || item.end < (base[at - 1]?.end ?? 0)),
  )
  const merged = base.map((item, at) => mergeItem([item, sides[0][at], sides[1][at]]))
  if (hasShifted || !merged.every((item) => item !== undefined)) return undefined
  const isInOrder = merged.every(
    ({ start, end }, at) =>
      (end > start || base[at].end <= base[at].start) && (at === 0 || start >= merged[at - 1].end),
  )
  return isInOrder ? merged : undefined
}

/** What the program made gives way to a person's work, without a difference. */
function reconcile(versions: Item[][]): Item[] | undefined {
  const [base, a, b] = versions
  return isRedrafted(base, a) ? b : isRedrafted(base, b) ? a : mergeItemByItem(versions)
}

const POINTS: PointKind<Item> = { ...ITEMS, reachSeconds: 0.05, isAlike: (a, b) => a.text === b.text, reconcile }

/** The boundaries that lie within no version's label. */
function cutsOf(items: Item[]): number[] {
  const whole = items.filter(isWhole).sort((a, b) => a.start - b.start)
  let [next, reached] = [0, -Infinity]
  const times = [...new Set(items.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b)
  return times.filter((time) => {
    for (; next < whole.length && whole[next].start < time; next++) reached = Math.max(reached, whole[next].end)
    return reached <= time
  })
}

/** What lies from each cut to the next. */
function piecesOf(items: Item[], cuts: number[]): Item[][] {
  const pieces = cuts.map((): Item[] => [])
  for (const item of items) {
    const first = firstIndexWhere(cuts, (time) => time > item.start) - 1
    if (isWhole(item)) pieces[first].push(item)
    else
      for (let at = first; cuts[at] < item.end; at++)
        pieces[at].push({ ...item, start: Math.max(item.start, cuts[at]), end: Math.min(item.end, cuts[at + 1]) })
  }
  return pieces
}

/** Blank intervals that meet between two pieces become one, unless there is a boundary. */
function joined(pieces: Item[][], isBoundary: (time: number, piece: number) => boolean): Item[] {
  const items: Item[] = []
  pieces.forEach((piece, at) => {
    const [last, first] = [items.at(-1), piece.at(0)]
    const meet = last && first && !isWhole(last) && !isWhole(first) && last.end === first.start
    const joins = meet && !isBoundary(first.start, at)
    if (joins) items[items.length - 1] = { ...last, end: first.end }
    for (const item of piece.slice(joins ? 1 : 0)) items.push(item)
  })
  return items
}

/** A place is a run of labels that overlap from one version to another, so whichever version stays, it fits its neighbours. */
function mergeIntervals(versions: Item[][], choose: Choose<Item>): Item[] {
  const cuts = cutsOf(versions.flat())
  const cut = versions.map((items) => piecesOf(items, cuts))
  const chosen = new Map<number, number>()
  const pieces = cuts.map((from, at) => {
    const here = cut.map((all) => all[at])
    const merged =
      threeWay(here, isSame)?.value ??
      reconcile(here) ??
      threeWay(here, (a, b) => isSame(a.filter(isWhole), b.filter(isWhole)))?.value
    if (merged) return merged
    const side = 1 + choose(from, cuts[at + 1] ?? from, here.slice(1))
    chosen.set(at, side)
    return here[side]
  })
  const starts = versions.map((items) => new Set(items.map(({ start }) => start)))
  return joined(pieces, (time, at) => {
    const has = starts.map((times) => times.has(time))
    const side = chosen.get(at) ?? chosen.get(at - 1)
    return side === undefined ? threeWay(has)?.value === true : has[side]
  })
}

/** @param versions the base, and the two sides */
export function mergeLabels(type: TierType, versions: Item[][], choose: Choose<Item>): Item[] {
  if (type === 'point') return mergePoints(POINTS, versions, choose)
  return threeWay(versions, isSame)?.value ?? mergeIntervals(versions, choose)
}

/** `items` with `version` from `from` to `to`. Intervals that reach into that stretch are cut off at its edges. */
export function withLabels(type: TierType, items: Item[], from: number, to: number, version: Item[]): Item[] {
  if (type === 'point') return withStretches(items, ITEMS.timeOf, [{ from, to, after: version }])
  const before = items.filter(({ start }) => start < from).map((it) => (it.end > from ? { ...it, end: from } : it))
  const after = items
    .filter(({ start, end }) => end > to || start >= to)
    .map((it) => (it.start < to ? { ...it, start: to } : it))
  return joined([before, version, after], () => false)
}
