/**
 * Generation with global variance (Toda and Tokuda 2007), which undoes the flatness of averaged trajectories. With v(c)
 * the trajectory's variance over the counted frames, it climbs
 *
 *     ω (cᵀ r − cᵀ R c / 2) − (v(c) − μ)² / 2σ²,   R = Wᵀ P W,  r = Wᵀ P μ,  ω = 1 / (windows × frames)
 *
 * from the likeliest trajectory stretched to the variance μ, by Newton steps on the Hessian's diagonal. A few steps
 * keep the stretch even; the exact maximum would put it all into the few frames that resist least.
 */
import { WINDOWS } from '../engine/observations.ts'
import type { Gaussian } from '../model-set.ts'
import { solveBanded, type NormalEquations } from './normal-equations.ts'

const STEPS = 5
const FIRST_RATE = 0.1
const LEAST_VARIANCE = 1e-12

export interface VarianceGoal {
  mean: number
  variance: number
  /** 1 in the frames over which the variance is taken. */
  counted: Uint8Array
}

export function varianceGoal({ means, variances }: Gaussian, index: number, counted: Uint8Array): VarianceGoal {
  return { mean: means[index], variance: variances[index], counted }
}

export function momentsOf(
  values: ArrayLike<number>,
  counted: Uint8Array,
): { count: number; mean: number; variance: number } {
  let [count, total, squares] = [0, 0, 0]
  for (let frame = 0; frame < counted.length; frame++) {
    if (!counted[frame]) continue
    count++
    total += values[frame]
    squares += values[frame] ** 2
  }
  return { count, mean: total / count, variance: squares / count - (total / count) ** 2 }
}

/** r − R c */
function residualOf({ bands: [diagonal, near, far], right }: NormalEquations, trajectory: Float64Array): Float64Array {
  const residual = right.slice()
  for (let frame = 0; frame < trajectory.length; frame++) {
    residual[frame] -= diagonal[frame] * trajectory[frame]
    if (frame >= 1) {
      residual[frame] -= near[frame - 1] * trajectory[frame - 1]
      residual[frame - 1] -= near[frame - 1] * trajectory[frame]
    }
    if (frame >= 2) {
      residual[frame] -= far[frame - 2] * trajectory[frame - 2]
      residual[frame - 2] -= far[frame - 2] * trajectory[frame]
    }
  }
  return residual
}

export function trajectoryWithVariance(equations: NormalEquations, wanted: VarianceGoal): Float64Array {
  const { counted } = wanted
  const trajectory = solveBanded(equations)
  const likeliest = momentsOf(trajectory, counted)
  if (!(likeliest.variance > LEAST_VARIANCE)) return trajectory
  const stretch = Math.sqrt(wanted.mean / likeliest.variance)
  for (let frame = 0; frame < counted.length; frame++) {
    if (counted[frame]) trajectory[frame] = likeliest.mean + stretch * (trajectory[frame] - likeliest.mean)
  }

  const weight = 1 / (WINDOWS.length * trajectory.length)
  for (let step = 0, rate = FIRST_RATE, reached = -Infinity; step < STEPS; step++) {
    const { count, mean, variance } = momentsOf(trajectory, counted)
    const residual = residualOf(equations, trajectory)
    const excess = (variance - wanted.mean) / wanted.variance
    let height = (-excess * (variance - wanted.mean)) / 2
    for (let frame = 0; frame < counted.length; frame++) {
      height += (weight * trajectory[frame] * (equations.right[frame] + residual[frame])) / 2
    }
    if (step > 0) rate *= height > reached ? 1.2 : 0.5
    reached = height
    for (let frame = 0; frame < counted.length; frame++) {
      const pull = counted[frame] ? (2 * (trajectory[frame] - mean)) / count : 0
      const curvature =
        weight * equations.bands[0][frame] +
        pull ** 2 / wanted.variance +
        (counted[frame] * 2 * Math.abs(excess)) / count
      trajectory[frame] += (rate * (weight * residual[frame] - excess * pull)) / curvature
    }
  }
  return trajectory
}
