/** Platt scaling: confidence = logistic(slope × logit(probability) + intercept). */
import { solvePositiveDefinite } from '../numerics/cholesky.ts'
import { logistic } from '../pitch/delay-network.ts'

export type Calibration = [slope: number, intercept: number]

export const UNCALIBRATED: Calibration = [1, 0]
/** Holds a fit to few cases near the probabilities as they are. */
const PRIOR_WEIGHT = 1
const STEPS = 50

function logitOf(probability: number): number {
  const limited = Math.max(1e-4, Math.min(1 - 1e-4, probability))
  return Math.log(limited / (1 - limited))
}

export function calibrated(probability: number, [slope, intercept]: Calibration): number {
  return logistic(slope * logitOf(probability) + intercept)
}

/** By Newton's method from a flat line, from which it does not overshoot. */
export function fitCalibration(cases: { probability: number; isRight: boolean }[]): Calibration {
  const logits = cases.map(({ probability }) => logitOf(probability))
  let [slope, intercept] = [0, 0]
  for (let count = 0, change = 1; count < STEPS && change > 1e-4; count++) {
    const step = Float64Array.of(PRIOR_WEIGHT * (1 - slope), -PRIOR_WEIGHT * intercept)
    const curvature = Float64Array.of(PRIOR_WEIGHT, 0, 0, PRIOR_WEIGHT)
    logits.forEach((logit, at) => {
      const fitted = logistic(slope * logit + intercept)
      const [error, weight] = [Number(cases[at].isRight) - fitted, fitted * (1 - fitted)]
      step[0] += error * logit
      step[1] += error
      curvature[0] += weight * logit * logit
      curvature[1] = curvature[2] += weight * logit
      curvature[3] += weight
    })
    solvePositiveDefinite(curvature, step)
    slope += step[0]
    intercept += step[1]
    change = Math.abs(step[0]) + Math.abs(step[1])
  }
  return [Math.max(0.05, slope), intercept]
}
