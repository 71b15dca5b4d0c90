import { stateSpreadCents } from '../../methods/classes/describe/state-spread.ts'
import { rounded } from '../../output/figures/numbers.ts'
import { msg } from '../../output/message.ts'
import { tableOf, type Column, type Table } from '../../output/table.ts'
import type { InventoryDocument } from './files/document.ts'

type DocumentClass = InventoryDocument['classes'][number]

const STATES = [0, 1, 2]

export function classesTable({ classes, units, settings }: InventoryDocument): Table {
  const membersOf = Map.groupBy(units, ({ classId }) => classId)
  // Only Baum-Welch training makes a variance the spread of the members.
  const spreadOf = (it: DocumentClass): number[] =>
    settings.method === 'split'
      ? it.variances.map(Math.sqrt)
      : stateSpreadCents(it, membersOf.get(it.id)?.map(({ cents }) => cents) ?? [])
  const spreads = new Map(classes.map((it) => [it, spreadOf(it)]))
  const knots = [...(classes.at(0)?.knotsCents?.keys() ?? [])]
  return tableOf(classes, [
    ['class', 'id'],
    'name',
    'count',
    ...STATES.map((at): Column<DocumentClass> => [`mean${at + 1}_cents`, (it) => rounded(it.meansCents[at])]),
    ...STATES.map((at): Column<DocumentClass> => [`sd${at + 1}_cents`, (it) => rounded(spreads.get(it)?.[at] ?? NaN)]),
    ['chao', ({ profile }) => profile.chao],
    ['duration_mean_s', ({ profile }) => (profile.count > 0 ? rounded(profile.meanSeconds) : null)],
    ['duration_sd_s', ({ profile }) => (profile.count > 1 ? rounded(profile.sdSeconds) : null)],
    ...knots.map((at): Column<DocumentClass> => [`knot${at + 1}_cents`, (it) => rounded(it.knotsCents?.[at] ?? NaN)]),
  ])
}

export function historyTable({ history, stability = [] }: Pick<InventoryDocument, 'history' | 'stability'>): Table {
  const stabilityAt = new Map(stability.map(({ classes, index }) => [classes, index]))
  const [error, interval] = [msg('Mean RMS error'), msg('± at 95 %')]
  return tableOf(history, [
    ['classes', 'classes', { title: msg('Classes') }],
    ['rms_hz', 'rmsHz', { title: error, unit: 'Hz', decimals: 2, fileDecimals: 3 }],
    ['rms_hz_ci95', 'rmsHzInterval', { title: interval, decimals: 2, fileDecimals: 3 }],
    ['rms_cents', 'rmsCents', { title: error, unit: 'cents', decimals: 1, fileDecimals: 3 }],
    ['rms_cents_ci95', 'rmsCentsInterval', { title: interval, decimals: 1, fileDecimals: 3 }],
    ['silhouette', 'silhouette', { title: msg('Silhouette'), decimals: 2, fileDecimals: 3 }],
    ['stability', (it) => rounded(stabilityAt.get(it.classes) ?? NaN)],
  ])
}
