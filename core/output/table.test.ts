import { expect, it } from 'vitest'
import { seededRandom } from '../methods/numerics/random.ts'
import { printed } from './figures/numbers.ts'
import { msg } from './message.ts'
import { rowsCsv, tableCsv } from './table-file.ts'
import { sidewaysLines, tableLines } from './table-text.ts'
import { shownCell, tableOf } from './table.ts'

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

it('writes many rows straight to the same CSV as their table gives', () => {
  const random = seededRandom(1)
  const texts = ['', 'a,b', 'say "ほ"', '=1+1', '-', 'two\nlines', 'a;b']
  const edges = [0, -0, 1e-7, -0.0004, 0.05, 10, -100, 2 ** 31, 1e21, NaN, Infinity]
  const rows = Array.from({ length: 3000 }, (_, at) => ({
    text: texts[at % texts.length],
    value: edges[at] ?? (random() - 0.5) * 10 ** (12 * random() - 5),
  }))
  const numbers = [undefined, 0, 1, 3, 6, 9].map((fileDecimals) => [`d${fileDecimals}`, 'value', { fileDecimals }])
  const columns = ['text', ...numbers, ['place', (_, index) => index], ['none', () => undefined]]
  expect(new TextDecoder().decode(rowsCsv(rows, columns))).toBe(tableCsv(tableOf(rows, columns)))
})

it('gives the limits of a range the minus sign of the numbers beside it', () => {
  const look = { decimals: 3, isRange: true }
  expect(shownCell('-0.120 – 0.400', look, printed)).toBe('−0.120 – 0.400')
  expect(shownCell('-0.120 – 0.400', look)).toBe('-0.120 – 0.400')
})
