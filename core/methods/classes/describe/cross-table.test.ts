import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { crossTable } from './cross-table.ts'

it('matches the worked example of Manning, Raghavan and Schütze’s Introduction to Information Retrieval', () => {
  const clusters = ['xxxxxo', 'xoooo◇', 'xx◇◇◇']
  const table = crossTable(
    clusters.flatMap((members, index) => [...members].map(() => 9 - index)),
    [...clusters.join('')],
  )
  expect(table).toMatchObject({ classIds: [7, 8, 9], values: ['x', 'o', '◇'], pooled: 0, purity: 12 / 17 })
  expect(table.counts).toEqual([
    [2, 0, 3],
    [1, 4, 1],
    [5, 1, 0],
  ])
  expect(table.normalisedMutualInformation).toBeCloseTo(0.36, 2)
})

it('gives the mean pointwise information of the units', async () => {
  const anyUnit = fc.tuple(fc.nat(4), fc.constantFrom('', 'a', '__proto__', 'constructor'))
  await fc.assert(
    fc.property(fc.array(anyUnit, { minLength: 1, maxLength: 60 }), (units) => {
      const share = (test: (unit: [number, string]) => boolean) => units.filter(test).length / units.length
      const bits = units.map(([id, value]) =>
        Math.log2(
          share(([i, v]) => i === id && v === value) / share(([i]) => i === id) / share(([, v]) => v === value),
        ),
      )
      const table = crossTable(
        units.map(([id]) => id),
        units.map(([, value]) => value),
      )
      expect(table.mutualInformationBits).toBeCloseTo(bits.reduce((a, b) => a + b) / units.length, 9)
    }),
    { seed: 1 },
  )
})

it('pools rare values in the table but not in the measures', () => {
  const ids = [...Array(64).keys()]
  const table = crossTable(ids, ids.map(String))
  expect(table.values.slice(40)).toEqual(['(24 more)'])
  expect(table.counts.filter((row) => row[40] === 1)).toHaveLength(24)
  expect(table).toMatchObject({ pooled: 24, purity: 1, mutualInformationBits: 6, normalisedMutualInformation: 1 })
})

it('finds no information in no units, or in one class with one value', () => {
  expect(crossTable([], [])).toMatchObject({ counts: [], purity: 0, normalisedMutualInformation: 0 })
  expect(crossTable([1, 1], ['a', 'a'])).toMatchObject({ purity: 1, normalisedMutualInformation: 0 })
})
