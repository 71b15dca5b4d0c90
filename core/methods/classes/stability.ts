import { sum } from '../numerics/statistics.ts'
import { assignUnits } from './assign-units.ts'
import type { LearningSettings, Unit } from './inventory.ts'
import { learnInventory } from './learn-inventory.ts'
import { evenSample } from './sample.ts'

const STABILITY_UNITS = 2000

/** Hubert and Arabie's index of two labellings of the same units: 1 if they group them alike, near 0 by chance. */
export function adjustedRandIndex(one: ArrayLike<number>, other: ArrayLike<number>): number {
  if (one.length !== other.length) throw new RangeError('The two labellings differ in length.')
  const pairsAmong = (count: number): number => (count * (count - 1)) / 2
  const pairsSharing = (key: (unit: number) => unknown): number => {
    const groups = Map.groupBy(Array(one.length).keys(), key)
    return sum([...groups.values()].map(({ length }) => pairsAmong(length)))
  }
  const inOne = pairsSharing((unit) => one[unit])
  const inOther = pairsSharing((unit) => other[unit])
  const inBoth = pairsSharing((unit) => `${one[unit]} ${other[unit]}`)
  if (inBoth === inOne && inBoth === inOther) return 1
  const expected = (inOne * inOther) / pairsAmong(one.length)
  return (inBoth - expected) / ((inOne + inOther) / 2 - expected)
}

/**
 * One run's labels at each class count, for a sample of the units that is the same for every seed. A count at which
 * the run has no step gets the nearest step below it.
 */
export function stabilityLabels(units: Unit[], settings: LearningSettings, classCounts: number[]): Int32Array[] {
  if (classCounts.length === 0) return []
  const { steps, leaves } = learnInventory(units, { ...settings, classes: Math.max(...classCounts) })
  const sample = evenSample(units, STABILITY_UNITS)
  const sampleLeaves = leaves && Int32Array.from(evenSample([...leaves], STABILITY_UNITS))
  return classCounts.map((count) => {
    const step = steps.findLast(({ models }) => models.length <= count) ?? steps[0]
    return assignUnits(sample, step, sampleLeaves).labels
  })
}
