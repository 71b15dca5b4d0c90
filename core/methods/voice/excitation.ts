/** Mixed excitation: pulses and noise of unit power, which share each band as its aperiodicity says. */
import { sincWeights } from '../../audio/sinc.ts'
import type { Contour } from '../hsmm/training.ts'
import { drawNormal, type Random } from '../numerics/random.ts'
import { bandShaper, CENTRE_TAP, noiseShare } from './band-filters.ts'
import { BANDS, FRAME_SAMPLES, VOICE_RATE } from '../hsmm/spectra/spectral-streams.ts'

/** A pulse is placed between samples: rounded to one, a high voice would be rough. */
const PULSE_TAPS = 8

function addFiltered(samples: Float32Array, at: number, value: number, taps: Float64Array): void {
  const first = at - CENTRE_TAP
  const pastLast = Math.min(taps.length, samples.length - first)
  for (let tap = Math.max(0, -first); tap < pastLast; tap++) samples[first + tap] += value * taps[tap]
}

export function mixedExcitation({ f0Hz, voiced }: Contour, aperiodicities: Float32Array, random: Random): Float32Array {
  const samples = new Float32Array((voiced.length - 1) * FRAME_SAMPLES)
  let phase = 1
  for (let frame = 0; frame < voiced.length; frame++) {
    const first = Math.max(0, (frame - 0.5) * FRAME_SAMPLES)
    const pastLast = Math.min(samples.length, (frame + 0.5) * FRAME_SAMPLES)
    if (!voiced[frame]) {
      for (let at = first; at < pastLast; at++) samples[at] += drawNormal(random)
      phase = 1
      continue
    }
    const shares = Array.from(aperiodicities.subarray(frame * BANDS, (frame + 1) * BANDS), noiseShare)
    const noiseTaps = bandShaper(shares.map(Math.sqrt))
    const pulseTaps = bandShaper(shares.map((share) => Math.sqrt(1 - share)))
    for (let at = first; at < pastLast; at++) {
      addFiltered(samples, at, drawNormal(random), noiseTaps)
      const offset = at / FRAME_SAMPLES - frame
      const beside = offset < 0 ? frame - 1 : frame + 1
      const hz = f0Hz[frame] + (voiced[beside] ? Math.abs(offset) * (f0Hz[beside] - f0Hz[frame]) : 0)
      const advance = Math.min(0.5, hz / VOICE_RATE)
      // A train of pulses has a mean, which speech has not.
      samples[at] -= Math.sqrt(advance * (1 - shares[0]))
      if ((phase += advance) < 1) continue
      phase -= 1
      const shape = sincWeights(PULSE_TAPS, PULSE_TAPS / 2 - phase / advance, 0.5)
      shape.forEach((weight, tap) =>
        addFiltered(samples, at + tap - PULSE_TAPS / 2, weight / Math.sqrt(advance), pulseTaps),
      )
    }
  }
  return samples
}
