import { confidenceHalfWidth } from '../numerics/confidence-interval.ts'
import { mean } from '../numerics/statistics.ts'
import type { ClassModel, TrainingStep, Unit } from './inventory.ts'
import { Partition } from './partition.ts'
import { rmsError, toHz } from './rms-error.ts'

/** Gives the validation error of an inventory, whatever method learnt it. */
export type Validator = (models: readonly ClassModel[]) => Omit<TrainingStep, 'silhouette'>

/** The validator remembers its last call, and is quickest when most models keep their identity and place. */
export function validatorFor(validation: Unit[]): Validator {
  // Loops over contours of equal length end where the processor expects them to.
  const units = validation.toSorted((one, other) => one.cents.length - other.cents.length)
  const partition = new Partition(units.map(({ cents }) => cents))
  const contoursHz = units.map(({ cents, offsetCents }) => Float64Array.from(cents, (x) => toHz(x + offsetCents)))
  const offsetRatios = units.map(({ offsetCents }) => 2 ** (offsetCents / 1200))
  return (models) => {
    partition.relabel(models)
    const meansHz = models.map(({ meansCents }) => meansCents.map(toHz))
    const errorsCents = units.map((_, unit) => partition.fit(unit).rmsCents)
    const errorsHz = contoursHz.map((contourHz, unit) => {
      const levelsHz = meansHz[partition.labels[unit]].map((hz) => hz * offsetRatios[unit])
      return rmsError(contourHz, levelsHz, partition.fit(unit))
    })
    return {
      classes: models.length,
      rmsHz: mean(errorsHz),
      rmsCents: mean(errorsCents),
      rmsHzInterval: confidenceHalfWidth(errorsHz),
      rmsCentsInterval: confidenceHalfWidth(errorsCents),
    }
  }
}
