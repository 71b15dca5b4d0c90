import { applyLayer } from '../kernels/dense-layer.ts'
import { frameBlocks } from './analysis-signal.ts'
import { FEATURES } from './frame-features.ts'

/** One hidden layer of rectified units over the features of several frames, and a logistic output. */
export interface VoicingNetwork {
  /** The frames that are read, relative to the one being classified. */
  context: number[]
  /** For each context frame and each of its features in turn, the weight in every hidden unit. */
  hiddenWeights: number[]
  hiddenBiases: number[]
  outputWeights: number[]
  outputBias: number
}

/** The rows of features from frame `first` on. The recording's first and last rows stand for those beyond it. */
export function featureRows(features: Float32Array, first: number, count: number): Float32Array {
  const width = FEATURES.length
  const rows = new Float32Array(count * width)
  for (let row = 0; row < count; row++) {
    const from = Math.min(features.length - width, Math.max(0, (first + row) * width))
    for (let feature = 0; feature < width; feature++) rows[row * width + feature] = features[from + feature]
  }
  return rows
}

/** The probability that each frame is voiced. */
export function estimateVoicing(network: VoicingNetwork, features: Float32Array): Float32Array {
  const { context, outputWeights, outputBias } = network
  const width = FEATURES.length
  const units = outputWeights.length
  const layer = { weights: new Float32Array(network.hiddenWeights), biases: new Float32Array(network.hiddenBiases) }
  const reach = Math.max(...context.map(Math.abs))
  const offsets = new Int32Array(
    context.flatMap((frame) => FEATURES.map((_, feature) => (frame + reach) * width + feature)),
  )
  const voicing = new Float32Array(features.length / width)
  for (const [first, count] of frameBlocks(voicing.length)) {
    const hidden = applyLayer(layer, featureRows(features, first - reach, count + 2 * reach), count, width, offsets)
    for (let row = 0; row < count; row++) {
      let logit = outputBias
      for (let unit = 0; unit < units; unit++) logit += outputWeights[unit] * hidden[row * units + unit]
      voicing[first + row] = 1 / (1 + Math.exp(-logit))
    }
  }
  return voicing
}
