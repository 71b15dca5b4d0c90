import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { heardPairs, trialCount } from './design.ts'
import { planOf } from './testing/scripted.ts'
import { trialOrder } from './trial-order.ts'

const twinKey = ({ item, a, b }) => `${item} ${Math.min(a, b)} ${Math.max(a, b)}`

it('holds each trial once, balances the sides and keeps an item from following itself', async () => {
  const cases = fc.record({
    design: fc.constantFrom('ab', 'xab', 'similarity'),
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

const layout = { columns: ['step'], values: [['1'], ['2'], ['3'], ['4']], along: 'step', within: [], apart: 2 }
const ofFolder = { layout, conditions: ['p', 'q', 'r', 's'], items: 1, rounds: 3, practice: 4 }
const spelt = (trials) => trials.map(({ a, b, c = '' }) => `${a}${b}${c}`).sort()

it('practises on the ends of a continuum, and then gives every trial once in each round', () => {
  const identification = trialOrder(planOf({ design: 'identification', ...ofFolder }), 0)
  expect(spelt(identification.slice(0, 4))).toEqual(['00', '00', '33', '33'])
  for (const at of [4, 8, 12]) expect(spelt(identification.slice(at, at + 4))).toEqual(['00', '11', '22', '33'])
  expect(identification.slice(5).filter(({ a }, at) => a === identification[at + 4].a)).toEqual([])

  const plan = planOf({ design: 'ax', ...ofFolder })
  expect(trialOrder(plan, 0)).toHaveLength(4 + trialCount(plan))
  expect(spelt(trialOrder(plan, 0).slice(-8))).toEqual(['00', '02', '11', '13', '20', '22', '31', '33'])
})

it('plays three conditions in each of their orders equally often', () => {
  const plan = planOf({ design: 'best-worst', conditions: ['p', 'q', 'r'], items: 6 })
  expect(spelt(trialOrder(plan, 4))).toEqual(['012', '021', '102', '120', '201', '210'])
})
