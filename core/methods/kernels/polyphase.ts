import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  filter(
    input: number,
    bank: number,
    taps: number,
    phases: number,
    first: number,
    stride: number,
    output: number,
    count: number,
  ): void
  convolve(input: number, weights: number, taps: number, output: number, count: number): void
}

const open = scratchKernel<Exports>('polyphase')

/** `phases + 1` rows of `taps` weights, for fractional positions from 0 to 1 inclusive. `taps` is a multiple of 8. */
export interface FilterBank {
  taps: number
  phases: number
  weights: Float32Array
}

/** Output i weights the input from ⌊p⌋ onwards by the row nearest the fraction of p, where p = first + i × stride. */
export function applyPolyphase(
  input: Float32Array,
  bank: FilterBank,
  first: number,
  stride: number,
  count: number,
): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const output = reserve(4 * (count + 3))
  const samples = put(input)
  // The kernel reads on for the outputs that fill its last group.
  reserve(4 * Math.ceil(3 * stride + 1))
  kernel.filter(samples, put(bank.weights), bank.taps, bank.phases, first, stride, output, count)
  return floats(output, count).slice()
}

/** Filters by an odd number of symmetric weights, without delay, taking zeros beyond both ends. */
export function convolve(input: Float32Array, weights: Float32Array): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const paddedLength = input.length + weights.length + 32
  const padded = reserve(4 * paddedLength)
  const output = reserve(4 * (input.length + 32))
  const lead = weights.length >> 1
  floats(padded, paddedLength)
    .fill(0, 0, lead)
    .fill(0, lead + input.length)
    .set(input, lead)
  kernel.convolve(padded, put(weights), weights.length, output, input.length)
  return floats(output, input.length).slice()
}
