import type { Coefficients, LabelFigures } from '../../../methods/annotation/agreement/agreement.ts'
import type { Estimate } from '../../../methods/annotation/agreement/coefficients.ts'
import { msg, type Text } from '../../../output/message.ts'
import { RANGE_DASH, tableOf, type Column, type Look, type Table } from '../../../output/table.ts'

export interface PairFigures extends Pick<Coefficients, 'observed' | 'cohen'> {
  labeller: string
  /** Null for all the others together. */
  other: string | null
  pairs: number
}

export interface AgreementGroup {
  value: string
  recordings: number
  pairs: number
  observed: number
  kappa: number | null
  coefficients: Coefficients
}

export interface AgreementFigures extends Record<'coefficients' | 'presence' | 'choice', Coefficients> {
  byLabel: LabelFigures[]
  byLabeller: PairFigures[]
  groups: AgreementGroup[]
}

const PERCENT = { unit: '%', factor: 100, decimals: 1 }
const AGREE = { title: msg('Agree'), ...PERCENT }

/** Files have the two limits, and people see them in one column. */
function withInterval<Row>(key: string, of: (row: Row) => Estimate, look: Look): Column<Row>[] {
  const { factor = 1, decimals = 3 } = look
  const shown = (row: Row): string | null =>
    of(row)
      .interval?.map((limit) => (factor * limit).toFixed(decimals))
      .join(RANGE_DASH) ?? null
  return [
    [key, (row) => of(row).value, { decimals, ...look }],
    [`${key}_low`, (row) => of(row).interval?.[0]],
    [`${key}_high`, (row) => of(row).interval?.[1]],
    [`${key}_interval`, shown, { title: msg('95 % interval'), decimals, isRange: true, onlyShown: true }],
  ]
}

const cohen = withInterval<Pick<Coefficients, 'cohen'>>('kappa', (row) => row.cohen, { title: msg('Cohen’s κ') })

function overallTable(figures: AgreementFigures): Table {
  const rows: (Coefficients & { key: string; title: Text })[] = [
    { key: 'labels', title: msg('All labels'), ...figures.coefficients },
    { key: 'presence', title: msg('Marked or not'), ...figures.presence },
    { key: 'choice', title: msg('Which label, where marked'), ...figures.choice },
  ]
  return tableOf(rows, [
    ['question', 'key'],
    ['title', 'title', { title: msg('Agreement on'), onlyShown: true }],
    ...withInterval<Coefficients>('observed', (row) => row.observed, AGREE),
    ...cohen,
    ...withInterval<Coefficients>('fleiss', (row) => row.fleiss, { title: msg('Fleiss’s κ') }),
    ...withInterval<Coefficients>('alpha', (row) => row.alpha, { title: msg('Krippendorff’s α') }),
  ])
}

function labelsTable(labels: LabelFigures[]): Table {
  return tableOf(labels, [
    ['label', 'label', { title: msg('Label') }],
    ['count', 'count', { title: msg('Times given') }],
    ['shared', 'shared', { title: msg('Given by the other too'), ...PERCENT }],
    ...withInterval<LabelFigures>('fleiss', (row) => row.kappa, { title: msg('Fleiss’s κ') }),
  ])
}

function labellersTable(pairs: PairFigures[]): Table {
  return tableOf(pairs, [
    ['labeller', 'labeller', { title: msg('Labeller') }],
    ['other', ({ other }) => other ?? msg('(all others)'), { title: msg('Against') }],
    ['pairs', 'pairs', { title: msg('Items') }],
    ...withInterval<PairFigures>('observed', (row) => row.observed, AGREE),
    ...cohen,
  ])
}

function groupsTable(groups: AgreementGroup[]): Table {
  return tableOf(groups, [
    ['group', ({ value }) => value || null, { title: msg('Group') }],
    ['recordings', 'recordings', { title: msg('Recordings') }],
    ['pairs', 'pairs', { title: msg('Items') }],
    ['observed', 'observed', AGREE],
    ...withInterval<AgreementGroup>('kappa', (row) => row.coefficients.cohen, { title: msg('Cohen’s κ') }),
    ...withInterval<AgreementGroup>('fleiss', (row) => row.coefficients.fleiss, { title: msg('Fleiss’s κ') }),
    ...withInterval<AgreementGroup>('alpha', (row) => row.coefficients.alpha, { title: msg('Krippendorff’s α') }),
  ])
}

export function agreementTables(
  figures: AgreementFigures,
): Record<'overall' | 'labels' | 'labellers' | 'groups', Table> {
  return {
    overall: overallTable(figures),
    labels: labelsTable(figures.byLabel),
    labellers: labellersTable(figures.byLabeller),
    groups: groupsTable(figures.groups),
  }
}
