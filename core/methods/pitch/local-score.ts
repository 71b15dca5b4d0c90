import type { LocalScore } from './cepstrogram.ts'

/**
 * A frame's weight is `nats × power ^ exponent`, with the power relative to the speech around it. The signal has to
 * outweigh smoothness by far, even in weak frames, or the path lags behind fast movements.
 */
const WEIGHTING: Record<LocalScore, { nats: number; exponent: number }> = {
  published: { nats: 2000, exponent: 1 },
  blended: { nats: 80, exponent: 0.22 },
}

/**
 * What each row of the cepstrogram is multiplied by to give scores in nats.
 * @param relativeDb each row's level re the speech around it
 */
export function frameWeights(relativeDb: Float32Array, score: LocalScore): Float32Array {
  const { nats, exponent } = WEIGHTING[score]
  const weights = new Float32Array(relativeDb.length)
  for (let row = 0; row < weights.length; row++) {
    weights[row] = nats * Math.exp((Math.LN10 / 10) * exponent * Math.min(0, relativeDb[row]))
  }
  return weights
}

/** Rows of the cepstrogram, multiplied by their `frameWeights`. */
export function localScores(salience: Float32Array, relativeDb: Float32Array, score: LocalScore): Float32Array {
  const weights = frameWeights(relativeDb, score)
  const states = salience.length / weights.length
  const scores = new Float32Array(salience.length)
  for (let row = 0; row < weights.length; row++) {
    for (let cell = row * states; cell < (row + 1) * states; cell++) scores[cell] = weights[row] * salience[cell]
  }
  return scores
}
