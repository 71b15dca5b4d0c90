import type { LocalScore } from './cepstrogram.ts'

/**
 * A frame's weight is `nats × power ^ exponent`, with the power relative to the speech around it. The signal has to
 * outweigh smoothness by far, even in weak frames, or the path lags behind fast movements.
 */
const WEIGHTING: Record<LocalScore, { nats: number; exponent: number }> = {
  published: { nats: 2000, exponent: 1 },
  blended: { nats: 80, exponent: 0.15 },
}

/**
 * Turns rows of the cepstrogram into scores in nats.
 * @param relativeDb each row's level re the speech around it
 */
export function localScores(salience: Float32Array, relativeDb: Float32Array, score: LocalScore): Float32Array {
  const { nats, exponent } = WEIGHTING[score]
  const states = salience.length / relativeDb.length
  const scores = new Float32Array(salience.length)
  for (let row = 0; row < relativeDb.length; row++) {
    const weight = nats * Math.exp((Math.LN10 / 10) * exponent * Math.min(0, relativeDb[row]))
    for (let cell = row * states; cell < (row + 1) * states; cell++) scores[cell] = weight * salience[cell]
  }
  return scores
}
