import { userError } from '../../errors.ts'
import { seededRandom, shuffled } from '../numerics/random.ts'
import { msg } from '../../output/message.ts'
import type { LearningSettings, UnitSet } from './inventory.ts'

/** The paper's 3,000 of 11,000. */
const VALIDATION_SHARE = 3 / 11

/** Fewer would give an error with no confidence interval. */
const MIN_VALIDATION_UNITS = 2

/** Fewer could never make a second class. */
export const MIN_SPLIT_MEMBERS = 20

/** The smallest corpus that divides 8:3 with enough on both sides. */
const MIN_UNITS = Math.ceil((MIN_SPLIT_MEMBERS - 0.5) / (1 - VALIDATION_SHARE))

type Division = Pick<LearningSettings, 'train' | 'validation' | 'seed'>

/** Draws the training and validation sets at random. If only one size is given, the other set takes the rest. */
export function divideUnits(count: number, division: Division): UnitSet[] {
  const { train, validation } = setSizes(count, division)
  const sets = new Array<UnitSet>(count).fill('other')
  const order = shuffled([...sets.keys()], seededRandom(division.seed))
  // Validation comes first, so that runs with one seed and different amounts of training are scored on the same units.
  for (const unit of order.slice(0, validation)) sets[unit] = 'validation'
  for (const unit of order.slice(validation, validation + train)) sets[unit] = 'train'
  return sets
}

function setSizes(count: number, asked: Division): { train: number; validation: number } {
  const sized = asked.train !== undefined || asked.validation !== undefined
  const needed = sized ? MIN_SPLIT_MEMBERS + MIN_VALIDATION_UNITS : MIN_UNITS
  if (count < needed) {
    throw userError(
      'Too few syllables to learn classes: found {n}, and at least {least} are needed. Import and analyse more recordings.',
      { n: count, least: needed },
    )
  }
  const wanted = (asked.train ?? MIN_SPLIT_MEMBERS) + (asked.validation ?? MIN_VALIDATION_UNITS)
  if (wanted > count) {
    throw userError(
      'Too few syllables: {training} for training and {validation} for validation make {wanted}, but there are only {n}. Ask for fewer, or give neither number to divide them all 8:3.',
      {
        training: asked.train ?? msg('at least {n}', { n: MIN_SPLIT_MEMBERS }),
        validation: asked.validation ?? msg('at least {n}', { n: MIN_VALIDATION_UNITS }),
        wanted,
        n: count,
      },
    )
  }
  const validation =
    asked.validation ?? (asked.train === undefined ? Math.round(count * VALIDATION_SHARE) : count - asked.train)
  const train = asked.train ?? count - validation
  if (train < MIN_SPLIT_MEMBERS || validation < MIN_VALIDATION_UNITS) {
    throw userError(
      'Too few syllables in a set: {training} for training and {validation} for validation. Ask for at least {least} and {leastValidation}.',
      { training: train, validation, least: MIN_SPLIT_MEMBERS, leastValidation: MIN_VALIDATION_UNITS },
    )
  }
  return { train, validation }
}
