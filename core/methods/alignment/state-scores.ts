/** Scores are log likelihoods less that of the likeliest state without context: 0 is as good a fit as any phone has. */
import { FRAME_SIZE, scoreMixtures } from '../kernels/tied-mixtures.ts'
import { mixtureWeights, STATES, type AcousticModel } from './acoustic-model.ts'
import type { Emission } from './phone-mapping.ts'

export interface StateScores {
  /** For each emission, the score of every frame. */
  emissions: Float32Array[]
  silence: Float32Array
  /** The mean score of all phones. Noise brings it nearer to 0, so it is the scale by which other scores are judged. */
  chance: Float32Array
}

/** What a phone of unknown letters scores on speech. It loses up to SILENT_MARGIN more where silence fits. */
const UNKNOWN_PHONE = -2.5
const SILENT_MARGIN = 4
/** So that a click cannot outweigh a word. */
const LOWEST_SCORE = -20

/** Math.max and a comparison both branch, and here unpredictably. */
const greater = (a: number, b: number): number => (a + b + Math.abs(a - b)) / 2

function highest(rows: Float32Array[]): Float32Array {
  const best = rows[0].slice()
  for (const row of rows) for (let t = 0; t < best.length; t++) best[t] = greater(best[t], row[t])
  return best
}

function addRatio(total: Float32Array, weight: number, scores: Float32Array, background: Float32Array): void {
  for (let t = 0; t < total.length; t++) total[t] += weight * greater(scores[t] - background[t], LOWEST_SCORE)
}

/** @param frames [frame × FRAME_SIZE] */
export function scoreStates(model: AcousticModel, frames: Float32Array, emissions: Emission[]): StateScores {
  const count = frames.length / FRAME_SIZE
  const all = new Float32Array(count * emissions.length)
  const totals = emissions.map((_, i) => all.subarray(i * count, (i + 1) * count))
  const silence = new Float32Array(count)
  const chance = new Float32Array(count)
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
    addRatio(silence, 1 / model.length, highest(scores[language.silence]), background)
    for (const [, middle] of scores) addRatio(chance, 1 / model.length / scores.length, middle, background)
    emissions.forEach((emission, at) => {
      if (emission.length === 0) return
      const { phone, index, weight } = emission[i]
      addRatio(totals[at], weight, scores[phone][wanted[phone].indexOf(index)], background)
    })
  })
  emissions.forEach((emission, at) => {
    if (emission.length === 0)
      totals[at].set(silence.map((score) => UNKNOWN_PHONE - Math.max(0, SILENT_MARGIN + score)))
  })
  return { emissions: totals, silence, chance }
}
