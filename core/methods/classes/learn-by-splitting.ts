import { SplittingInventory } from './gaussian-splitting.ts'
import type { ClassModel, LearningSettings, StopReason } from './inventory.ts'

/** The paper's convergence threshold. */
const LEAST_GAIN_HZ = 1e-4

/** How many splits in a row may lose as many classes as they add before growth is given up. */
const MAX_FRUITLESS_SPLITS = 50

/**
 * The published method. `record` is given each inventory that is larger than all before it, and answers with its
 * validation error in hertz. The last one recorded is the result.
 */
export function learnBySplitting(
  contours: Float32Array[],
  { classes, split, criterion, twins }: LearningSettings,
  record: (models: readonly ClassModel[]) => number,
): StopReason {
  const inventory = new SplittingInventory(contours, twins)
  let previousHz = Infinity
  for (;;) {
    const reached = inventory.models.length
    const errorHz = record(inventory.models)
    if (reached === classes) return 'classes'
    if (classes === undefined && previousHz - errorHz < LEAST_GAIN_HZ) return 'no-gain'
    previousHz = errorHz

    for (let attempt = 0; inventory.models.length <= reached; attempt++) {
      const count = Math.min(split === 'all' ? Infinity : split, (classes ?? Infinity) - inventory.models.length)
      if (attempt === MAX_FRUITLESS_SPLITS || !inventory.grow(count, criterion)) return 'nothing-to-split'
    }
  }
}
