import { applyLayer } from '../../core/kernels/dense-layer.ts'
import { drawNormal, shuffled, type Random } from '../../core/numerics/random.ts'
import { FEATURES } from '../../core/pitch/frame-features.ts'
import { featureRows, type VoicingNetwork } from '../../core/pitch/voicing-network.ts'

const CONTEXT = [-8, -4, -2, -1, 0, 1, 2, 4, 8]
const REACH = Math.max(...CONTEXT)
const INPUTS = CONTEXT.length * FEATURES.length
const UNITS = 32
const BATCH = 128
const LEARNING_RATE = 0.004
const WEIGHT_DECAY = 0.05

export interface Example {
  /** The rows of the whole recording. */
  features: Float32Array
  frame: number
  voiced: boolean
}

/** Minimises cross-entropy by Adam with decoupled weight decay and a learning rate that falls to zero. */
export function trainNetwork(examples: Example[], epochs: number, random: Random): VoicingNetwork {
  const sizes = [INPUTS * UNITS, UNITS, UNITS, 1]
  const parts = (values: Float32Array): Float32Array[] => {
    let end = 0
    return sizes.map((size) => values.subarray(end, (end += size)))
  }
  const parameters = new Float32Array(sizes.reduce((sum, size) => sum + size)).map(() => 0.1 * drawNormal(random))
  const gradient = new Float32Array(parameters.length)
  const [momentum, squares] = [new Float64Array(parameters.length), new Float64Array(parameters.length)]
  const steps = epochs * Math.floor(examples.length / BATCH)
  let step = 0
  for (let epoch = 0; epoch < epochs; epoch++) {
    const order = shuffled(examples, random)
    for (let first = 0; first + BATCH <= order.length; first += BATCH) {
      addGradient(order.slice(first, first + BATCH), parts(parameters), parts(gradient.fill(0)))
      const rate = LEARNING_RATE * (1 - step++ / steps)
      const correction = Math.sqrt(1 - 0.999 ** step) / (1 - 0.9 ** step)
      for (let i = 0; i < parameters.length; i++) {
        momentum[i] += 0.1 * (gradient[i] - momentum[i])
        squares[i] += 0.001 * (gradient[i] * gradient[i] - squares[i])
        parameters[i] -=
          rate * ((correction * momentum[i]) / (Math.sqrt(squares[i]) + 1e-8) + WEIGHT_DECAY * parameters[i])
      }
    }
  }
  const [hiddenWeights, hiddenBiases, outputWeights, [outputBias]] = parts(parameters).map((part) =>
    Array.from(part, (value) => Number(value.toFixed(4))),
  )
  return { context: CONTEXT, hiddenWeights, hiddenBiases, outputWeights, outputBias }
}

const IN_ORDER = new Int32Array(INPUTS).map((_, input) => input)

function addGradient(batch: Example[], parameters: Float32Array[], gradient: Float32Array[]): void {
  const [weights, biases, outputWeights, outputBias] = parameters
  const [weightSlopes, biasSlopes, outputWeightSlopes, outputBiasSlope] = gradient
  const inputs = inputsOf(batch)
  const hidden = applyLayer({ weights, biases }, inputs, batch.length, INPUTS, IN_ORDER)
  batch.forEach(({ voiced }, row) => {
    let logit = outputBias[0]
    for (let unit = 0; unit < UNITS; unit++) logit += outputWeights[unit] * hidden[row * UNITS + unit]
    const error = 1 / (1 + Math.exp(-logit)) - (voiced ? 1 : 0)
    outputBiasSlope[0] += error
    // Most frames are easy, and add next to nothing.
    if (Math.abs(error) < 1e-3) return
    for (let unit = 0; unit < UNITS; unit++) {
      if (hidden[row * UNITS + unit] === 0) continue
      const slope = error * outputWeights[unit]
      outputWeightSlopes[unit] += error * hidden[row * UNITS + unit]
      biasSlopes[unit] += slope
      for (let input = 0; input < INPUTS; input++)
        weightSlopes[input * UNITS + unit] += slope * inputs[row * INPUTS + input]
    }
  })
}

function inputsOf(batch: Example[]): Float32Array {
  const width = FEATURES.length
  const inputs = new Float32Array(batch.length * INPUTS)
  let at = 0
  for (const { features, frame } of batch) {
    const rows = featureRows(features, frame - REACH, 2 * REACH + 1)
    for (const offset of CONTEXT) {
      for (let feature = 0; feature < width; feature++) inputs[at++] = rows[(offset + REACH) * width + feature]
    }
  }
  return inputs
}
