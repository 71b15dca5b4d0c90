/** Scores are log likelihoods less that of the likeliest state without context: 0 is as good a fit as any phone has. */
import { FRAME_SIZE, scoreMixtures } from '../kernels/tied-mixtures.ts'
import { mixtureWeights, STATES, type AcousticModel } from './acoustic-model.ts'
import type { Emission } from './phone-mapping.ts'
import { T } from './tune.ts'

export interface StateScores {
  /** For each emission, the score of every frame. */
  emissions: Float32Array[]
  silence: Float32Array
}

/** What a phone of unknown letters scores on speech, and at most on silence. */
const UNKNOWN_PHONE = -2

function highest(rows: Float32Array[]): Float32Array {
  const best = rows[0].slice()
  for (const row of rows) for (let t = 0; t < best.length; t++) if (row[t] > best[t]) best[t] = row[t]
  return best
}

function addRatio(total: Float32Array, weight: number, scores: Float32Array, background: Float32Array): void {
  const floor = -(T.clip ?? 20)
  for (let t = 0; t < total.length; t++) {
    const ratio = scores[t] - background[t]
    total[t] += weight * (ratio > floor ? ratio : floor)
  }
}

/** @param frames [frame × FRAME_SIZE] */
export function scoreStates(model: AcousticModel, frames: Float32Array, emissions: Emission[]): StateScores {
  const count = frames.length / FRAME_SIZE
  const all = new Float32Array(count * emissions.length)
  const totals = emissions.map((_, i) => all.subarray(i * count, (i + 1) * count))
  const silence = new Float32Array(count)
  model.forEach((language, i) => {
    const wanted = language.phones.map(() => Array.from({ length: STATES }, (_, state) => state))
    for (const senone of emissions.flatMap((emission) => emission[i] ?? [])) {
      if (!wanted[senone.phone].includes(senone.index)) wanted[senone.phone].push(senone.index)
    }
    const scores = scoreMixtures(
      frames,
      wanted.map((senones, phone) => ({
        gaussians: language.gaussians[phone],
        weights: mixtureWeights(language.phones[phone], senones),
      })),
    )
    const background = highest(scores.flatMap((rows) => rows.slice(0, STATES)))
    const share = i ? (T.frsil ?? 0.5) : 1 - (T.frsil ?? 0.5)
    addRatio(silence, share, highest(scores[language.silence]), background)
    emissions.forEach((emission, at) => {
      if (emission.length === 0) return
      const { phone, index, weight } = emission[i]
      addRatio(totals[at], weight, scores[phone][wanted[phone].indexOf(index)], background)
    })
  })
  emissions.forEach((emission, at) => {
    if (emission.length === 0) totals[at].set(silence.map((score) => UNKNOWN_PHONE - Math.max(0, 3 + score)))
  })
  return { emissions: totals, silence }
}
