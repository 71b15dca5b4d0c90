import { flatStart } from './baum-welch.ts'
import { splittingOrder } from './criteria.ts'
import type { ClassModel, Criterion, TwinTraining } from './inventory.ts'
import { Partition } from './partition.ts'

/** The paper's ε: how far the means of twins lie from their parent's, in standard deviations. */
const PERTURBATION = 0.001

/** The two models that replace a class: every mean raised by ε σ, and every mean lowered by it. */
export function twinsOf(model: ClassModel): ClassModel[] {
  return [PERTURBATION, -PERTURBATION].map((shift) => ({
    ...model,
    meansCents: model.meansCents.map((mean, state) => mean + shift * Math.sqrt(model.variances[state])),
  }))
}

/** An inventory that grows from one class by splitting and retraining (Lolive, Barbot and Boeffard, Figure 2). */
export class SplittingInventory {
  /** Between calls, every model is trained and is the class of at least one training contour. */
  models: readonly ClassModel[]
  private readonly partition: Partition
  private readonly trainedOn = new WeakMap<ClassModel, number[]>()
  private readonly restarts: boolean

  constructor(contours: Float32Array[], twins: TwinTraining = 'restarted') {
    this.restarts = twins === 'restarted'
    // The kernel takes contours two at a time, and idles least when neighbours are equally long.
    this.partition = new Partition(contours.toSorted((one, other) => one.length - other.length))
    this.models = [flatStart(contours)]
    this.retrain()
  }

  /** Splits up to `count` classes, those that `criterion` ranks highest, and retrains. False if none can be split. */
  grow(count: number, criterion: Criterion): boolean {
    const members = this.partition.members()
    const errors = members.map((own) => own.map((member) => this.partition.fit(member).rmsCents))
    const grown = [...this.models]
    for (const index of splittingOrder(criterion, errors)) {
      if (grown.length === this.models.length + count) break
      const twins = twinsOf(this.models[index])
      if (!this.partition.divides(twins, members[index])) continue
      grown[index] = twins[0]
      grown.push(twins[1])
    }
    if (grown.length === this.models.length) return false
    this.models = grown
    this.retrain()
    return true
  }

  private retrain(): void {
    const members = this.relabel()
    this.models = this.models.map((model, index) => {
      if (sameMembers(this.trainedOn.get(model), members[index])) return model
      // Baum-Welch seldom reorders a model's levels, so without a restart every twin would keep its parent's shape.
      const trained =
        this.trainedOn.has(model) || !this.restarts
          ? this.partition.train(model, members[index])
          : this.partition.trainWithRestart(model, members[index])
      this.trainedOn.set(trained, members[index])
      return trained
    })
    this.relabel()
  }

  /** Relabels the training contours, drops the classes that win none, and gives the members of the rest. */
  private relabel(): number[][] {
    this.partition.relabel(this.models)
    const members = this.partition.members()
    if (members.every((own) => own.length > 0)) return members
    this.models = this.models.filter((_, index) => members[index].length > 0)
    return this.relabel()
  }
}

function sameMembers(before: number[] | undefined, now: number[]): boolean {
  return before?.length === now.length && before.every((member, index) => member === now[index])
}
