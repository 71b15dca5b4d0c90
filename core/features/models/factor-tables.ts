import { CURVE_POINTS, type FactorCurves } from '../../methods/hsmm/describe/factor-curves.ts'
import type { FactorShare } from '../../methods/hsmm/describe/rank-factors.ts'
import { rounded } from '../../output/figures/numbers.ts'
import type { InEnglish } from '../../output/message.ts'
import { tableOf, type Column, type Table } from '../../output/table.ts'

const POINT_TITLES = { 0: 'Start', [CURVE_POINTS >> 1]: 'Middle', [CURVE_POINTS - 1]: 'End' }

export function factorsTable(factors: (FactorShare | InEnglish<FactorShare>)[]): Table {
  return tableOf(factors, [
    ['factor', 'factor', { title: 'Factor' }],
    ['share', 'share', { title: 'Explains', unit: '%', factor: 100, decimals: 1, fileDecimals: 4 }],
    'meaning',
    ['question', 'question', { title: 'The trees’ first question' }],
  ])
}

/** A row for each curve. */
export function curvesTable({ panels }: FactorCurves | InEnglish<FactorCurves>): Table {
  const rows = (panels as FactorCurves['panels']).flatMap(({ title, curves }) => curves.map((it) => ({ ...it, title })))
  return tableOf(rows, [
    ['unit', ({ title }) => title || null, { title: 'Unit' }],
    ['value', 'value', { title: 'Value' }],
    ['count', 'count', { title: 'Count' }],
    ...Array.from({ length: CURVE_POINTS }, (_, at): Column<(typeof rows)[number]> => [
      `cents_${at + 1}`,
      ({ cents }) => rounded(cents[at]),
      { title: POINT_TITLES[at], decimals: 0 },
    ]),
  ])
}
