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

/** A layer, with the place of its inputs as in `applyLayer`. */
export interface PlacedLayer extends Layer {
  stride: number
  offsets: Int32Array
}

/**
 * The last layer's rows, where each layer reads the one before and all but the last are rectified. A layer has as many
 * rows as its offsets leave room for. The rows between are never copied out.
 */
export function applyLayers(layers: PlacedLayer[], values: Float32Array): Float32Array {
  const { kernel, put, reserve, floats } = open()
  let [rows, length] = [put(values), values.length]
  for (const layer of layers) {
    const { stride, offsets, weights, biases } = layer
    const count = Math.ceil((length - offsets[offsets.length - 1]) / stride)
    const output = reserve(4 * biases.length * (count + 1))
    const lowest = layer === layers.at(-1) ? -Infinity : 0
    kernel.apply(
      rows,
      count,
      stride,
      put(offsets),
      offsets.length,
      put(weights),
      put(biases),
      biases.length,
      lowest,
      output,
    )
    ;[rows, length] = [output, count * biases.length]
  }
  return floats(rows, length).slice()
}
