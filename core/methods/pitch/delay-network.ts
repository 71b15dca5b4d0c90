import { applyLayer, applyLayers, type Layer, type PlacedLayer } from '../kernels/dense-layer.ts'

/** One layer of a time-delay network. All but the last are rectified. */
export interface DelayLayer<Values = number[]> {
  /** The frames of the layer below that are read, relative to the frame computed. Ascending, and even about 0. */
  context: number[]
  /** For each context frame and each of its values in turn, the weight in every unit. */
  weights: Values
  biases: Values
}

export type Network = DelayLayer<Float32Array>[]

export function networkOf(layers: DelayLayer<ArrayLike<number>>[]): Network {
  return layers.map(({ context, weights, biases }) => ({
    context,
    weights: new Float32Array(weights),
    biases: new Float32Array(biases),
  }))
}

/** The layers as JSON can hold them. */
export function storedLayers(network: Network): DelayLayer[] {
  const rounded = (values: Float32Array): number[] => Array.from(values, (value) => Number(value.toFixed(4)) + 0)
  return network.map(({ context, weights, biases }) => ({
    context,
    weights: rounded(weights),
    biases: rounded(biases),
  }))
}

export function inputWidth({ context, weights, biases }: DelayLayer<ArrayLike<number>>): number {
  return weights.length / biases.length / context.length
}

function placed({ weights, biases }: Layer, context: number[]): PlacedLayer {
  const width = inputWidth({ context, weights, biases })
  const offsets = new Int32Array(context.length * width)
  for (let i = 0; i < offsets.length; i++) offsets[i] = (context[(i / width) | 0] - context[0]) * width + (i % width)
  return { weights, biases, stride: width, offsets }
}

/** Applies a layer to each row that has its whole context among the rows given. */
export function applyDelayed(layer: Layer, context: number[], rows: Float32Array, lowest: number): Float32Array {
  const { stride, offsets } = placed(layer, context)
  return applyLayer(layer, rows, rows.length / stride + 2 * context[0], stride, offsets, lowest)
}

/** The inputs, and then each layer's rows. A layer has fewer rows than the one below, by its reach at each end. */
export function activations(network: Network, inputs: Float32Array): Float32Array[] {
  const rows = [inputs]
  network.forEach((layer, depth) => {
    rows.push(applyDelayed(layer, layer.context, rows[depth], depth < network.length - 1 ? 0 : -Infinity))
  })
  return rows
}

/** Gives the last of the `activations`, without keeping the others. */
export function logitReader(network: Network): (inputs: Float32Array) => Float32Array {
  const layers = network.map((layer) => placed(layer, layer.context))
  return (inputs) => applyLayers(layers, inputs)
}

export function logitsOf(network: Network, inputs: Float32Array): Float32Array {
  return logitReader(network)(inputs)
}

export function logistic(logit: number): number {
  return 1 / (1 + Math.exp(-logit))
}
