import { bridged } from '../../pitch/smooth-contour.ts'
import { WINDOWS } from '../engine/observations.ts'
import type { Gaussian, ModelSet } from '../model-set.ts'
import type { Contour, GenerationMode } from '../training.ts'
import { varianceGoal } from './global-variance.ts'
import { likeliestTrajectory } from './likeliest-trajectory.ts'
import type { FrameTargets } from './normal-equations.ts'
import { framesOf, speechFrames, type PlacedState } from './state-sequence.ts'

const VOICED_WEIGHT = 0.5
/** In a continuous contour a state counts as much as its weight, from this one on. Below it, its Gaussian rests on stray frames. */
const HEARD_WEIGHT = 0.1
/** What a frame without a Gaussian asks for: next to nothing of its level, and a gentle course. */
const BRIDGE_VARIANCES = [1e4, 1e-3, 1e-3]

/** Cuts every tie across the edge of a voiced run, so that each is solved alone. */
function isolateRuns({ precisions }: FrameTargets, voiced: Uint8Array): void {
  for (let frame = 0; frame < voiced.length; frame++) {
    if (voiced[frame - 1] && voiced[frame] && voiced[frame + 1]) continue
    precisions.fill(0, frame * WINDOWS.length + 1, (frame + 1) * WINDOWS.length)
  }
}

export function voicingOf({ f0 }: Pick<ModelSet, 'f0'>, states: PlacedState[]): Uint8Array {
  const voiced = new Uint8Array(framesOf(states))
  for (const { first, frames, leafIn } of states)
    voiced.fill(leafIn(f0).weights[0] > VOICED_WEIGHT ? 1 : 0, first, first + frames)
  return voiced
}

/** `shift` is added to log F0, to take the model's register to a speaker's. */
export function f0Trajectory(
  model: ModelSet,
  states: PlacedState[],
  mode: GenerationMode,
  shift: number,
  globalVariance?: Gaussian,
  voiced = voicingOf(model, states),
): Contour {
  const frames = framesOf(states)
  const [means, precisions] = [0, 1].map(() => new Float64Array(frames * WINDOWS.length))
  for (const state of states) {
    const leaf = state.leafIn(model.f0)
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
  if (mode === 'voiced') isolateRuns(targets, voiced)
  const counted = (): Uint8Array => speechFrames(states).map((isSpeech, frame) => isSpeech & voiced[frame])
  const logF0 = likeliestTrajectory(targets, globalVariance && varianceGoal(globalVariance, 0, counted()))
  const f0Hz = new Float32Array(frames)
  for (let frame = 0; frame < frames; frame++) f0Hz[frame] = Math.exp(logF0[frame] + shift)
  return { f0Hz: mode === 'voiced' ? bridged(f0Hz, voiced, Math.exp(model.meanLogF0 + shift)) : f0Hz, voiced }
}
