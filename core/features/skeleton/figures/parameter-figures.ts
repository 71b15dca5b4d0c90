/** A panel for each of the four parameters. */
import {
  PARAMETERS,
  type ParameterGroup,
  type PeakParameters,
} from '../../../methods/skeleton/describe/parameter-table.ts'
import type { Figure, Panel, Series } from '../../../output/figures/figure.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { msg, type Text } from '../../../output/message.ts'
import { PLOTTED_SOURCES, type ParameterTitles } from './wording.ts'

/** More would only blot the plot and swell the file. */
const MOST_POINTS = 1500
/** The rest are drawn on the frame, so that a few long slopes do not squeeze all the others into a corner. */
const SHARE_WITHIN_AXES = 0.99

export type TitledGroup = ParameterGroup & { title: Text }

/** Box plots, with a row for each group. Filled against open, so that the two sources differ in grey too. */
export function distributionsFigure(groups: TitledGroup[], notes: Text[], titles: ParameterTitles): Figure {
  const panels = PARAMETERS.map((parameter): Panel => {
    const series = groups.flatMap(({ parameters }, row) =>
      PLOTTED_SOURCES.flatMap(({ source, ...ink }, place): Series[] => {
        const x = parameters[parameter][source]?.percentiles
        const box = { y: row + 0.36 * (place - 0.5), thickness: 8, opacity: source === 'fitted' ? 0.55 : 0 }
        return x ? [{ kind: 'box', x, ...box, ...ink }] : []
      }),
    )
    return { title: titles[parameter], x: { fromZero: true, grid: true }, series }
  })
  const ticks = groups.map(({ title, peaks }, value) => ({ value, text: title, note: `n = ${printed(peaks)}` }))
  return {
    title: msg('Distributions of the parameters'),
    x: {},
    y: { range: [groups.length - 0.5, -0.5], ticks },
    panels,
    panelHeight: 30 * groups.length,
    notes: [msg('Boxes: median and quartiles. Whiskers: 5th and 95th percentiles.'), ...notes],
  }
}

/** Each parameter as predicted from the peaks and valleys, against its fitted value. */
export function agreementFigure(peaks: readonly PeakParameters[], titles: ParameterTitles): Figure {
  const pairs = peaks.flatMap(({ fitted, predicted }) => (fitted ? { fitted, predicted } : []))
  const shown = Math.min(MOST_POINTS, pairs.length)
  const drawn = Array.from({ length: shown }, (_, index) => pairs[Math.floor((index * pairs.length) / shown)])
  const ink = shown > 200 ? { radius: 1.2, opacity: 0.35 } : { radius: 2, opacity: 0.7 }
  const panels = PARAMETERS.map((name): Panel => {
    const reaches = Float64Array.from(drawn, ({ fitted, predicted }) => Math.max(fitted[name], predicted[name])).sort()
    const range = [0, 1.05 * (reaches.at(Math.ceil(SHARE_WITHIN_AXES * shown) - 1) ?? 1)]
    const [x, y] = PLOTTED_SOURCES.map(({ source }) => drawn.map((pair) => Math.min(range[1], pair[source][name])))
    const series: Series[] = [
      { kind: 'points', x, y, colour: 'blue', ...ink },
      { kind: 'line', x: range, y: range, width: 0.6, dash: [3, 2] },
    ]
    return { title: titles[name], x: { range }, y: { range }, series }
  })
  const count = printed(pairs.length)
  const size =
    shown < pairs.length
      ? msg('{shown} of {count} fitted peaks', { shown: printed(shown), count })
      : msg('{count} fitted peak | {count} fitted peaks', { count })
  return {
    title: msg('Fitted against predicted'),
    x: { title: msg('Fitted') },
    y: { title: msg('Predicted') },
    panels,
    panelHeight: 130,
    notes: [msg('{size}. Dashed: equality. Points beyond an axis lie on the frame.', { size })],
  }
}
