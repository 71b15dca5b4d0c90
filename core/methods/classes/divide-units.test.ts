import { describe, expect, it } from 'vitest'
import { UserError } from '../../errors.ts'
import { divideUnits } from './divide-units.ts'

describe('divideUnits', () => {
  it.each([
    [1100, {}, [800, 300, 0]],
    [27, {}, [20, 7, 0]],
    [100, { train: 50, validation: 20 }, [50, 20, 30]],
    [100, { train: 60 }, [60, 40, 0]],
    [100, { validation: 10 }, [90, 10, 0]],
    [22, { train: 20, validation: 2 }, [20, 2, 0]],
  ])('divides %i units, asked for %o', (count, sizes, expected) => {
    const sets = divideUnits(count, { ...sizes, seed: 1 })
    expect(['train', 'validation', 'other'].map((name) => sets.filter((set) => set === name).length)).toEqual(expected)
  })

  it('validates on the same units however many are trained on', () => {
    const validated = (train: number): boolean[] =>
      divideUnits(100, { train, validation: 20, seed: 3 }).map((set) => set === 'validation')
    expect(validated(30)).toEqual(validated(70))
  })

  it.each([
    [0, {}, /found 0, and at least 27 .* more recordings/],
    [26, {}, /found 26, and at least 27/],
    [500, { train: 8000, validation: 3000 }, /8000 for training and 3000 for validation make 11000.* only 500.* fewer/],
    [500, { train: 500 }, /at least 2 for validation make 502/],
    [500, { validation: 490 }, /at least 20 for training/],
    [500, { train: 5, validation: 50 }, /5 for training .* at least 20 and 2/],
  ])('refuses %i units, asked for %o', (count, sizes, message) => {
    const divide = (): unknown => divideUnits(count, { ...sizes, seed: 1 })
    expect(divide).toThrow(UserError)
    expect(divide).toThrow(message)
  })
})
