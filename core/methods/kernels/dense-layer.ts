import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  apply(
    rows: number,
    count: number,
    stride: number,
    offsets: number,
    inputs: number,
    weights: number,
    biases: number,
    units: number,
    lowest: number,
    output: number,
  ): void
}

const open = scratchKernel<Exports>('dense-layer')

export interface Layer {
  /** For each input in turn, its weight in every unit. */
  weights: Float32Array
  /** One for each unit. Their number is a multiple of 4. */
  biases: Float32Array
}

/**
 * `count` rows of units, rectified unless `lowest` is −Infinity.
 * Input j of row i is `values[i × stride + offsets[j]]`, so rows may overlap.
 */
export function applyLayer(
  layer: Layer,
  values: Float32Array,
  count: number,
  stride: number,
  offsets: Int32Array,
  lowest = 0,
): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const units = layer.biases.length
  const output = reserve(4 * units * (count + 1))
  kernel.apply(
    put(values),
    count,
    stride,
    put(offsets),
    offsets.length,
    put(layer.weights),
    put(layer.biases),
    units,
    lowest,
    output,
  )
  return floats(output, units * count).slice()
}
