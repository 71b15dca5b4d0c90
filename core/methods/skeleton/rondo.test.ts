import { expect, it } from 'vitest'
import { covered } from './mountains.ts'
import { hertzOfRondo, rondoOfHertz } from './rondo.ts'

const register = { bottomHz: 110, topHz: 500 }

it.each([
  [1, 500],
  [1.1, 475.3],
  [1.2, 414.4],
  [1.4, 278.8],
  [1.6, 189.4],
  [1.8, 139.1],
  [2, 110],
])('puts %d on the scale at %d Hz, and back', (rondo, hz) => {
  expect(hertzOfRondo(rondo, register)).toBeCloseTo(hz, 1)
  expect(rondoOfHertz(hz, register)).toBeCloseTo(rondo, 3)
})

it('takes F0 outside the register to its edge', () => {
  expect([900, 20, 0].map((hz) => rondoOfHertz(hz, register))).toEqual([1, 2, 2])
})

it('covers 95 % of a slope in its response time', () => {
  expect(covered(1)).toBeCloseTo(0.95, 5)
})
