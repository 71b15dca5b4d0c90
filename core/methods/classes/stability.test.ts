import { describe, expect, it } from 'vitest'
import { METHODS, type LearningSettings } from './inventory.ts'
import { learnInventory } from './learn-inventory.ts'
import { adjustedRandIndex, stabilityLabels } from './stability.ts'
import { glides, tones } from './testing/synthetic.ts'

const SETTINGS: LearningSettings = { method: 'refined', split: 1, criterion: 'cmse', linkage: 'ward', seed: 1 }

describe('adjustedRandIndex', () => {
  it.each([
    // Of 15 pairs, 6 share a class in the first, 3 in the second and 2 in both; chance gives 6 × 3 / 15.
    [[0, 0, 0, 1, 1, 1], [0, 0, 1, 1, 2, 2], (2 - 1.2) / (4.5 - 1.2)],
    [[0, 0, 1, 1], [0, 1, 0, 1], -0.5],
    [[0, 0, 1, 2], [7, 7, 3, 0], 1],
    [[0, 0, 0], [0, 1, 2], 0],
    [[0, 0, 0], [4, 4, 4], 1],
  ])('compares %j with %j', (one, other, index) => {
    expect(adjustedRandIndex(one, other)).toBeCloseTo(index, 12)
    expect(adjustedRandIndex(other, one)).toBeCloseTo(index, 12)
  })

  it('refuses labellings of different lengths', () => {
    expect(() => adjustedRandIndex([0], [0, 1])).toThrow(RangeError)
  })
})

describe('stabilityLabels', () => {
  it.each(METHODS)('gives the labels that a run of %s gives at each count', (method) => {
    const units = glides(200, 1)
    const [two, five] = stabilityLabels(units, { ...SETTINGS, method }, [2, 5])
    expect(five).toEqual(learnInventory(units, { ...SETTINGS, method, classes: 5 }).labels)
    expect(new Set(two).size).toBe(2)
  })

  it('agrees across seeds at the true number of classes, on one bounded sample', () => {
    const units = tones(2302, 1)
    const [one, other] = [1, 2].map((seed) =>
      stabilityLabels(units, { ...SETTINGS, method: 'hierarchical', train: 200, validation: 20, seed }, [4, 9]),
    )
    expect(one[0]).toHaveLength(2000)
    expect(adjustedRandIndex(one[0], other[0])).toBe(1)
    expect(adjustedRandIndex(one[1], other[1])).toBeLessThan(0.9)
  })
})
