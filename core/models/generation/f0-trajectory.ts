import { bridged } from '../../pitch/smooth-contour.ts'
import { WINDOWS } from '../hsmm/observations.ts'
import type { ModelSet } from '../model-set.ts'
import type { Contour, GenerationMode } from '../training.ts'
import { likeliestTrajectory, type FrameTargets } from './likeliest-trajectory.ts'
import type { PlacedState } from './state-sequence.ts'

const VOICED_WEIGHT = 0.5
/** In a continuous contour a state counts as much as its weight, from this one on. Below it, its Gaussian rests on stray frames. */
const HEARD_WEIGHT = 0.1
/** What a frame without a Gaussian asks for: next to nothing of its level, and a gentle course. */
const BRIDGE_VARIANCES = [1e4, 1e-3, 1e-3]

/** Each voiced run alone. The frames between them are left at zero. */
function solveRuns({ means, precisions }: FrameTargets, voiced: Uint8Array): Float64Array {
  const logF0 = new Float64Array(voiced.length)
  for (let first = voiced.indexOf(1), pastLast; first >= 0; first = voiced.indexOf(1, pastLast)) {
    const gap = voiced.indexOf(0, first)
    pastLast = gap < 0 ? voiced.length : gap
    const [from, to] = [first * WINDOWS.length, pastLast * WINDOWS.length]
    logF0.set(
      likeliestTrajectory({ means: means.subarray(from, to), precisions: precisions.subarray(from, to) }),
      first,
    )
  }
  return logF0
}

/** `shift` is added to log F0, to take the model's register to a speaker's. */
export function f0Trajectory(model: ModelSet, states: PlacedState[], mode: GenerationMode, shift: number): Contour {
  const frames = states.reduce((total, state) => total + state.frames, 0)
  const [means, precisions] = [0, 1].map(() => new Float64Array(frames * WINDOWS.length))
  const voiced = new Uint8Array(frames)
  for (const state of states) {
    const leaf = state.leafIn(model.f0)
    const isVoiced = leaf.weights[0] > VOICED_WEIGHT
    voiced.fill(isVoiced ? 1 : 0, state.first, state.first + state.frames)
    for (let window = 0; window < WINDOWS.length; window++) {
      const weight = mode === 'voiced' ? 1 : (leaf.weights[window] ?? leaf.weights[0])
      const isHeard = weight > HEARD_WEIGHT
      const mean = isHeard ? leaf.means[window] : window === 0 ? model.meanLogF0 : 0
      const precision = isHeard ? weight / leaf.variances[window] : 1 / BRIDGE_VARIANCES[window]
      for (let frame = state.first; frame < state.first + state.frames; frame++) {
        means[frame * WINDOWS.length + window] = mean
        precisions[frame * WINDOWS.length + window] = precision
      }
    }
  }
  const targets = { means, precisions }
  const logF0 = mode === 'voiced' ? solveRuns(targets, voiced) : likeliestTrajectory(targets)
  const f0Hz = new Float32Array(logF0.map((value) => Math.exp(value + shift)))
  return { f0Hz: mode === 'voiced' ? bridged(f0Hz, voiced, Math.exp(model.meanLogF0 + shift)) : f0Hz, voiced }
}
