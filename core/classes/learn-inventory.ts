import { UsageError, UserError } from '../errors.ts'
import { divideUnits } from './divide-units.ts'
import type { ClassModel, LearntInventory, SplitSettings, StepListener, TrainingStep, Unit } from './inventory.ts'
import { learnBySplitting } from './learn-by-splitting.ts'
import { Partition } from './partition.ts'
import { MIN_UNIT_FRAMES } from './prepare-contour.ts'
import { inReadingOrder } from './reading-order.ts'
import { validatorFor } from './validation.ts'

/** Learns classes from a random part of the units, scores them on another, and labels every unit. */
export function learnInventory(units: Unit[], settings: SplitSettings, onStep?: StepListener): LearntInventory {
  checkSettings(settings)
  units.forEach(checkUnit)
  const sets = divideUnits(units.length, settings)
  const training = units.filter((_, unit) => sets[unit] === 'train').map(({ cents }) => cents)
  if (settings.classes !== undefined && settings.classes > training.length) {
    throw new UserError(
      `Too few syllables for ${settings.classes} classes: there are ${training.length} to train on. ` +
        'Ask for fewer classes, or train on more syllables.',
    )
  }

  const validate = validatorFor(units.filter((_, unit) => sets[unit] === 'validation'))
  const history: TrainingStep[] = []
  let models: ClassModel[] = []
  const stoppedBy = learnBySplitting(training, settings, (learnt) => {
    const step = validate(learnt)
    history.push(step)
    models = inReadingOrder(learnt)
    onStep?.(step, models)
    return step.rmsHz
  })

  const all = new Partition(units.map(({ cents }) => cents))
  all.relabel(models)
  const rmsCents = Float32Array.from(units, (_, unit) => all.fit(unit).rmsCents)
  return { models, history, stoppedBy, sets, labels: all.labels, rmsCents }
}

function checkSettings({ classes, split, train, validation }: SplitSettings): void {
  const counts = {
    classes,
    'classes to split at each step': split === 'all' ? undefined : split,
    'training syllables': train,
    'validation syllables': validation,
  }
  for (const [name, count] of Object.entries(counts)) {
    if (count !== undefined && !(Number.isInteger(count) && count > 0)) {
      throw new UsageError(`The number of ${name} must be a whole number above zero, not ${count}.`)
    }
  }
}

/** The caller leaves short units out, and `prepareContour` gives only finite values. */
function checkUnit({ cents, offsetCents }: Unit, index: number): void {
  if (cents.length < MIN_UNIT_FRAMES) throw new RangeError(`Unit ${index} has fewer than ${MIN_UNIT_FRAMES} frames.`)
  if (!Number.isFinite(offsetCents) || !cents.every(Number.isFinite)) {
    throw new RangeError(`Unit ${index} has a value that is not finite.`)
  }
}
