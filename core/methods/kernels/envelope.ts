import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  decibels(values: number, count: number, lowestDb: number): void
  powers(samples: number, edges: number, frames: number, work: number, output: number): number
  even(samples: number, steps: number, hop: number, energies: number): void
}

const open = scratchKernel<Exports>('envelope')

/** The steps under the window of `windowedPowers`. */
export const POWER_STEPS = 8

/** 10 log₁₀ of each power, to within 0.001 dB. */
export function decibelsOf(powers: Float32Array, lowestDb = -360): Float32Array {
  const { kernel, put, floats } = open()
  const values = put(powers)
  kernel.decibels(values, powers.length, lowestDb)
  return floats(values, powers.length).slice()
}

/**
 * Step i runs from sample `edges[i]` to the next edge. Gives the variance under a Hann window over each run of
 * POWER_STEPS steps, and the sum of the samples in the steps that follow those windows' centres.
 */
export function windowedPowers(samples: Float32Array, edges: Int32Array): { powers: Float32Array; sum: number } {
  const { kernel, put, reserve, floats } = open()
  const frames = edges.length - POWER_STEPS
  const output = reserve(4 * frames)
  const sum = kernel.powers(put(samples), put(edges), frames, reserve(16 * edges.length), output)
  return { powers: floats(output, frames).slice(), sum }
}

/**
 * Divides the samples by their envelope: the root of the energy under a Hann window of six steps, whose inverse runs
 * straight from each step's start to the next. `hop` is a multiple of 4, and the length a multiple of `hop`.
 */
export function withEvenAmplitude(samples: Float32Array, hop: number): Float32Array {
  const { kernel, put, floats } = open()
  const steps = samples.length / hop
  const values = put(samples)
  kernel.even(values, steps, hop, put(new Float32Array(steps + 6)))
  return floats(values, samples.length).slice()
}
