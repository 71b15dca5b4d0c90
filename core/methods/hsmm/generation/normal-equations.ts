/**
 * Maximum-likelihood parameter generation (Tokuda et al. 2000). With W the windows applied at every frame, μ the means
 * and P the precisions, the trajectory c solves
 *
 *     (Wᵀ P W) c = Wᵀ P μ
 *
 * The matrix has two bands beside its diagonal, so an L D Lᵀ factorisation takes linear time.
 */
import { WINDOWS } from '../engine/observations.ts'

/** Each is [frames × windows]. */
export interface FrameTargets {
  means: Float64Array
  precisions: Float64Array
}

/** Wᵀ P W as its diagonal and the two bands above it, and Wᵀ P μ. */
export interface NormalEquations {
  bands: Float64Array[]
  right: Float64Array
}

/** The first and the last frame have no dynamic features, since their windows reach outside. */
export function normalEquations({ means, precisions }: FrameTargets): NormalEquations {
  const frames = means.length / WINDOWS.length
  const [right, ...bands] = [0, 1, 2, 3].map(() => new Float64Array(frames))
  for (let frame = 0; frame < frames; frame++) {
    const at = frame * WINDOWS.length
    bands[0][frame] += precisions[at]
    right[frame] += precisions[at] * means[at]
    if (frame === 0 || frame === frames - 1) continue
    for (let window = 1; window < WINDOWS.length; window++) {
      const weights = WINDOWS[window]
      for (let tap = 0; tap < weights.length; tap++) {
        const weighed = weights[tap] * precisions[at + window]
        right[frame + tap - 1] += weighed * means[at + window]
        for (let other = tap; other < weights.length; other++)
          bands[other - tap][frame + tap - 1] += weighed * weights[other]
      }
    }
  }
  return { bands, right }
}

export function solveBanded({ bands, right }: NormalEquations): Float64Array {
  const frames = right.length
  const [diagonal, near, far] = bands.map((band) => band.slice())
  const solution = right.slice()
  for (let frame = 0; frame < frames; frame++) {
    const [toNext, toSecond] = [near[frame] / diagonal[frame], far[frame] / diagonal[frame]]
    if (frame + 1 < frames) {
      diagonal[frame + 1] -= toNext * near[frame]
      near[frame + 1] -= toNext * far[frame]
      solution[frame + 1] -= toNext * solution[frame]
    }
    if (frame + 2 < frames) {
      diagonal[frame + 2] -= toSecond * far[frame]
      solution[frame + 2] -= toSecond * solution[frame]
    }
  }
  for (let frame = frames - 1; frame >= 0; frame--) {
    if (frame + 1 < frames) solution[frame] -= near[frame] * solution[frame + 1]
    if (frame + 2 < frames) solution[frame] -= far[frame] * solution[frame + 2]
    solution[frame] /= diagonal[frame]
  }
  return solution
}
