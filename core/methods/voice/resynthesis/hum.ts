import type { Contour } from '../../hsmm/training.ts'
import { STEP_SECONDS } from '../../pitch/track.ts'
import { valueAt } from './contour-at.ts'

/** Enough to carry a low voice's pitch through a small loudspeaker. */
const HARMONICS = 8
const LEVEL = 0.15
/** The hum comes and goes over about this long, so that it does not click. */
const FADE_SECONDS = 0.004

/** The contour alone, as a tone whose harmonics fall by 6 dB an octave, sounding in the voiced frames. */
export function hum(
  { f0Hz, voiced }: Contour,
  sampleRate: number,
  { start, end } = { start: 0, end: (voiced.length - 1) * STEP_SECONDS },
): Float32Array {
  const first = Math.round(start * sampleRate)
  const samples = new Float32Array(Math.max(0, Math.round(end * sampleRate) - first))
  const fadeSamples = FADE_SECONDS * sampleRate
  for (let at = 0, phase = 0, level = 0; at < samples.length; at++) {
    const frame = (first + at) / sampleRate / STEP_SECONDS
    const hz = valueAt(f0Hz, frame) || 0
    level += (valueAt(voiced, frame) - level) / fadeSamples
    phase += (2 * Math.PI * hz) / sampleRate
    // sin (k + 1)φ = 2 cos φ sin kφ − sin (k − 1)φ
    const twiceCos = 2 * Math.cos(phase)
    let value = 0
    for (let order = 1, sine = Math.sin(phase), below = 0; order <= HARMONICS && 2 * order * hz < sampleRate; order++) {
      value += sine / order
      const above = twiceCos * sine - below
      below = sine
      sine = above
    }
    samples[at] = LEVEL * level * value * Math.min(1, (samples.length - 1 - at) / fadeSamples)
  }
  return samples
}
