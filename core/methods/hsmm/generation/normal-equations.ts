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
  const [right, diagonal, near, far] = [0, 1, 2, 3].map(() => new Float64Array(frames))
  for (let frame = 0, at = 0; frame < frames; frame++, at += WINDOWS.length) {
    diagonal[frame] = precisions[at]
    right[frame] = precisions[at] * means[at]
  }
  for (let window = 1; window < WINDOWS.length; window++) {
    const [before, here, after] = WINDOWS[window]
    for (let frame = 1, at = WINDOWS.length + window; frame < frames - 1; frame++, at += WINDOWS.length) {
      const precision = precisions[at]
      right[frame - 1] += before * precision * means[at]
      right[frame] += here * precision * means[at]
      right[frame + 1] += after * precision * means[at]
      diagonal[frame - 1] += before * before * precision
      diagonal[frame] += here * here * precision
      diagonal[frame + 1] += after * after * precision
      near[frame - 1] += before * here * precision
      near[frame] += here * after * precision
      far[frame - 1] += before * after * precision
    }
  }
  return { bands: [diagonal, near, far], right }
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
