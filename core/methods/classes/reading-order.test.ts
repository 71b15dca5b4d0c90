import { expect, it } from 'vitest'
import { inReadingOrder } from './reading-order.ts'
import { modelOf } from './testing/synthetic.ts'

it('orders falls, level classes and rises from high to low, ignoring a state that is hardly used', () => {
  const ordered = [
    modelOf([700, 500, 300]),
    modelOf([0, -100, -200]),
    modelOf([600, 900, 620]),
    modelOf([2000, 0, 10], undefined, { useFirst: 0.01, useLast: 0.5, stay: [0.8, 0.9, 0.8] }),
    modelOf([300, 600, 900]),
    modelOf([-300, -200, 0]),
  ]
  expect(inReadingOrder(ordered.toReversed())).toEqual(ordered)
})
