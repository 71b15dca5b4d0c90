import { HOP_SAMPLES } from './analysis-signal.ts'

/** A Hann window of 30 ms, with one weight for each step of 5 ms. */
const WEIGHTS = Float64Array.from({ length: 6 }, (_, step) => Math.sin((Math.PI * (step + 0.5)) / 6) ** 2)

/**
 * Divides a signal at the analysis rate by its envelope. Where the voice swells or fades, the louder periods in a
 * window would otherwise decide its F0. The length is a whole number of steps.
 */
export function withEvenAmplitude(samples: Float32Array): Float32Array {
  const steps = samples.length / HOP_SAMPLES
  const energies = new Float64Array(steps + WEIGHTS.length)
  for (let step = 0; step < steps; step++) {
    let energy = 0
    for (let i = step * HOP_SAMPLES; i < (step + 1) * HOP_SAMPLES; i++) energy += samples[i] * samples[i]
    energies[step + WEIGHTS.length / 2] = energy
  }
  const even = new Float32Array(samples.length)
  for (let step = 0, gain = gainAt(energies, 0); step < steps; step++) {
    const next = gainAt(energies, step + 1)
    const change = (next - gain) / HOP_SAMPLES
    for (let i = 0, at = step * HOP_SAMPLES; i < HOP_SAMPLES; i++, at++) even[at] = samples[at] * (gain + i * change)
    gain = next
  }
  return even
}

function gainAt(energies: Float64Array, edge: number): number {
  let energy = 1e-16
  for (let step = 0; step < WEIGHTS.length; step++) energy += WEIGHTS[step] * energies[edge + step]
  return 1 / Math.sqrt(energy)
}
