import { contextUnits } from '../contexts/context-units.ts'
import { speechFrames, stateSequence } from '../generation/state-sequence.ts'
import { streamTrajectory } from '../generation/stream-trajectory.ts'
import type { ModelSet } from '../model-set.ts'
import type { Evaluation, ModelRecording } from '../training.ts'
import { frameSpan } from '../../pitch/track.ts'
import { CEPSTRUM_SIZE } from './spectral-streams.ts'

/** (10 / ln 10) √(2 Σ_m≥1 (a_m − b_m)²) for one frame of two cepstra. The level, c_0, is left out. */
export function melCepstralDistortionDb(first: Float32Array, second: Float32Array, frame: number): number {
  let squares = 0
  for (let at = frame * CEPSTRUM_SIZE + 1; at < (frame + 1) * CEPSTRUM_SIZE; at++)
    squares += (first[at] - second[at]) ** 2
  return (10 / Math.LN10) * Math.sqrt(2 * squares)
}

/** The mean distortion of generated speech frames. Models that are no voice, and recordings without spectra, add none. */
export class Distortion {
  #totalDb = 0
  #frames = 0

  add(model: ModelSet, { labels, recorded, spectra }: ModelRecording, stretches = [{ start: 0, end: Infinity }]): void {
    if (!model.voice || !spectra) return
    const frames = recorded.voiced.length
    const states = stateSequence(model, contextUnits(labels, model.unit, model.tier), frames)
    const [generated, isSpeech] = [streamTrajectory(model.voice.spectrum, states), speechFrames(states)]
    for (const { start, end } of stretches) {
      const [first, pastLast] = frameSpan(start, end, frames)
      for (let frame = first; frame < pastLast; frame++) {
        if (!isSpeech[frame]) continue
        this.#totalDb += melCepstralDistortionDb(generated, spectra.melCepstra, frame)
        this.#frames++
      }
    }
  }

  result(): Pick<Evaluation, 'melCepstralDistortionDb'> {
    return this.#frames > 0 ? { melCepstralDistortionDb: this.#totalDb / this.#frames } : {}
  }
}
