import type { Traced } from '../../build/weights/traced-recordings.ts'
import { drawNormal, type Random } from '../../core/methods/numerics/random.ts'
import { FEATURES, PUBLISHED_FEATURES } from '../../core/methods/pitch/frame-features.ts'
import { FRAME_CLASSES } from '../../core/methods/pitch/track.ts'

const COLUMNS = PUBLISHED_FEATURES.map((name) => FEATURES.indexOf(name))
const HIDDEN_UNITS = 6
const STEPS = 1_500_000
const LEARNING_RATE = 0.01

/**
 * The paper's classifier: its ten features of one frame, six hidden units and five outputs, trained by
 * back-propagation on the frames whose class is known. Each class is drawn equally often, or the rare ones would
 * never be chosen.
 */
export function trainPublishedNetwork(recordings: Traced[], random: Random): (traced: Traced) => Uint8Array {
  const byClass = FRAME_CLASSES.map((): [Float32Array, number][] => [])
  for (const { labels, features } of recordings) {
    labels.forEach((label, frame) => {
      if (label.length === 1) byClass[FRAME_CLASSES.indexOf(label[0])].push([features, frame])
    })
  }
  // The last value of `inputs` and of `hidden` stays 1, for the biases.
  const inputs = new Float64Array(COLUMNS.length + 1).fill(1)
  const hidden = new Float64Array(HIDDEN_UNITS + 1).fill(1)
  const outputs = new Float64Array(FRAME_CLASSES.length)
  const lower = Array.from({ length: HIDDEN_UNITS }, () => inputs.map(() => 0.3 * drawNormal(random)))
  const upper = FRAME_CLASSES.map(() => hidden.map(() => 0.3 * drawNormal(random)))
  const forward = (features: Float32Array, frame: number): void => {
    for (let i = 0; i < COLUMNS.length; i++) inputs[i] = features[frame * FEATURES.length + COLUMNS[i]]
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) hidden[unit] = Math.tanh(dot(lower[unit], inputs))
    for (let i = 0; i < outputs.length; i++) outputs[i] = Math.exp(dot(upper[i], hidden))
  }
  for (let step = 0; step < STEPS; step++) {
    const wanted = step % byClass.length
    forward(...byClass[wanted][Math.floor(random() * byClass[wanted].length)])
    const scale = (LEARNING_RATE * (1 - step / STEPS)) / outputs.reduce((sum, output) => sum + output)
    for (let i = 0; i < outputs.length; i++) outputs[i] *= -scale
    outputs[wanted] += LEARNING_RATE * (1 - step / STEPS)
    for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
      let change = 0
      for (let i = 0; i < outputs.length; i++) change += outputs[i] * upper[i][unit]
      addScaled(lower[unit], inputs, change * (1 - hidden[unit] ** 2))
    }
    for (let i = 0; i < outputs.length; i++) addScaled(upper[i], hidden, outputs[i])
  }
  return ({ labels, features }) =>
    Uint8Array.from(labels, (_, frame) => {
      forward(features, frame)
      return outputs.indexOf(Math.max(...outputs))
    })
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

function addScaled(target: Float64Array, values: Float64Array, scale: number): void {
  for (let i = 0; i < target.length; i++) target[i] += scale * values[i]
}
