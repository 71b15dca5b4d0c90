import { tableOf, type Table } from '../../output/table.ts'
import type { DifferenceRow } from './difference-rows.ts'
import type { LabellerShare } from './shares-call.ts'

export function differencesTable(rows: DifferenceRow[]): Table {
  return tableOf(rows, [
    ['id', 'id', { title: 'Id' }],
    ['speaker', 'speaker', { title: 'Speaker' }],
    ['recording', 'recording', { title: 'Recording' }],
    ['part', 'part', { title: 'Part' }],
    ['name', 'name', { title: 'Name' }],
    ['start_s', 'start', { title: 'Time', unit: 's', decimals: 3 }],
    ['end_s', 'end'],
    ['kept', 'kept', { title: 'In force' }],
    ['other', 'other', { title: 'Other version' }],
    ['labeller', 'labeller', { title: 'By' }],
  ])
}

export function sharesTable(rows: LabellerShare[]): Table {
  return tableOf(rows, [
    ['labeller', 'labeller', { title: 'Labeller' }],
    ['recordings', 'recordings', { title: 'Recordings' }],
    ['todo', 'todo', { title: 'Not begun' }],
    ['started', 'started', { title: 'Begun' }],
    ['done', 'done', { title: 'Done' }],
    ['flagged', 'flagged', { title: 'Flagged' }],
  ])
}
