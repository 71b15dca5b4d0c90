import { COLOURS, type Point } from '../../../../core/output/figures/drawing.ts'
import type { LikelihoodStep } from '../../../../core/methods/hsmm/training.ts'
import { t } from '../../../i18n/index.ts'
import type { Curve } from '../../../widgets/curve.ts'
import { linePlotSvg, rangeAround } from '../line-plot.ts'

const DASHES = [undefined, '7 3', '2 2']

/** One for each stage, since the likelihood may fall from one to the next. */
export function likelihoodCurves(steps: LikelihoodStep[]): Curve[] {
  const points = steps.map(({ stage, logLikelihood }, index) => ({ stage, x: index + 1, y: logLikelihood }))
  return [...Map.groupBy(points, ({ stage }) => stage)].map(([stage, points]) => ({
    name: t(`models.likelihood.stages.${stage}`),
    points,
  }))
}

export function likelihoodSvg(name: string, steps: LikelihoodStep[]): string {
  const series = likelihoodCurves(steps).map(({ name, points }, stage) => ({
    name,
    runs: [points.map(({ x, y }): Point => [x, y])],
    ink: { stroke: COLOURS[stage], 'stroke-width': 2, 'stroke-dasharray': DASHES[stage] },
  }))
  const x = { title: t('models.likelihood.x'), range: [1, steps.length], leastStep: 1 }
  const y = {
    title: t('models.likelihood.y'),
    range: rangeAround(
      steps.map((step) => step.logLikelihood),
      0.1,
    ),
  }
  return linePlotSvg({ title: name, x, y, series }, 520, 300, true)
}
