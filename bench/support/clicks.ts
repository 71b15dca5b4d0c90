/**
 * A click is an impulse that the recording does not have. Both sounds are inverse-filtered with the recording's own linear
 * prediction, which leaves glottal pulses, bursts and breaks in the waveform, and their greatest impulses are compared.
 */
import { solvePositiveDefinite } from '../../core/methods/numerics/cholesky.ts'

const ORDER = 18
const BLOCK_SECONDS = 0.01
/** The recording's pulses count this far on either side, which is a period or two. */
const NEAR_SECONDS = 0.02

function predictor(samples: Float32Array, centre: number, half: number): Float64Array {
  const windowed = Float64Array.from(
    { length: 2 * half },
    (_, at) => (samples[centre - half + at] ?? 0) * Math.sin((Math.PI * at) / (2 * half)) ** 2,
  )
  const lags = Array.from({ length: ORDER + 1 }, (_, lag) => {
    let sum = 0
    for (let at = lag; at < windowed.length; at++) sum += windowed[at] * windowed[at - lag]
    return lag === 0 ? sum * (1 + 1e-6) + 1e-12 : sum
  })
  const matrix = Float64Array.from(
    { length: ORDER ** 2 },
    (_, at) => lags[Math.abs(Math.floor(at / ORDER) - (at % ORDER))],
  )
  const weights = Float64Array.from(lags.slice(1))
  solvePositiveDefinite(matrix, weights)
  return weights
}

function greatestImpulse(samples: Float32Array, weights: Float64Array, from: number, to: number): number {
  let greatest = 0
  for (let at = Math.max(ORDER, from); at < Math.min(samples.length, to); at++) {
    let error = samples[at]
    for (let lag = 0; lag < ORDER; lag++) error -= weights[lag] * samples[at - 1 - lag]
    greatest = Math.max(greatest, Math.abs(error))
  }
  return greatest
}

/**
 * In dB: the most by which an impulse of `changed` within `span` exceeds all of the original's near the same place.
 * @param originalTime where one of the changed sound's times lies in the original
 */
export function newImpulseDb(
  [original, changed]: Float32Array[],
  rate: number,
  [start, end]: number[],
  originalTime: (seconds: number) => number,
): number {
  const [block, near] = [BLOCK_SECONDS, NEAR_SECONDS].map((seconds) => Math.round(seconds * rate))
  let most = -Infinity
  for (let at = Math.max(0, Math.round(start * rate)); at < Math.min(changed.length, end * rate); at += block) {
    const centre = Math.round(originalTime((at + block / 2) / rate) * rate)
    const weights = predictor(original, centre, near)
    // Rounding to 16 bits is no click.
    const own = Math.max(2 ** -13, greatestImpulse(original, weights, centre - near, centre + near))
    most = Math.max(most, 20 * Math.log10(greatestImpulse(changed, weights, at, at + block) / own))
  }
  return most
}
