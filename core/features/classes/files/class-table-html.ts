import { mean } from '../../../methods/numerics/statistics.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'
import { element, escaped } from '../../../output/figures/markup.ts'
import { printed } from '../../../output/figures/numbers.ts'

const LABELS_NAMED = 3

const COLUMNS = [
  { title: 'Class', numeric: true },
  { title: 'Name', numeric: false },
  { title: 'Chao', numeric: false },
  { title: 'Units', numeric: true },
  { title: '%', numeric: true },
  { title: 'Duration (ms)', numeric: true },
  { title: 'Model (cents)', numeric: true },
  { title: 'Error (cents)', numeric: true },
  { title: 'Commonest labels', numeric: false },
]

const CAPTION =
  'Table 1. The classes. Duration is a mean ± SD, the model is three state means or four knots, and error is the mean RMS ' +
  'distance of all members from their trajectories.'

export function classTableHtml({ classes, units }: InventoryDocument): string {
  const membersOf = Map.groupBy(units, ({ classId }) => classId)
  const row = (tag: string, cells: string[]): string =>
    element(
      'tr',
      {},
      cells.map((text, column) =>
        element(tag, { class: COLUMNS[column].numeric ? 'number' : undefined }, escaped(text)),
      ),
    )
  const rows = classes.map(({ id, name, count, meansCents, knotsCents, profile }) => {
    const members = membersOf.get(id) ?? []
    const measured = (text: string): string => (members.length > 0 ? text : '–')
    return row('td', [
      ...[String(id), name, measured(profile.chao), printed(count)],
      measured(printed((100 * count) / units.length, 1)),
      measured(`${printed(1000 * profile.meanSeconds)} ± ${printed(1000 * profile.sdSeconds)}`),
      (knotsCents ?? meansCents).map((cents) => printed(cents)).join(' / '),
      measured(printed(mean(members.map(({ rmsCents }) => rmsCents)))),
      commonestLabels(members),
    ])
  })
  const head = row(
    'th',
    COLUMNS.map(({ title }) => title),
  )
  return element('table', {}, element('caption', {}, CAPTION), element('thead', {}, head), element('tbody', {}, rows))
}

function commonestLabels(members: DocumentUnit[]): string {
  return [...Map.groupBy(members, ({ label }) => label)]
    .filter(([label]) => label.trim() !== '')
    .sort((one, other) => other[1].length - one[1].length)
    .slice(0, LABELS_NAMED)
    .map(([label, bearers]) => `${label} (${printed(bearers.length)})`.replaceAll(' ', '\u00a0'))
    .join(', ')
}
