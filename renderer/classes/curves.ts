import type { InventorySummary } from '../../core/api/classes/summaries.ts'
import type { Curve } from '../widgets/curve.ts'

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
