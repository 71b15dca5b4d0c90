import { expect, it } from 'vitest'
import { sortedRows } from './sorted-rows.ts'

const rows = [
  ['s10', null],
  ['s2', 10],
  ['s1', -9],
]
const table = { columns: [{ key: 'name' }, { key: 'hz' }], rows }

it('sorts numbers within names by value, and leaves missing values last either way', () => {
  expect(sortedRows(table)).toEqual([0, 1, 2])
  expect(sortedRows(table, { key: 'name', direction: 'ascending' })).toEqual([2, 1, 0])
  expect(sortedRows(table, { key: 'hz', direction: 'ascending' })).toEqual([2, 1, 0])
  expect(sortedRows(table, { key: 'hz', direction: 'descending' })).toEqual([1, 2, 0])
})
