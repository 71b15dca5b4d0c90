import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import { COLOURS, type Point } from '../../../core/output/figures/drawing.ts'
import { linePlotSvg } from '../models/line-plot.ts'
import type { Curve } from '../../widgets/curve.ts'

export const MEASURES = ['cents', 'hz', 'silhouette', 'stability', 'growth'] as const
export type Measure = (typeof MEASURES)[number]

/** Against the number of classes, except `growth`, which is that number against the step. */
export function curveOf(
  { name, history, stability = [] }: Pick<InventorySummary, 'name' | 'history' | 'stability'>,
  measure: Measure,
): Curve {
  const points = {
    cents: () => history.map((step) => ({ x: step.classes, y: step.rmsCents, margin: step.rmsCentsInterval })),
    hz: () => history.map((step) => ({ x: step.classes, y: step.rmsHz, margin: step.rmsHzInterval })),
    silhouette: () =>
      history.flatMap(({ classes, silhouette }) => (silhouette === null ? [] : { x: classes, y: silhouette })),
    stability: () => stability.map(({ classes, index }) => ({ x: classes, y: index })),
    growth: () => history.map(({ classes }, step) => ({ x: step + 1, y: classes })),
  }
  return { name, points: points[measure]() }
}

/** For the measures that the core does not draw. */
export function curvesSvg(curves: Curve[], titles: { title: string; x: string; y: string }): string {
  const points = curves.flatMap((curve) => curve.points)
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)]
  const series = curves.map(({ name, points: own }, run) => ({
    name,
    runs: own.length > 0 ? [own.map(({ x, y }): Point => [x, y])] : [],
    ink: {
      stroke: COLOURS[run % COLOURS.length],
      'stroke-width': 1.5,
      'stroke-dasharray': run > 0 ? `${2 * run} 2` : undefined,
    },
  }))
  const x = { title: titles.x, range: [1, Math.max(2, ...xs)], leastStep: 1 }
  const y = { title: titles.y, range: [Math.min(0, ...ys), 1.05 * Math.max(0.1, ...ys)] }
  return linePlotSvg({ title: titles.title, x, y, series }, 520, 300, true)
}
