/** Box plots of the four parameters, with a row for each group. */
import { PARAMETERS, type Parameter, type ParameterGroup } from '../../../methods/skeleton/describe/parameter-table.ts'
import { bottomTicks, linearScale, roundTicks } from '../../../output/figures/axes.ts'
import { across, down, figure, label, lines, PAGE_WIDTH, shortened } from '../../../output/figures/drawing.ts'
import { element, type Attributes } from '../../../output/figures/markup.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { footnote, groupTitle, PARAMETER_TITLES, PLOTTED_SOURCES } from './wording.ts'

const [LEFT, TOP, WIDTH, GAP, ROW, BOX] = [94, 22, 132, 16, 30, 8]

/** Filled against open, so that the two differ in grey too. */
function boxInk({ source, colour }: (typeof PLOTTED_SOURCES)[number]): Attributes {
  return { height: BOX, stroke: colour, fill: colour, 'fill-opacity': source === 'fitted' ? 0.55 : 0 }
}

function panel(name: Parameter, groups: readonly ParameterGroup[], title: string): (string | string[])[] {
  const boxes = groups.flatMap(({ parameters }, row) =>
    PLOTTED_SOURCES.flatMap((plotted, place) => {
      const spread = parameters[name][plotted.source]
      return spread
        ? { plotted, percentiles: spread.percentiles, y: ROW * (row + 0.5) + (place - 0.5) * (BOX + 3) }
        : []
    }),
  )
  const range = [0, 1.05 * Math.max(...boxes.flatMap(({ percentiles }) => percentiles))]
  const x = linearScale(range, [0, WIDTH])
  const [ticks, height] = [roundTicks(range, 5, x), ROW * groups.length]
  return [
    label(title, [0, -7], { 'font-weight': 'bold' }),
    lines(
      ticks.map(({ at }) => down(at, 0, height)),
      { 'stroke-width': 0.5, 'stroke-opacity': 0.14 },
    ),
    boxes.flatMap(({ plotted, percentiles, y }) => {
      const [least, lower, median, upper, most] = percentiles.map(x)
      return [
        lines([across(y, least, lower), across(y, upper, most)], { stroke: plotted.colour }),
        element('rect', { x: lower, y: y - BOX / 2, width: upper - lower, ...boxInk(plotted) }),
        lines([down(median, y - BOX / 2, y + BOX / 2)], { 'stroke-width': 1.5 }),
      ]
    }),
    lines([down(0, 0, height), across(height, 0, WIDTH)], { 'stroke-width': 0.6 }),
    bottomTicks(ticks, height, 10),
  ]
}

export function distributionsSvg(groups: readonly ParameterGroup[], note: string, titles = PARAMETER_TITLES): string {
  const foot = TOP + ROW * groups.length + 35
  return figure(
    'Distributions of the parameters',
    PAGE_WIDTH,
    foot + (note ? 20 : 6),
    groups.flatMap((group, row) => {
      const y = TOP + ROW * (row + 0.5)
      return [
        label(shortened(groupTitle(group), LEFT - 10, 11), [LEFT - 8, y - 1], { 'text-anchor': 'end' }),
        label(`n = ${printed(group.peaks)}`, [LEFT - 8, y + 10], {
          'text-anchor': 'end',
          'font-size': 9,
          opacity: 0.75,
        }),
      ]
    }),
    PARAMETERS.map((name, index) =>
      element(
        'g',
        { transform: `translate(${LEFT + index * (WIDTH + GAP)} ${TOP})` },
        ...panel(name, groups, titles[name]),
      ),
    ),
    PLOTTED_SOURCES.flatMap((plotted, place) => [
      element('rect', { x: LEFT + 70 * place, y: foot - BOX, width: 20, ...boxInk(plotted) }),
      label(plotted.text, [LEFT + 70 * place + 25, foot], { 'font-size': 10 }),
    ]),
    footnote('Boxes: median and quartiles. Whiskers: 5th and 95th percentiles.', foot),
    note ? footnote(note, foot + 14) : [],
  )
}
