import { expect, test } from 'vitest'
import { writeCsv } from './csv.ts'

test('quotes what needs it', () => {
  expect(
    writeCsv(
      ['a', 'b'],
      [
        ['Q,t', 'say "x"\n'],
        ['x;=1', '音'],
      ],
    ),
  ).toBe('a,b\n"Q,t","say ""x""\n"\n"x;=1",音\n')
})

test('keeps formulas as text and negative numbers as numbers', () => {
  const csv = writeCsv(['=name'], [['=1+1'], ['+a'], ['-2+3'], ['@x'], [' =1'], ['H-'], [-1.5]])
  expect(csv).toBe("'=name\n'=1+1\n'+a\n'-2+3\n'@x\n' =1\nH-\n-1.5\n")
})

test('leaves a cell empty for a number that is not finite', () => {
  expect(writeCsv(['a', 'b', 'c'], [[NaN, 0, Infinity]])).toBe('a,b,c\n,0,\n')
})
