import { trajectoryWithVariance, type VarianceGoal } from './global-variance.ts'
import { normalEquations, solveBanded, type FrameTargets } from './normal-equations.ts'

/** Every frame's static precision must be above zero. */
export function likeliestTrajectory(targets: FrameTargets, goal?: VarianceGoal): Float64Array {
  const equations = normalEquations(targets)
  return goal ? trajectoryWithVariance(equations, goal) : solveBanded(equations)
}
