import type { LocalScore } from './cepstrogram.ts'

/**
 * Turns rows of the cepstrogram into scores in nats, weighting each by its frame's power.
 * @param relativeDb each row's level re the speech around it
 */
export function localScores(salience: Float32Array, relativeDb: Float32Array, score: LocalScore): Float32Array {
  const states = salience.length / relativeDb.length
  const scores = new Float32Array(salience.length)
  const [gain, exponent] = score === 'published' ? [1000, 1] : [20, 0.2]
  for (let row = 0; row < relativeDb.length; row++) {
    const weight = gain * 10 ** ((exponent * Math.min(0, relativeDb[row])) / 10)
    for (let s = 0, cell = row * states; s < states; s++, cell++) scores[cell] = weight * salience[cell]
  }
  return scores
}
