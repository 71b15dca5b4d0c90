import type { DifferenceRow } from '../../../core/features/team/difference-rows.ts'
import { tableOf, type Column, type Table } from '../../../core/output/table.ts'
import { t } from '../../i18n/index.ts'

export function differenceTable(rows: DifferenceRow[], ...more: Column<DifferenceRow>[]): Table {
  return tableOf(rows, [
    [
      'recording',
      ({ speaker, recording }) => (recording ? `${speaker}/${recording}` : speaker),
      { title: t('team.differences.where') },
    ],
    [
      'part',
      ({ part, name }) => t(`team.differences.parts.${part}`, { name: name ?? '' }),
      { title: t('team.differences.what') },
    ],
    ['start_s', 'start', { title: t('team.differences.time'), unit: 's', decimals: 2 }],
    ['kept', 'kept', { title: t('team.differences.kept') }],
    ['other', 'other', { title: t('team.differences.other') }],
    ['labeller', 'labeller', { title: t('team.differences.by') }],
    ...more,
  ])
}
