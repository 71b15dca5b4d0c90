import type { Point } from '../../../../core/output/figures/drawing.ts'
import { SPREAD_INK } from '../../../../core/output/figures/panel-sheet.ts'
import type { UnitProfile } from '../../../../core/methods/hsmm/describe/descriptions.ts'
import { t } from '../../../i18n/index.ts'
import { rangeAround, type LinePlot } from '../line-plot.ts'

const LEAST_SPAN_SEMITONES = 4

const curveOf = ({ meanCents, sdCents }: UnitProfile, deviations: number): Point[] =>
  meanCents.map((cents, point) => [(100 * point) / (meanCents.length - 1), (cents + deviations * sdCents[point]) / 100])

/** In semitones. All the units share it, so that their heights can be compared. */
export function sharedRange(units: UnitProfile[]): number[] {
  const edges = units.flatMap((unit) => [...curveOf(unit, 1), ...curveOf(unit, -1)])
  return rangeAround(
    edges.map(([, semitones]) => semitones),
    LEAST_SPAN_SEMITONES,
  )
}

export function unitPlot(unit: UnitProfile, range: number[]): LinePlot {
  return {
    title: t('models.units.plot', { name: unit.name }),
    x: { title: t('models.units.x'), range: [0, 100] },
    y: { title: t('models.units.y'), range },
    series: [{ name: unit.name, runs: [curveOf(unit, 0)], ink: SPREAD_INK.mean }],
    spread: [curveOf(unit, 1), curveOf(unit, -1)],
  }
}
