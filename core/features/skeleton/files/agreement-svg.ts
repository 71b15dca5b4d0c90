/** Each parameter as predicted from the peaks and valleys, against its fitted value. */
import { PARAMETERS, type Parameter, type PeakParameters } from '../../../methods/skeleton/describe/parameter-table.ts'
import { bottomTicks, leftTicks, linearScale, roundTicks } from '../../../output/figures/axes.ts'
import { COLOURS, figure, label, lines, PAGE_WIDTH, uprightLabel, type Point } from '../../../output/figures/drawing.ts'
import { element } from '../../../output/figures/markup.ts'
import { counted, printed } from '../../../output/figures/numbers.ts'
import { footnote, PARAMETER_TITLES } from './wording.ts'

const [LEFT, TOP, SIDE, GAP] = [48, 22, 128, 36]
/** More would only blot the plot and swell the file. */
const MOST_POINTS = 1500
/** The rest are drawn on the frame, so that a few long slopes do not squeeze all the others into a corner. */
const SHARE_WITHIN_AXES = 0.99

type Pair = Required<Pick<PeakParameters, 'fitted' | 'predicted'>>

function panel(name: Parameter, pairs: Pair[], title: string): (string | string[])[] {
  const points = pairs.map(({ fitted, predicted }): Point => [fitted[name], predicted[name]])
  const reaches = Float64Array.from(points, (point) => Math.max(...point)).sort()
  const range = [0, 1.05 * (reaches.at(Math.ceil(SHARE_WITHIN_AXES * reaches.length) - 1) ?? 1)]
  const [x, y] = [linearScale(range, [0, SIDE]), linearScale(range, [SIDE, 0])]
  const ink = { r: points.length > 200 ? 1.2 : 2, opacity: points.length > 200 ? 0.35 : 0.7 }
  const dots = points.map(([fitted, predicted]) =>
    element('circle', { cx: Math.min(SIDE, x(fitted)), cy: Math.max(0, y(predicted)), r: ink.r }),
  )
  return [
    label(title, [0, -7], { 'font-weight': 'bold' }),
    element('g', { fill: COLOURS[0], 'fill-opacity': ink.opacity }, dots),
    lines([range.map((value) => [x(value), y(value)])], { 'stroke-width': 0.6, 'stroke-dasharray': '3 2' }),
    element('rect', { width: SIDE, height: SIDE, fill: 'none', stroke: 'currentColor', 'stroke-width': 0.6 }),
    leftTicks(roundTicks(range, 5, y), 0, 10),
    bottomTicks(roundTicks(range, 5, x), SIDE, 10),
    label('Fitted', [SIDE / 2, SIDE + 29], { 'text-anchor': 'middle' }),
  ]
}

export function agreementSvg(peaks: readonly PeakParameters[], titles = PARAMETER_TITLES): string {
  const pairs = peaks.flatMap(({ fitted, predicted }) => (fitted ? { fitted, predicted } : []))
  const count = Math.min(MOST_POINTS, pairs.length)
  const drawn = Array.from({ length: count }, (_, index) => pairs[Math.floor((index * pairs.length) / count)])
  const size = `${count < pairs.length ? `${printed(count)} of ` : ''}${counted(pairs.length, 'fitted peak')}`
  return figure(
    'Predicted against fitted parameters',
    PAGE_WIDTH,
    TOP + SIDE + 52,
    PARAMETERS.map((name, index) =>
      element(
        'g',
        { transform: `translate(${LEFT + index * (SIDE + GAP)} ${TOP})` },
        ...panel(name, drawn, titles[name]),
      ),
    ),
    uprightLabel('Predicted', [12, TOP + SIDE / 2]),
    footnote(`${size}. Dashed: equality. Points beyond an axis lie on the frame.`, TOP + SIDE + 47),
  )
}
