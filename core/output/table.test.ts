import { expect, it } from 'vitest'
import { msg } from './message.ts'
import { tableCsv } from './table-file.ts'
import { sidewaysLines, tableLines } from './table-text.ts'
import { tableOf } from './table.ts'

const rows = [
  { label: '=a\nb', seconds: 0.1234, p: 0.00002, checked: true },
  { label: 'H-', seconds: NaN, p: 0.25, checked: false },
]
const table = tableOf(rows, [
  ['label', 'label', { title: 'Label' }],
  ['duration_s', 'seconds', { title: 'Duration', unit: 'ms', factor: 1000, decimals: 0, fileDecimals: 2 }],
  ['p', 'p', { title: 'p', decimals: 3, least: 0.001 }],
  'checked',
  ['place', (_, index) => msg('{text}', { text: index + 1 }), { title: 'No.', onlyShown: true }],
  ['absent', () => undefined, { title: 'Absent' }],
])

it('writes values under their keys, and keeps text from being a formula', () => {
  expect(tableCsv(table)).toBe(`label,duration_s,p,checked,absent\n"'=a\nb",0.12,0.00002,1,\nH-,,0.25,0,\n`)
})

it('aligns the columns that have a title and a value', () => {
  expect(tableLines(table)).toEqual([
    'Label  Duration (ms)        p  No.',
    '=a b             123  < 0.001  1',
    'H-                 –    0.250  2',
  ])
})

it('turns a table on its side', () => {
  expect(sidewaysLines(table).slice(0, 2)).toEqual(['Label             =a b     H-', 'Duration (ms)      123      –'])
})

it('prints nothing for no rows, and writes their headings', () => {
  const empty = { ...table, rows: [] }
  expect([tableLines(empty), sidewaysLines(empty)]).toEqual([[], []])
  expect(tableCsv(empty)).toBe('label,duration_s,p,checked,absent\n')
})
