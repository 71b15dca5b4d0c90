import { weightedDensity, type Movement, type MovementComponent } from '../../core/methods/pitch/movement-mixture.ts'

const ITERATIONS = 60

/** A narrow and a broad component of plausible widths: where fitting starts, and what tracks the speech for it. */
export const STARTING_MIXTURE: MovementComponent[] = [
  { weight: 0.7, spread: 150 },
  { weight: 0.3, spread: 700 },
].map(({ weight, spread }) => ({
  weight,
  meanSlope: 0,
  meanCurvature: 0,
  slopeVariance: spread ** 2,
  curvatureVariance: spread ** 2,
  covariance: 0,
}))

/** Expectation–maximisation of two Gaussians with full covariances. */
export function fitMixture(movements: Movement[]): MovementComponent[] {
  let mixture = STARTING_MIXTURE
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const densities = mixture.map((component) => movements.map((movement) => weightedDensity(component, movement)))
    const totals = movements.map((_, i) => densities.reduce((sum, density) => sum + density[i], Number.MIN_VALUE))
    mixture = densities.map((density) =>
      fitComponent(
        movements,
        density.map((value, i) => value / totals[i]),
      ),
    )
  }
  return mixture
}

function fitComponent(movements: Movement[], shares: number[]): MovementComponent {
  const total = shares.reduce((sum, share) => sum + share, 0)
  const mean = (value: (movement: Movement) => number): number =>
    movements.reduce((sum, movement, i) => sum + shares[i] * value(movement), 0) / total
  const meanSlope = mean((movement) => movement[0])
  const meanCurvature = mean((movement) => movement[1])
  return {
    weight: total / movements.length,
    meanSlope,
    meanCurvature,
    slopeVariance: mean((movement) => (movement[0] - meanSlope) ** 2),
    curvatureVariance: mean((movement) => (movement[1] - meanCurvature) ** 2),
    covariance: mean((movement) => (movement[0] - meanSlope) * (movement[1] - meanCurvature)),
  }
}
