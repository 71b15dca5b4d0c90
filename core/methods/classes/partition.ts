import { ContourKernel, type ContourFit } from '../kernels/contour-kernel.ts'
import type { PathWeights } from '../kernels/path-weights.ts'
import { baumWelch, flatStart } from './baum-welch.ts'
import type { ClassModel } from './inventory.ts'
import { pathWeights } from './path-weights.ts'
import { viterbi } from './viterbi.ts'

/**
 * A fixed set of contours, each labelled with the class whose Viterbi path is likeliest. Models are never changed in
 * place, so one that keeps its identity and its index from call to call need not be scored again.
 */
export class Partition {
  /** The class index of each contour, as of the last `relabel`. */
  labels: Int32Array = new Int32Array()
  private readonly contours: Float32Array[]
  private readonly kernel: ContourKernel
  private models: readonly ClassModel[] = []
  private weights: PathWeights[] = []

  constructor(contours: Float32Array[]) {
    this.contours = contours
    this.kernel = new ContourKernel(contours)
  }

  relabel(models: readonly ClassModel[]): void {
    this.weights = models.map((model, index) =>
      model === this.models[index] ? this.weights[index] : pathWeights(model),
    )
    this.models = [...models]
    this.labels = this.kernel.label(this.weights)
  }

  /** For each class, the indices of its contours in rising order. */
  members(): number[][] {
    const members = this.models.map((): number[] => [])
    for (let contour = 0; contour < this.labels.length; contour++) members[this.labels[contour]].push(contour)
    return members
  }

  /** How a contour fits its class. */
  fit(contour: number): ContourFit {
    return this.kernel.fit(contour)
  }

  /** Whether each of two models would win some of the given contours from the other. */
  divides(rivals: ClassModel[], members: number[]): boolean {
    const [one, other] = rivals.map(pathWeights)
    const leads = (member: number): number =>
      viterbi(this.contours[member], one).logLikelihood - viterbi(this.contours[member], other).logLikelihood
    return members.some((member) => leads(member) > 0) && members.some((member) => leads(member) < 0)
  }

  /** `model` after Baum-Welch training on the given contours. */
  train(model: ClassModel, members: number[]): ClassModel {
    return baumWelch(model, (weights) => this.kernel.expect(members, weights))
  }

  /** The likelier outcome of training `model` and training a flat start, on the given contours. */
  trainWithRestart(model: ClassModel, members: number[]): ClassModel {
    const likelihood = (trained: ClassModel): number => this.kernel.expect(members, pathWeights(trained)).logLikelihood
    const continued = this.train(model, members)
    const restarted = this.train(flatStart(members.map((member) => this.contours[member])), members)
    return likelihood(restarted) > likelihood(continued) ? restarted : continued
  }
}
