import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { DESIGNS, heardPairs, trialCount } from './design.ts'
import { planOf } from './testing/scripted.ts'
import { trialOrder } from './trial-order.ts'

const twinKey = ({ item, a, b }) => `${item} ${Math.min(a, b)} ${Math.max(a, b)}`

it('holds each trial once, balances the sides and keeps an item from following itself', async () => {
  const cases = fc.record({
    design: fc.constantFrom(...DESIGNS),
    conditions: fc.constantFrom(['p', 'q'], ['p', 'q', 'r'], ['p', 'q', 'r', 's']),
    itemsPerListener: fc.integer({ min: 1, max: 7 }),
    swappedRepeats: fc.boolean(),
    seed: fc.integer(),
  })
  const property = fc.property(cases, fc.nat(30), (changes, listener) => {
    const plan = planOf({ ...changes, items: 7 })
    const [order, next] = [trialOrder(plan, listener), trialOrder(plan, listener + 1)]
    const pairs = heardPairs(plan.design, plan.conditions.length)
    expect(order).toHaveLength(trialCount(plan))
    expect(new Set(order.map((trial) => JSON.stringify([trial.item, trial.a, trial.b]))).size).toBe(order.length)
    expect(new Set(order.map(({ item }) => item)).size).toBe(plan.itemsPerListener)

    for (const [first, second] of pairs) {
      const [own, following] = [order, next].map((trials) => {
        const firstHearings = [...Map.groupBy(trials, twinKey).values()].map(([trial]) => trial)
        return firstHearings.filter(({ a, b }) => a === first && b === second).length
      })
      expect(Math.abs(2 * own - plan.itemsPerListener)).toBeLessThanOrEqual(1)
      expect(own + following).toBe(plan.itemsPerListener)
    }
    const keys = order.map((trial) => (plan.itemsPerListener > 1 ? trial.item : twinKey(trial)))
    if (plan.itemsPerListener * pairs.length > 1) expect(keys.filter((key, at) => key === keys[at - 1])).toEqual([])
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

it('depends on the seed and the listener, and on nothing else', () => {
  const plan = planOf({ items: 12 })
  const items = (...given: Parameters<typeof trialOrder>) => trialOrder(...given).map(({ item }) => item)
  expect(trialOrder(plan, 0)).toEqual(trialOrder(plan, 0))
  expect(items(plan, 0)).not.toEqual(items(plan, 1))
  expect(items(plan, 0)).not.toEqual(items({ ...plan, seed: 2 }, 0))
})
