import { applyLayer, type Layer } from '../kernels/dense-layer.ts'
import { activations, applyDelayed, inputWidth, logistic, networkOf, type Network } from './delay-network.ts'

/** Consecutive frames to learn from. */
export interface Passage {
  /** A row for each frame, and for the network's reach before and after them. */
  inputs: Float32Array
  /** For each frame and output, the probability wanted, and how much that counts. */
  targets: Float32Array
  weights: Float32Array
}

export interface Schedule {
  steps: number
  /** At the start; it falls to zero. */
  learningRate: number
  weightDecay: number
}

/** Minimises the weighted cross-entropy of logistic outputs, by Adam with decoupled weight decay. */
export function trainNetwork(start: Network, drawBatch: () => Passage[], schedule: Schedule): Network {
  const network = networkOf(start)
  const partsOf = (layers: Layer[]): Float32Array[] => layers.flatMap(({ weights, biases }) => [weights, biases])
  const parts = partsOf(network)
  const [momenta, squares] = [0, 1].map(() => parts.map((part) => new Float64Array(part.length)))
  for (let step = 1; step <= schedule.steps; step++) {
    const rate = schedule.learningRate * (1 - (step - 1) / schedule.steps)
    const correction = Math.sqrt(1 - 0.999 ** step) / (1 - 0.9 ** step)
    partsOf(gradientOf(network, joined(drawBatch(), network))).forEach((slopes, part) => {
      const [values, momentum, square] = [parts[part], momenta[part], squares[part]]
      for (let i = 0; i < values.length; i++) {
        momentum[i] += 0.1 * (slopes[i] - momentum[i])
        square[i] += 0.001 * (slopes[i] * slopes[i] - square[i])
        values[i] -=
          rate * ((correction * momentum[i]) / (Math.sqrt(square[i]) + 1e-8) + schedule.weightDecay * values[i])
        // A dead unit's weights decay towards denormal numbers, which are slow.
        if (Math.abs(values[i]) < 1e-9) values[i] = 0
      }
    })
  }
  return network
}

/** Passages end to end. The frames across each seam count for nothing. */
function joined(passages: Passage[], network: Network): Passage {
  const width = inputWidth(network[0])
  const outputs = network[network.length - 1].biases.length
  const rows = passages.reduce((sum, { inputs }) => sum + inputs.length / width, 0)
  const frames = network.reduce((count, { context }) => count + 2 * context[0], rows)
  const whole = {
    inputs: new Float32Array(rows * width),
    targets: new Float32Array(frames * outputs),
    weights: new Float32Array(frames * outputs),
  }
  let row = 0
  for (const { inputs, targets, weights } of passages) {
    whole.inputs.set(inputs, row * width)
    whole.targets.set(targets, row * outputs)
    whole.weights.set(weights, row * outputs)
    row += inputs.length / width
  }
  return whole
}

/** The slope of the loss in every weight and bias, by back-propagation. */
export function gradientOf(network: Network, { inputs, targets, weights }: Passage): Layer[] {
  const rows = activations(network, inputs)
  let errors: Float32Array = rows[network.length]
  for (let i = 0; i < errors.length; i++) {
    errors[i] = weights[i] > 0 ? weights[i] * (logistic(Math.max(-20, Math.min(20, errors[i]))) - targets[i]) : 0
  }
  const gradient: Layer[] = []
  for (let depth = network.length - 1; depth >= 0; depth--) {
    gradient[depth] = layerGradient(network[depth], rows[depth], errors)
    if (depth > 0) errors = errorsBelow(network[depth], rows[depth], errors)
  }
  return gradient
}

/** A sum over frames of input × error is itself a layer, whose weights are the errors. */
function layerGradient(layer: Network[number], below: Float32Array, errors: Float32Array): Layer {
  const [width, units] = [inputWidth(layer), layer.biases.length]
  const frames = new Int32Array(errors.length / units)
  const byErrors = { weights: errors, biases: new Float32Array(units) }
  const biases = applyLayer(byErrors, Float32Array.of(1), 1, 0, frames, -Infinity)
  for (let frame = 0; frame < frames.length; frame++) frames[frame] = frame * width
  const weights = new Float32Array(layer.weights.length)
  layer.context.forEach((delay, tap) => {
    const delayed = below.subarray((delay - layer.context[0]) * width)
    weights.set(applyLayer(byErrors, delayed, width, 1, frames, -Infinity), tap * width * units)
  })
  return { weights, biases }
}

/** The errors pass down through the layer transposed and reversed in time, to the units that were active. */
function errorsBelow(layer: Network[number], below: Float32Array, errors: Float32Array): Float32Array {
  const { context } = layer
  const [width, units] = [inputWidth(layer), layer.biases.length]
  const weights = new Float32Array(layer.weights.length)
  for (let tap = 0, at = 0; tap < context.length; tap++) {
    for (let input = 0; input < width; input++) {
      for (let unit = 0; unit < units; unit++) {
        weights[((context.length - 1 - tap) * units + unit) * width + input] = layer.weights[at++]
      }
    }
  }
  const padding = -2 * context[0] * units
  const padded = new Float32Array(errors.length + 2 * padding)
  padded.set(errors, padding)
  const passed = applyDelayed({ weights, biases: new Float32Array(width) }, context, padded, -Infinity)
  for (let i = 0; i < passed.length; i++) passed[i] *= Number(below[i] > 0)
  return passed
}
