import { REACH, STEP_CODES } from '../kernels/contour-search.ts'
import { STATES_PER_OCTAVE } from './pitch-grid.ts'
import { STEP_SECONDS } from './track.ts'

/** A Gaussian over the slope and the curvature of the log period, both in per cent a second. */
export interface MovementComponent {
  weight: number
  meanSlope: number
  meanCurvature: number
  slopeVariance: number
  curvatureVariance: number
  covariance: number
}

export type Movement = [slope: number, curvature: number]

/** The paper's equations 3 and 4, from two successive changes of F0 in octaves. */
export function movementOf(earlierOctaves: number, laterOctaves: number): Movement {
  const scale = (-100 * Math.LN2) / STEP_SECONDS
  return [(scale * (earlierOctaves + 3 * laterOctaves)) / 4, scale * (laterOctaves - earlierOctaves)]
}

/** A component's share of the mixture's density. */
export function weightedDensity(component: MovementComponent, [slope, curvature]: Movement): number {
  const { weight, slopeVariance, curvatureVariance, covariance } = component
  const d = slope - component.meanSlope
  const c = curvature - component.meanCurvature
  const determinant = slopeVariance * curvatureVariance - covariance ** 2
  const distance = (curvatureVariance * d * d - 2 * covariance * d * c + slopeVariance * c * c) / determinant
  return (weight * Math.exp(-distance / 2)) / (2 * Math.PI * Math.sqrt(determinant))
}

/** Adds the spread that comes from rounding each of the three points to the grid. */
function roundedToGrid(component: MovementComponent): MovementComponent {
  const widened = { ...component }
  const error = 1 / STATES_PER_OCTAVE / Math.sqrt(12)
  for (const [slope, curvature] of [movementOf(-error, 0), movementOf(error, -error), movementOf(0, error)]) {
    widened.slopeVariance += slope ** 2
    widened.curvatureVariance += curvature ** 2
    widened.covariance += slope * curvature
  }
  return widened
}

/** The log density of each step (column) after each step (row), relative to that of a level contour. */
export function transitionScores(mixture: MovementComponent[]): Float32Array {
  const components = mixture.map(roundedToGrid)
  const logDensity = (earlier: number, later: number): number => {
    const movement = movementOf(earlier / STATES_PER_OCTAVE, later / STATES_PER_OCTAVE)
    return Math.log(components.reduce((sum, component) => sum + weightedDensity(component, movement), Number.MIN_VALUE))
  }
  const level = logDensity(0, 0)
  return new Float32Array(STEP_CODES ** 2).map(
    (_, cell) => logDensity(Math.floor(cell / STEP_CODES) - REACH, (cell % STEP_CODES) - REACH) - level,
  )
}
