import { classTitle } from './class-title.ts'
import type { DocumentDendrogram } from './document.ts'
import { element } from './markup.ts'
import { printed } from './numbers.ts'
import { bottomTicks, linearScale, roundTicks } from './figures/axes.ts'
import { band, COLOURS, figure, label, lines, shortened, type Point } from './figures/drawing.ts'
import { treeTop, type Tip } from './figures/tree-top.ts'

const WIDTH = 560
const TOP = 20

/** The tree runs from its root to height zero; the columns of sizes and of classes follow. */
const ACROSS = { root: 16, zero: 380, sizes: 414, bar: 421, names: 430 }

const LEAST_TIPS = 32
const MOST_TIPS = 256

/** The top of the tree, root on the left. Each lower branch is a wedge, with its size and the class of most of it. */
export function dendrogramSvg(dendrogram: DocumentDendrogram, classes: { id: number; name: string }[]): string {
  const { tips, forks } = treeTop(dendrogram, Math.min(MOST_TIPS, Math.max(LEAST_TIPS, classes.length)))
  const rowHeight = tips.length > 64 ? 8 : 11
  const bottom = TOP + tips.length * rowHeight + 4
  const heights = [0, Math.max(...forks.map(({ height }) => height), 0) || 1]
  const x = linearScale(heights, [ACROSS.zero, ACROSS.root])
  const middleOf = (row: number): number => TOP + (row + 0.5) * rowHeight

  const places = new Map(tips.map(({ node, height }, row): [number, Point] => [node, [x(height), middleOf(row)]]))
  const brackets = forks.map(({ node, left, right, height }): Point[] => {
    const [upper, lower] = [left, right].map((child) => places.get(child) as Point)
    places.set(node, [x(height), (upper[1] + lower[1]) / 2])
    return [upper, [x(height), upper[1]], [x(height), lower[1]], lower]
  })

  const fontSize = rowHeight - 1
  const rows = runsOfOneClass(tips).flatMap(({ first, members }, run) => {
    const colour = COLOURS[run % COLOURS.length]
    const named = classes.find(({ id }) => id === members[0].classId) ?? { id: members[0].classId, name: '' }
    const wedges = members.flatMap(({ height, leaves }, index) => {
      const y = middleOf(first + index)
      const edge = (side: number): Point[] => [
        [x(height), y],
        [ACROSS.zero, y + side * 0.38 * rowHeight],
      ]
      return [
        band(edge(-1), edge(1), { fill: colour, 'fill-opacity': 0.6, stroke: colour, 'stroke-width': 0.5 }),
        label(printed(leaves), [ACROSS.sizes, y + 0.33 * fontSize], {
          'text-anchor': 'end',
          'font-size': fontSize - 1,
        }),
      ]
    })
    const bar = { x: ACROSS.bar, y: TOP + first * rowHeight + 1, width: 4, height: members.length * rowHeight - 2 }
    const name = shortened(classTitle(named), WIDTH - ACROSS.names - 2, fontSize)
    const baseline = middleOf(first + (members.length - 1) / 2) + 0.35 * fontSize
    return [
      ...wedges,
      element('rect', { ...bar, fill: colour }),
      label(name, [ACROSS.names, baseline], { 'font-size': fontSize }),
    ]
  })

  return figure(
    'Dendrogram of the training units',
    WIDTH,
    bottom + 40,
    label('Units', [ACROSS.sizes, TOP - 7], { 'text-anchor': 'end', 'font-size': 10, 'font-weight': 'bold' }),
    label('Commonest class', [ACROSS.bar, TOP - 7], { 'font-size': 10, 'font-weight': 'bold' }),
    lines(brackets, { 'stroke-width': 0.8 }),
    rows,
    lines(
      [
        [
          [ACROSS.root, bottom],
          [ACROSS.zero, bottom],
        ],
      ],
      { 'stroke-width': 0.6 },
    ),
    bottomTicks(roundTicks(heights, 7, x), bottom, 10),
    label('Linkage distance', [(ACROSS.root + ACROSS.zero) / 2, bottom + 32], { 'text-anchor': 'middle' }),
  )
}

function runsOfOneClass(tips: Tip[]): { first: number; members: Tip[] }[] {
  const starts = tips.flatMap(({ classId }, row) => (classId === tips[row - 1]?.classId ? [] : [row]))
  return starts.map((first, run) => ({ first, members: tips.slice(first, starts[run + 1]) }))
}
