import { expect, test } from 'vitest'
import { movementOf, weightedDensity } from './movement-mixture.ts'

test('slope and curvature are those of the paper’s equations 3 and 4', () => {
  const [q0, q1, q2] = [100, 103, 101].map((hertz) => 100 * Math.log(1 / hertz))
  const [slope, curvature] = movementOf(Math.log2(103 / 100), Math.log2(101 / 103))
  expect(slope).toBeCloseTo(((q2 - q0) / 2 + q2 - q1) / (2 * 0.005))
  expect(curvature).toBeCloseTo((q2 - 2 * q1 + q0) / 0.005)
})

test('a component’s density integrates to its weight, with its covariance', () => {
  const component = {
    weight: 0.4,
    meanSlope: 1,
    meanCurvature: -2,
    slopeVariance: 9,
    curvatureVariance: 16,
    covariance: 5,
  }
  let [mass, moment] = [0, 0]
  for (let slope = -30; slope <= 30; slope++) {
    for (let curvature = -30; curvature <= 30; curvature++) {
      mass += weightedDensity(component, [slope, curvature])
      moment += weightedDensity(component, [slope, curvature]) * (slope - 1) * (curvature + 2)
    }
  }
  expect(mass).toBeCloseTo(0.4, 6)
  expect(moment / mass).toBeCloseTo(5, 6)
})
