import type { Figure, Series } from '../../../output/figures/figure.ts'
import { msg } from '../../../output/message.ts'
import { classTitle } from '../files/class-title.ts'
import type { DocumentDendrogram } from '../files/document.ts'
import { treeTop, type Tip } from './tree-top.ts'

const MOST_TIPS = 256
const NAME_WIDTH = 135

function runsOfOneClass(tips: Tip[]): { id: number; first: number; last: number }[] {
  const starts = tips.flatMap(({ classId }, row) => (classId === tips[row - 1]?.classId ? [] : [row]))
  return starts.map((first, run) => ({ id: tips[first].classId, first, last: (starts[run + 1] ?? tips.length) - 1 }))
}

/** The tree with its root on the left, and a row for each leaf. Of more than 256, the lowest branches are wedges. */
export function dendrogramFigure(dendrogram: DocumentDendrogram, classes: { id: number; name: string }[]): Figure {
  const { tips, forks } = treeTop(dendrogram, MOST_TIPS)
  const rowHeight = Math.max(7.5, Math.min(26, 480 / Math.max(1, tips.length)))
  const highest = Math.max(...forks.map(({ height }) => height), 0) || 1

  const places = new Map(tips.map(({ node, height }, row) => [node, { height, row }]))
  const brackets = forks.map(({ node, left, right, height }): Series => {
    const [upper, lower] = [left, right].flatMap((child) => places.get(child) ?? [])
    places.set(node, { height, row: (upper.row + lower.row) / 2 })
    const [x, y] = [
      [upper.height, height, height, lower.height],
      [upper.row, upper.row, lower.row, lower.row],
    ]
    return { kind: 'line', x, y, width: 0.9 }
  })
  const wedges = tips.flatMap(({ height }, row): Series[] =>
    height > 0 ? [{ kind: 'band', x: [height, 0], low: [row, row - 0.4], high: [row, row + 0.4], opacity: 0.4 }] : [],
  )
  const names = runsOfOneClass(tips).flatMap(({ id, first, last }): Series[] => {
    const text = classTitle(classes.find((named) => named.id === id) ?? { id, name: '' })
    const [y, thickness] = [(first + last) / 2, (last - first + 1) * rowHeight - 2]
    return [
      { kind: 'bar', x: [-0.01 * highest, -0.018 * highest], y, thickness, colour: 'blue', opacity: 1 },
      { kind: 'text', x: 0, y, text, shift: [13, 0], size: Math.min(11, rowHeight - 0.5), mostWidth: NAME_WIDTH },
    ]
  })
  return {
    title: msg('Dendrogram of the classes'),
    x: { title: msg('Linkage distance (cents)'), range: [1.01 * highest, 0] },
    y: { range: [tips.length - 0.3, -0.5], ticks: [] },
    panels: [{ series: [...brackets, ...wedges, ...names] }],
    width: 560,
    rightMargin: NAME_WIDTH + 15,
    panelHeight: Math.round((tips.length + 0.2) * rowHeight),
  }
}
