import { usageError, userError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { assignUnits } from './assign-units.ts'
import { MOST_CHOSEN_CLASSES, stepsToBestSilhouette, usualClassCount } from './class-counts.ts'
import { divideUnits } from './divide-units.ts'
import { learnHierarchy } from './hierarchical/learn-hierarchy.ts'
import type { ClassModel, LearningSettings, LearntInventory, StepListener, StopReason, Unit } from './inventory.ts'
import { kMeansInventories } from './kmeans/learn-kmeans.ts'
import { learnBySplitting } from './learn-by-splitting.ts'
import { MIN_UNIT_FRAMES } from './prepare-contour.ts'
import { refinedInventories } from './refined/learn-refined.ts'
import { slopedInventories } from './sloped/learn-sloped.ts'
import { StepLog } from './step-log.ts'

/** Learns classes from a random part of the units, scores them on another, and labels every unit. */
export function learnInventory(units: Unit[], settings: LearningSettings, onStep?: StepListener): LearntInventory {
  checkSettings(settings)
  units.forEach(checkUnit)
  const sets = divideUnits(units.length, settings)
  const training = units.filter((_, unit) => sets[unit] === 'train').map(({ cents }) => cents)
  if (settings.classes !== undefined && settings.classes > training.length) {
    throw userError(
      'Too few syllables for {classes} classes: there are {n} to train on. Ask for fewer classes, or train on more syllables.',
      { classes: settings.classes, n: training.length },
    )
  }

  const log = new StepLog(
    training,
    units.filter((_, unit) => sets[unit] === 'validation'),
    settings.levelWeight,
    onStep,
  )
  const { classes, seed, levelWeight } = settings
  const most = classes ?? MOST_CHOSEN_CLASSES
  const learn = (): Pick<LearntInventory, 'stoppedBy' | 'leaves' | 'dendrogram'> => {
    switch (settings.method) {
      case 'split':
        return { stoppedBy: learnBySplitting(training, settings, (models) => log.record(models).rmsHz) }
      case 'refined':
        return { stoppedBy: recordSteps(refinedInventories(training, most, seed), classes, log) }
      case 'sloped': {
        const count = classes ?? usualClassCount(training.length)
        return { stoppedBy: recordSteps(slopedInventories(training, count, seed), count, log) }
      }
      case 'kmeans':
        return { stoppedBy: recordSteps(kMeansInventories(training, most, seed, levelWeight), classes, log) }
      case 'hierarchical':
        return learnHierarchy(
          units.map(({ cents }) => cents),
          sets,
          settings,
          log,
        )
    }
  }
  const outcome = learn()
  const { history, steps } = log
  const last = steps[steps.length - 1]
  return { models: last.models, history, steps, sets, ...outcome, ...assignUnits(units, last, outcome.leaves) }
}

/** Without a number of classes, the steps end at the greatest silhouette. */
function recordSteps(inventories: Iterable<ClassModel[]>, classes: number | undefined, log: StepLog): StopReason {
  if (classes !== undefined) {
    for (const models of inventories) log.record(models)
    return log.history.at(-1)?.classes === classes ? 'classes' : 'nothing-to-split'
  }
  const tried = [...inventories]
  const kept = stepsToBestSilhouette(tried.map((models) => log.silhouetteOfModels(models)))
  for (const models of tried.slice(0, kept)) log.record(models)
  return kept > 1 ? 'silhouette' : 'nothing-to-split'
}

function checkSettings({ classes, split, train, validation }: LearningSettings): void {
  const counts = [
    [msg('classes'), classes],
    [msg('classes to split at each step'), split === 'all' ? undefined : split],
    [msg('training syllables'), train],
    [msg('validation syllables'), validation],
  ] as const
  for (const [name, count] of counts) {
    if (count !== undefined && !(Number.isInteger(count) && count > 0)) {
      throw usageError('The number of {what} must be a whole number above zero, not {n}.', { what: name, n: count })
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
