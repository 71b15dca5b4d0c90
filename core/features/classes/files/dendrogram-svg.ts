import { classTitle } from './class-title.ts'
import type { DocumentDendrogram } from './document.ts'
import { bottomTicks, linearScale, roundTicks } from '../../../output/figures/axes.ts'
import { across, band, COLOURS, figure, label, lines, shortened, type Point } from '../../../output/figures/drawing.ts'
import { treeTop, type Tip } from './figures/tree-top.ts'
import { element } from '../../../output/figures/markup.ts'

const WIDTH = 560
const TOP = 8
const MOST_TIPS = 256

/** The tree runs from its root to height zero; a bar and a name for each class follow. */
const ACROSS = { root: 16, zero: 410, bar: 414, names: 423 }

/** The tree with its root on the left. Of more than 256 leaves, the lowest branches are drawn as wedges. */
export function dendrogramSvg(dendrogram: DocumentDendrogram, classes: { id: number; name: string }[]): string {
  const { tips, forks } = treeTop(dendrogram, MOST_TIPS)
  const rowHeight = Math.max(7.5, Math.min(26, 480 / Math.max(1, tips.length)))
  const fontSize = Math.min(11, rowHeight - 0.5)
  const bottom = TOP + tips.length * rowHeight + 4
  const heights = [0, Math.max(...forks.map(({ height }) => height), 0) || 1]
  const x = linearScale(heights, [ACROSS.zero, ACROSS.root])
  const middleOf = (row: number): number => TOP + (row + 0.5) * rowHeight

  const places: Point[] = []
  const wedges = tips.map(({ node, height }, row) => {
    places[node] = [x(height), middleOf(row)]
    const edge = (side: number): Point[] => [places[node], [ACROSS.zero, middleOf(row + side * 0.4)]]
    return height > 0 ? band(edge(-1), edge(1), { 'fill-opacity': 0.4 }) : ''
  })
  const brackets = forks.map(({ node, left, right, height }): Point[] => {
    const [upper, lower] = [places[left], places[right]]
    places[node] = [x(height), (upper[1] + lower[1]) / 2]
    return [upper, [x(height), upper[1]], [x(height), lower[1]], lower]
  })

  const names = runsOfOneClass(tips).flatMap(({ id, first, rows }) => {
    const title = classTitle(classes.find((named) => named.id === id) ?? { id, name: '' })
    const bar = { x: ACROSS.bar, y: TOP + first * rowHeight + 1, width: 3, height: rows * rowHeight - 2 }
    const baseline = middleOf(first + (rows - 1) / 2) + 0.35 * fontSize
    return [
      element('rect', { ...bar, fill: COLOURS[0] }),
      label(shortened(title, WIDTH - ACROSS.names - 2, fontSize), [ACROSS.names, baseline], { 'font-size': fontSize }),
    ]
  })

  return figure(
    'Dendrogram of the classes',
    WIDTH,
    bottom + 40,
    lines(brackets, { 'stroke-width': 0.9 }),
    wedges,
    names,
    lines([across(bottom, ACROSS.root, ACROSS.zero)], { 'stroke-width': 0.6 }),
    bottomTicks(roundTicks(heights, 7, x), bottom, 10),
    label('Linkage distance (cents)', [(ACROSS.root + ACROSS.zero) / 2, bottom + 32], { 'text-anchor': 'middle' }),
  )
}

function runsOfOneClass(tips: Tip[]): { id: number; first: number; rows: number }[] {
  const starts = tips.flatMap(({ classId }, row) => (classId === tips[row - 1]?.classId ? [] : [row]))
  return starts.map((first, run) => ({
    id: tips[first].classId,
    first,
    rows: (starts[run + 1] ?? tips.length) - first,
  }))
}
