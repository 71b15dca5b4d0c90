/** A figure's first panel as Chart.js takes it: its lines, bands, points, intervals and rules. */
import { color } from 'chart.js/helpers'
import type { ChartDataset, ChartOptions, Point, Scale } from 'chart.js'
import { rangeOf } from '../../core/output/figures/axes.ts'
import { xValuesOf, type Figure, type Series, type Values } from '../../core/output/figures/figure.ts'
import { say } from '../i18n/messages.ts'
import { figureColours } from './figure-colours.ts'
import type { Palette } from './palette.ts'

type Dataset = ChartDataset<'line', Point[]>

function datasetsOf(series: Series, ranges: number[][], palette: Palette): Dataset[] {
  const colour = series.colour ? figureColours(palette)[series.colour] : palette.text
  const tint = (usual: number): string =>
    color(colour)
      .alpha(series.opacity ?? usual)
      .rgbString() ?? colour
  const through = (x: Values | undefined, y: Values): Dataset => ({
    data: Array.from(xValuesOf({ x }, y.length), (at, index) => ({ x: at, y: y[index] })),
    ...{ borderColor: tint(1), backgroundColor: tint(1), borderWidth: series.width ?? 1, borderDash: series.dash },
    ...{ pointRadius: 0, pointHoverRadius: 0 },
  })
  switch (series.kind) {
    case 'line':
      return [{ ...through(series.x, series.y), label: say(series.name ?? ''), pointHoverRadius: 4 }]
    case 'points':
      return [{ ...through(series.x, series.y), showLine: false, pointRadius: series.radius ?? 2 }]
    case 'interval':
      return [through(series.x, series.y)]
    case 'rule':
      return [
        through(
          series.x === undefined ? ranges[0] : [series.x, series.x],
          series.y === undefined ? ranges[1] : [series.y, series.y],
        ),
      ]
    case 'band': {
      const [low, high] = [series.low, series.high].map((y) => ({ ...through(series.x, y), borderWidth: 0 }))
      return [low, { ...high, fill: '-1', backgroundColor: tint(0.25) }]
    }
    default:
      throw new Error(`A chart cannot draw a ${series.kind}. Show this figure with SvgFigure.`)
  }
}

export function chartConfig(
  figure: Figure,
  marks: Series[],
  palette: Palette,
): { datasets: Dataset[]; options: ChartOptions<'line'> } {
  const [{ series }] = figure.panels
  const sides = ['x', 'y'] as const
  const ranges = sides.map((side) => rangeOf(figure[side], series, side))
  const datasets = [...series, ...marks].flatMap((it) => datasetsOf(it, ranges, palette))
  const [x, y] = sides.map((side, index): object => {
    const { title = '', logarithmic, whole, ticks, grid } = figure[side]
    const [from, to] = ranges[index]
    const given = ticks && { callback: (_: unknown, tick: number) => say(ticks[tick].text), autoSkip: false }
    return {
      type: logarithmic ? 'logarithmic' : 'linear',
      ...{ min: Math.min(from, to), max: Math.max(from, to), reverse: from > to },
      title: { display: true, text: say(title), color: palette.muted, padding: 0 },
      ticks: { color: palette.muted, precision: whole ? 0 : undefined, includeBounds: false, ...given },
      afterBuildTicks: ticks && ((scale: Scale) => (scale.ticks = ticks.map(({ value }) => ({ value })))),
      grid: { color: palette.line, drawOnChartArea: grid ?? false },
    }
  })
  const isLine = ({ datasetIndex = 0 }: { datasetIndex?: number }): boolean =>
    datasets[datasetIndex]?.label !== undefined
  const options: ChartOptions<'line'> = {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    plugins: {
      tooltip: { filter: isLine },
      legend: {
        display: series.some(({ name }) => name),
        position: 'right',
        // Hiding a line would leave its band and its points behind.
        onClick: () => undefined,
        labels: { filter: ({ text }) => Boolean(text), color: palette.text, boxHeight: 0, boxWidth: 22 },
      },
    },
    scales: { x, y },
  }
  return { datasets, options }
}
