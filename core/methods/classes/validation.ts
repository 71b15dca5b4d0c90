import { confidenceHalfWidth } from '../numerics/confidence-interval.ts'
import { mean } from '../numerics/statistics.ts'
import { classifierFor } from './classifier.ts'
import type { ClassModel, TrainingStep, Unit } from './inventory.ts'
import { rmsError, toHz } from './rms-error.ts'
import { centsAlong } from './trajectory.ts'

/** Gives the validation error of an inventory, whatever method learnt it. */
export type Validator = (models: readonly ClassModel[]) => Omit<TrainingStep, 'silhouette'>

/** In place. A level is converted once, since the power is most of a validation's cost. */
function inHz(values: number[], { offsetCents, scale = 1 }: Unit): number[] {
  let [cents, hz] = [NaN, NaN]
  for (let frame = 0; frame < values.length; frame++) {
    if (values[frame] !== cents) hz = toHz((cents = values[frame]) * scale + offsetCents)
    values[frame] = hz
  }
  return values
}

/** The validator remembers its last call, and is quickest when most models keep their identity and place. */
export function validatorFor(validation: Unit[]): Validator {
  // Loops over contours of equal length end where the processor expects them to.
  const units = validation.toSorted((one, other) => one.cents.length - other.cents.length)
  const classify = classifierFor(units.map(({ cents }) => cents))
  const contoursHz = units.map((unit) => inHz([...unit.cents], unit))
  return (models) => {
    const classified = classify(models)
    const [errorsCents, errorsHz] = [new Array<number>(units.length), new Array<number>(units.length)]
    units.forEach((unit, index) => {
      const trajectory = centsAlong(models[classified.labels[index]], classified.pathOf(index), unit.cents.length)
      errorsCents[index] = rmsError(unit.cents, trajectory)
      errorsHz[index] = rmsError(contoursHz[index], inHz(trajectory, unit))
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
