import { contextUnits } from '../contexts/context-units.ts'
import { speechFrames, stateSequence } from '../generation/state-sequence.ts'
import { streamTrajectory } from '../generation/stream-trajectory.ts'
import type { ModelSet } from '../model-set.ts'
import type { Evaluation, ModelRecording } from '../training.ts'
import { sum } from '../../numerics/statistics.ts'
import { frameSpan } from '../../pitch/track.ts'
import { CEPSTRUM_SIZE } from './spectral-streams.ts'

/** (10 / ln 10) √(2 Σ_m≥1 (a_m − b_m)²) for one frame of two cepstra. The level, c_0, is left out. */
export function melCepstralDistortionDb(first: Float32Array, second: Float32Array, frame: number): number {
  let squares = 0
  for (let at = frame * CEPSTRUM_SIZE + 1; at < (frame + 1) * CEPSTRUM_SIZE; at++)
    squares += (first[at] - second[at]) ** 2
  return (10 / Math.LN10) * Math.sqrt(2 * squares)
}

function meanCepstrum(cepstra: Float32Array, isSpeech: Uint8Array): Float32Array {
  const totals = new Float64Array(CEPSTRUM_SIZE)
  cepstra.forEach((value, at) => (totals[at % CEPSTRUM_SIZE] += isSpeech[Math.floor(at / CEPSTRUM_SIZE)] ? value : 0))
  const frames = Math.max(1, sum(isSpeech))
  return Float32Array.from(totals, (total) => total / frames)
}

/** The mean distortion of generated speech frames. Models that are no voice, and recordings without spectra, add none. */
export class Distortion {
  #totalDb = 0
  #baselineDb = 0
  #frames = 0

  add(model: ModelSet, { labels, recorded, spectra }: ModelRecording, stretches = [{ start: 0, end: Infinity }]): void {
    if (!model.voice || !spectra) return
    const frames = recorded.voiced.length
    const states = stateSequence(model, contextUnits(labels, model.unit, model.tier), frames)
    const [generated, isSpeech] = [streamTrajectory(model.voice.spectrum, states), speechFrames(states)]
    const level = meanCepstrum(spectra.melCepstra, isSpeech)
    for (const { start, end } of stretches) {
      const [first, pastLast] = frameSpan(start, end, frames)
      for (let frame = first; frame < pastLast; frame++) {
        if (!isSpeech[frame]) continue
        this.#totalDb += melCepstralDistortionDb(generated, spectra.melCepstra, frame)
        this.#baselineDb += melCepstralDistortionDb(level, spectra.melCepstra.subarray(frame * CEPSTRUM_SIZE), 0)
        this.#frames++
      }
    }
  }

  result(): Pick<Evaluation, 'melCepstralDistortionDb' | 'baselineDistortionDb'> {
    if (this.#frames === 0) return {}
    return {
      melCepstralDistortionDb: this.#totalDb / this.#frames,
      baselineDistortionDb: this.#baselineDb / this.#frames,
    }
  }
}
