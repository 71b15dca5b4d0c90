import { convolveAdaptively } from '../kernels/adaptive-hamming.ts'
import { decibelsOf } from '../kernels/envelope.ts'
import { HOP_SAMPLES } from './analysis-signal.ts'
import { DEPTH_DB, scaledLevel } from './scaled-level.ts'

/** The paper's features 6 to 10. */
export const WAVE_FEATURES = [
  'waveAmplitude',
  'earlyDynamics',
  'lateDynamics',
  'waveRegularity',
  'amplitudeIrregularity',
] as const

/** The wave has nothing high in it, so every second sample will do. */
const HOP = HOP_SAMPLES / 2
/** The wave is made this far beyond the first and last frames, whose extrema lie partly outside them. */
const LEAD_FRAMES = 12

/**
 * A row of WAVE_FEATURES for each period. They describe five successive extrema s1 to s5 of the fundamental wave,
 * of which s2 and s3 lie on either side of the frame's centre. Peaks and troughs count alike, so polarity does not matter.
 * @param lowBand at half the analysis rate; the first frame is centred on its sample `first`
 * @param periods in its samples
 */
export function measureWave(
  lowBand: Float32Array,
  first: number,
  periods: Float32Array,
  speechDb: Float32Array,
): Float32Array {
  const frames = periods.length
  const held = new Float32Array(frames + 2 * LEAD_FRAMES + 1)
  for (let i = 0; i < held.length; i++) {
    held[i] = Math.max(2, periods[Math.min(frames - 1, Math.max(0, i - LEAD_FRAMES))])
  }
  const { times, values } = extremaOf(convolveAdaptively(lowBand, first - LEAD_FRAMES * HOP, HOP, held))
  const periodAt = (time: number): number => {
    const frame = (time / HOP) | 0
    return held[frame] + (held[frame + 1] - held[frame]) * (time / HOP - frame)
  }

  const features = new Float32Array(frames * WAVE_FEATURES.length)
  const powers = new Float32Array(frames)
  for (let frame = 0, s3 = 0; frame < frames; frame++) {
    const at = frame * WAVE_FEATURES.length
    const t0 = (frame + LEAD_FRAMES) * HOP
    while (s3 < times.length && times[s3] <= t0) s3++
    if (s3 >= 2 && s3 + 2 < times.length) {
      const t1 = times[s3 - 2]
      const t2 = times[s3 - 1]
      const t3 = times[s3]
      const t4 = times[s3 + 1]
      const odd = values[s3 - 2] + ((values[s3] - values[s3 - 2]) * (t0 - t1)) / (t3 - t1)
      const even = values[s3 - 1] + ((values[s3 + 1] - values[s3 - 1]) * (t0 - t2)) / (t4 - t2)
      powers[frame] = (odd - even) ** 2 / 8
      features[at + 1] = scaledDeparture(((t2 - t1) / (t3 - t2)) * (periodAt(t3) / periodAt(t1)))
      features[at + 2] = scaledDeparture(((t3 - t2) / (t4 - t3)) * (periodAt(t4) / periodAt(t2)))
      features[at + 3] = scaledDeparture((4 * (t3 - t2)) / (periodAt(t3) + periodAt(t2)))
      features[at + 4] = 3 * Math.sqrt(Math.sqrt(regressionError(times, values, s3))) - 1
    }
  }
  const levelsDb = decibelsOf(powers)
  for (let frame = 0, at = 0; frame < frames; frame++, at += WAVE_FEATURES.length) {
    const relativeDb = levelsDb[frame] - speechDb[frame]
    features[at] = scaledLevel(relativeDb)
    if (relativeDb < -DEPTH_DB) for (let i = 1; i < WAVE_FEATURES.length; i++) features[at + i] = 0.5
  }
  return features
}

/** Each turning point, placed between samples by a parabola. */
function extremaOf(wave: Float32Array): { times: Float32Array; values: Float32Array } {
  const times = new Float32Array(wave.length)
  const values = new Float32Array(wave.length)
  let count = 0
  for (let i = 1, before = wave[1] - wave[0]; i < wave.length - 1; i++) {
    const after = wave[i + 1] - wave[i]
    if (before * after < 0) {
      const offset = (before + after) / (2 * (before - after))
      times[count] = i + offset
      values[count++] = wave[i] + ((before + after) * offset) / 4
    }
    if (after !== 0) before = after
  }
  return { times: times.subarray(0, count), values }
}

/** |1 − ratio|, with its small values spread out. */
function scaledDeparture(ratio: number): number {
  const departure = Math.abs(1 - ratio)
  return 2.5 * Math.sqrt(departure < 1 ? departure : 1) - 1
}

/** The share of the five magnitudes' mean square that a parabola through time leaves unexplained. */
function regressionError(times: Float32Array, values: Float32Array, middle: number): number {
  let meanTime = 0
  for (let i = middle - 2; i <= middle + 2; i++) meanTime += times[i] / 5
  let t2 = 0
  let t3 = 0
  let t4 = 0
  let y = 0
  let ty = 0
  let t2y = 0
  let y2 = 0
  for (let i = middle - 2; i <= middle + 2; i++) {
    const t = times[i] - meanTime
    const magnitude = Math.abs(values[i])
    t2 += t * t
    t3 += t * t * t
    t4 += t * t * t * t
    y += magnitude
    ty += t * magnitude
    t2y += t * t * magnitude
    y2 += magnitude * magnitude
  }
  // Projections on the orthogonal polynomials 1, t and t² − (t3 / t2) t − t2 / 5.
  const bend = t2y - (t3 / t2) * ty - (t2 / 5) * y
  const explained = (y * y) / 5 + (ty * ty) / t2 + (bend * bend) / (t4 - (t3 * t3) / t2 - (t2 * t2) / 5)
  return explained < y2 ? 1 - explained / y2 : 0
}
