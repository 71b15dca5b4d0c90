import { describe, expect, it } from 'vitest'
import { flatStart } from './baum-welch.ts'
import { criterionValue, splittingOrder } from './criteria.ts'
import { SplittingInventory, twinsOf } from './gaussian-splitting.ts'
import { CRITERIA } from './inventory.ts'
import { Partition } from './partition.ts'
import { glides, modelOf } from './testing/synthetic.ts'

describe('twinsOf', () => {
  it('moves each mean by a thousandth of its standard deviation', () => {
    const model = modelOf([0, 100, 200], [1000, 500, 250])
    expect(twinsOf(model)).toEqual([
      { ...model, meansCents: [1, 100.5, 200.25] },
      { ...model, meansCents: [-1, 99.5, 199.75] },
    ])
  })
})

it('trains published twins from their parent alone', () => {
  const contours = glides(200, 3)
    .map(({ cents }) => cents)
    .toSorted((one, other) => one.length - other.length)
  const partition = new Partition(contours)
  const twins = twinsOf(partition.train(flatStart(contours), [...contours.keys()]))
  partition.relabel(twins)
  const members = partition.members()
  const [published, restarted] = ['published', 'restarted'].map((training) => {
    const inventory = new SplittingInventory(contours, training)
    inventory.grow(1, 'cmse')
    return inventory.models
  })
  expect(published).toEqual(twins.map((twin, index) => partition.train(twin, members[index])))
  expect(restarted).not.toEqual(published)
})

describe('criteria', () => {
  it('follow their definitions', () => {
    expect(CRITERIA.map((criterion) => criterionValue(criterion, [1, 3, 8]))).toEqual([4, 13, 74, 74 / 3])
  })

  it('each put another class first, and none a class of under 20 members', () => {
    const errors = (count: number, ...values: number[]): number[] =>
      Array.from({ length: count }, (_, index) => values[index % values.length])
    const classes = [
      errors(19, 1, 900),
      errors(20, 100),
      errors(20, 0, 0, 0, 0, 200),
      errors(400, 50),
      errors(20, 20, 160),
    ]
    expect(CRITERIA.map((criterion) => splittingOrder(criterion, classes)[0])).toEqual([1, 2, 3, 4])
  })

  // The mean and the mean square seldom rank real classes differently, so one stands for both.
  it('steer the growth of an inventory', () => {
    const contours = glides(800, 1).map(({ cents }) => cents)
    const grown = (['mrmse', 'rmsev', 'cmse'] as const).map((criterion) => {
      const inventory = new SplittingInventory(contours)
      for (let step = 0; step < 20; step++) inventory.grow(1, criterion)
      return JSON.stringify(inventory.models)
    })
    expect(new Set(grown).size).toBe(3)
  })
})
