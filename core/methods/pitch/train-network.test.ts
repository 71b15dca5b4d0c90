import { expect, test } from 'vitest'
import { noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { logitsOf, type Network } from './delay-network.ts'
import { gradientOf, trainNetwork, type Passage } from './train-network.ts'

const WIDTH = 3
const REACH = 3
const randomNetwork = (): Network =>
  [
    { context: [-1, 0, 1], width: WIDTH, units: 20 },
    { context: [-2, 0, 2], width: 20, units: 16 },
    { context: [0], width: 16, units: 4 },
  ].map(({ context, width, units }, depth) => ({
    context,
    weights: noise(context.length * width * units, depth + 1).map((value) => value / Math.sqrt(context.length * width)),
    biases: noise(units, depth + 11).map((value) => 0.1 * value),
  }))

/** Output 0 says whether the second input is large two frames later. The other outputs do not count. */
function passage(frames: number, seed: number): Passage {
  const inputs = noise((frames + 2 * REACH) * WIDTH, seed)
  const weights = new Float32Array(4 * frames).map((_, i) => Number(i % 4 === 0))
  const targets = weights.map((_, i) => Number(Math.abs(inputs[((i >> 2) + REACH + 2) * WIDTH + 1]) > 0.7))
  return { inputs, targets, weights }
}

test('back-propagation agrees with finite differences in every layer', () => {
  const network = randomNetwork()
  const example = { ...passage(5, 1), weights: noise(20, 2).map(Math.abs) }
  const loss = () =>
    logitsOf(network, example.inputs).reduce(
      (sum, logit, i) => sum + example.weights[i] * (Math.log1p(Math.exp(logit)) - example.targets[i] * logit),
      0,
    )
  gradientOf(network, example).forEach((slopes, depth) => {
    for (const part of ['weights', 'biases'] as const) {
      const values = network[depth][part]
      const errors = values.map((value, i) => {
        const [above, below] = [1e-3, -1e-3].map((change) => {
          values[i] = value + change
          return loss()
        })
        values[i] = value
        return (above - below) / 2e-3 - slopes[part][i]
      })
      expect(Math.hypot(...errors) / Math.hypot(...slopes[part])).toBeLessThan(0.02)
    }
  })
})

test('a rule that is not linear and spans frames is learnt, and holds on unseen frames', () => {
  let seed = 100
  const drawBatch = () => [passage(30, seed++), passage(21, seed++)]
  const network = trainNetwork(randomNetwork(), drawBatch, { steps: 500, learningRate: 0.01, weightDecay: 0 })
  const { inputs, targets, weights } = passage(1000, 1)
  const wrong = logitsOf(network, inputs).filter((logit, i) => weights[i] > 0 && Number(logit > 0) !== targets[i])
  expect(wrong.length).toBeLessThan(50)
})
