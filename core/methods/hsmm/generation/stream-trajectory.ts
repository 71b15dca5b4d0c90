import { WINDOWS } from '../engine/observations.ts'
import type { Gaussian, StreamModel } from '../model-set.ts'
import { varianceGoal } from './global-variance.ts'
import { likeliestTrajectory } from './likeliest-trajectory.ts'
import { speechFrames, type PlacedState } from './state-sequence.ts'

/** [frames × size]: the static values of a stream that every frame has. */
export function streamTrajectory(
  stream: StreamModel,
  states: readonly PlacedState[],
  globalVariance?: Gaussian,
): Float32Array {
  const leaves = states.map((state) => state.leafIn(stream))
  const size = stream.trees[0].leaves[0].means.length / WINDOWS.length
  const counted = speechFrames(states)
  const values = new Float32Array(counted.length * size)
  const [means, precisions] = [0, 1].map(() => new Float64Array(counted.length * WINDOWS.length))
  for (let index = 0; index < size; index++) {
    states.forEach(({ first, frames }, state) => {
      for (let window = 0; window < WINDOWS.length; window++) {
        const mean = leaves[state].means[window * size + index]
        const precision = 1 / leaves[state].variances[window * size + index]
        for (let frame = first; frame < first + frames; frame++) {
          means[frame * WINDOWS.length + window] = mean
          precisions[frame * WINDOWS.length + window] = precision
        }
      }
    })
    const trajectory = likeliestTrajectory(
      { means, precisions },
      globalVariance && varianceGoal(globalVariance, index, counted),
    )
    for (let frame = 0; frame < trajectory.length; frame++) values[frame * size + index] = trajectory[frame]
  }
  return values
}
