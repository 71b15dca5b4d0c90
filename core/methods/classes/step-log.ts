import { classifierFor } from './classifier.ts'
import type { ClassModel, StepListener, StoredStep, TrainingStep, Unit } from './inventory.ts'
import { inReadingOrder } from './reading-order.ts'
import { evenSample } from './sample.ts'
import { shapeOf } from './shape.ts'
import { silhouetteFor, type Silhouette } from './silhouette.ts'
import { validatorFor, type Validator } from './validation.ts'

/** A silhouette costs the square of this. */
const SILHOUETTE_UNITS = 1000

/** Scores the inventories of a run in the same way for every method, and keeps them. */
export class StepLog {
  readonly history: TrainingStep[] = []
  readonly steps: StoredStep[] = []
  private readonly validate: Validator
  private readonly sample: number[]
  private readonly classifySample: ReturnType<typeof classifierFor>
  private readonly silhouette: Silhouette
  private readonly onStep?: StepListener

  constructor(training: Float32Array[], validation: Unit[], levelWeight?: number, onStep?: StepListener) {
    this.validate = validatorFor(validation)
    this.sample = evenSample([...training.keys()], SILHOUETTE_UNITS)
    const contours = this.sample.map((contour) => training[contour])
    this.classifySample = classifierFor(contours)
    this.silhouette = silhouetteFor(contours.map((cents) => shapeOf(cents, levelWeight)))
    this.onStep = onStep
  }

  /** The silhouette of the classes to which the models assign the contours. */
  silhouetteOfModels(models: readonly ClassModel[]): number | null {
    return this.silhouette(this.classifySample(models).labels)
  }

  /** The silhouette of any labelling of the training contours. */
  silhouetteOfLabels(labels: ArrayLike<number>): number | null {
    return this.silhouette(this.sample.map((contour) => labels[contour]))
  }

  /** Adds a step. Where clusters decide membership, `classOfLeaf` indexes `models` as they are given. */
  record(models: readonly ClassModel[], clusters?: { classOfLeaf: number[]; trainingLeaves: number[] }): TrainingStep {
    const silhouette = clusters
      ? this.silhouetteOfLabels(clusters.trainingLeaves.map((leaf) => clusters.classOfLeaf[leaf]))
      : this.silhouetteOfModels(models)
    const step = { ...this.validate(models), silhouette }
    const ordered = inReadingOrder(models)
    const classOfLeaf = clusters?.classOfLeaf.map((index) => ordered.indexOf(models[index]))
    this.history.push(step)
    this.steps.push({ models: ordered, ...(classOfLeaf && { classOfLeaf }) })
    this.onStep?.(step, ordered)
    return step
  }
}
