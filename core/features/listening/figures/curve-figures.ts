/** The response curves of identification, and d′ along the steps of AX. */
import type { TestPlan } from '../../../methods/listening/design.ts'
import type { Discrimination } from '../../../methods/listening/discrimination.ts'
import type { ResponseCurve } from '../../../methods/listening/identification.ts'
import { logistic } from '../../../methods/listening/logistic-curve.ts'
import { hasNumericSteps, type SoundLayout } from '../../../methods/listening/sound-layout.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import type { Axis, Figure, Ink, Series } from '../../../output/figures/figure.ts'
import { curve, nthInk } from '../../../output/figures/series.ts'
import { msg, type Message, type Text } from '../../../output/message.ts'
import { stepTitle } from './step-title.ts'

const CURVE_POINTS = 80

/** Steps that are words stand side by side. */
function stepAxis(layout: SoundLayout, texts: string[]): { axis: Axis; placeOf: (text: string) => number } {
  if (hasNumericSteps(layout)) return { axis: { title: stepTitle(layout) }, placeOf: Number }
  const distinct = [...new Set(texts)]
  const ticks = distinct.map((text, value) => ({ value, text }))
  const axis = { title: stepTitle(layout), ticks, range: [-0.5, distinct.length - 0.5] }
  return { axis, placeOf: (text) => distinct.indexOf(text) }
}

function sharesOf(
  { steps }: ResponseCurve,
  choice: number,
  placeOf: (text: string) => number,
): Record<'x' | 'y', number[]> {
  const answered = steps.filter(({ counts }) => sum(counts) > 0)
  return {
    x: answered.map(({ value }) => placeOf(value)),
    y: answered.map(({ counts }) => (100 * counts[choice]) / sum(counts)),
  }
}

/** Where there is no fit, the line only joins the shares. */
function fittedCurve(own: ResponseCurve, ink: Ink): Series[] {
  const shares = sharesOf(own, 1, Number)
  const [{ crossover, slope }] = own.boundaries
  const [first, last] = [Math.min(...shares.x), Math.max(...shares.x)]
  const x = Array.from({ length: CURVE_POINTS + 1 }, (_, point) => first + ((last - first) * point) / CURVE_POINTS)
  const isFitted = crossover !== null && slope !== null
  const line = isFitted ? { x, y: x.map((it) => 100 * logistic(slope * (it - crossover))) } : shares
  const series: Series[] = [
    { kind: 'line', ...line, ...ink, name: own.series || undefined },
    { kind: 'points', ...shares, colour: ink.colour, radius: 3.5 },
  ]
  if (crossover === null) return series
  return [
    { kind: 'line', x: [crossover, crossover], y: [0, 50], colour: ink.colour, width: 0.8, dash: [2, 2] },
    ...series,
  ]
}

export function identificationFigure(
  plan: TestPlan,
  layout: SoundLayout,
  curves: ResponseCurve[],
  counts: Message,
): Figure {
  const { axis, placeOf } = stepAxis(
    layout,
    curves.flatMap(({ steps }) => steps.map(({ value }) => value)),
  )
  const y = {
    range: [-3, 103],
    grid: true,
    ticks: [0, 25, 50, 75, 100].map((value) => ({ value, text: String(value) })),
  }
  const common = { heading: plan.question, x: axis }
  if (plan.scale.length === 2 && hasNumericSteps(layout)) {
    const title = msg('Answers of “{answer}” (%)', { answer: plan.scale[1] })
    const note = msg('{counts}. Curve: logistic, fitted to all answers; without a fit, lines join the points.', {
      counts,
    })
    const series = curves.flatMap((own, index) => fittedCurve(own, nthInk(index)))
    return { ...common, title, y: { ...y, title }, panels: [{ series }], notes: [note] }
  }
  const title = msg('Share of the answers (%)')
  const panels = curves.map((own) => ({
    title: own.series || undefined,
    series: plan.scale.flatMap((name, choice): Series[] => [
      { kind: 'line', ...sharesOf(own, choice, placeOf), ...nthInk(choice), name },
      { kind: 'points', ...sharesOf(own, choice, placeOf), colour: nthInk(choice).colour },
    ]),
  }))
  return { ...common, title, y: { ...y, title }, panels, notes: [counts] }
}

export function discriminationFigure(
  plan: TestPlan,
  layout: SoundLayout,
  pairs: Discrimination[],
  counts: Message,
): Figure {
  const isOrdered = hasNumericSteps(layout)
  const textOf = ({ values: [low, high] }: Discrimination): string =>
    isOrdered ? String((Number(low) + Number(high)) / 2) : `${low}–${high}`
  const { axis, placeOf } = stepAxis(layout, pairs.map(textOf))
  const series = [...Map.groupBy(pairs, (it) => it.series)].flatMap(([name, own], index) => {
    const estimates = own.flatMap((pair) => {
      const { mean, interval } = pair.meanDPrime
      return mean === null ? [] : { x: placeOf(textOf(pair)), y: mean, margin: interval ? interval[1] - mean : 0 }
    })
    return curve(estimates, nthInk(index), name || undefined)
  })
  const title = msg('Listeners’ mean d′')
  const xTitle: Text = isOrdered
    ? msg('{column}, midway between the two', { column: stepTitle(layout) })
    : stepTitle(layout)
  return {
    ...{ title, heading: plan.question, panels: [{ series }] },
    x: { ...axis, title: xTitle },
    y: { title, fromZero: true, leastSpan: 1, grid: true },
    notes: [msg('{counts}. d′ by the differencing model. Whiskers: 95 % interval over listeners.', { counts })],
  }
}
