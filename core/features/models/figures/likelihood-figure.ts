import type { LikelihoodStep } from '../../../methods/hsmm/training.ts'
import type { Figure } from '../../../output/figures/figure.ts'
import { curve, nthInk } from '../../../output/figures/series.ts'
import { msg } from '../../../output/message.ts'

const STAGES = {
  units: msg('Without context'),
  tied: msg('Tied by trees'),
  retied: msg('Tied afresh'),
  adapted: msg('Adapted'),
}

/** A curve for each stage, since the likelihood may fall from one to the next. */
export function likelihoodFigure(steps: LikelihoodStep[], name?: string): Figure {
  const points = steps.map(({ stage, logLikelihood }, index) => ({ stage, x: index + 1, y: logLikelihood }))
  const stages = [...Map.groupBy(points, ({ stage }) => stage)]
  return {
    title: msg('Likelihood of the training data'),
    heading: name,
    x: { title: msg('Re-estimation'), whole: true, range: [0.7, Math.max(2, steps.length) + 0.3] },
    y: { title: msg('Log likelihood per frame'), leastSpan: 0.1, grid: true },
    panels: [{ series: stages.flatMap(([stage, own], index) => curve(own, nthInk(index), STAGES[stage])) }],
    width: 520,
    panelHeight: 225,
  }
}
