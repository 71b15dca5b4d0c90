import { expect, test } from 'vitest'
import { noise } from '../../core/kernels/testing/plain-pitch-kernels.ts'
import { seededRandom } from '../../core/numerics/random.ts'
import { FEATURES } from '../../core/pitch/frame-features.ts'
import { estimateVoicing } from '../../core/pitch/voicing-network.ts'
import { trainNetwork } from './train-network.ts'

test('a rule that is not linear and spans frames is learnt, and holds on unseen frames', () => {
  const width = FEATURES.length
  const examplesOf = (features: Float32Array) =>
    Array.from({ length: features.length / width - 2 }, (_, frame) => ({
      features,
      frame,
      voiced: Math.abs(features[(frame + 2) * width + 3]) > 0.7,
    }))
  const network = trainNetwork(examplesOf(noise(24000 * width, 1)), 3, seededRandom(1))
  const unseen = noise(1500 * width, 2)
  const voicing = estimateVoicing(network, unseen)
  expect(examplesOf(unseen).filter(({ frame, voiced }) => voicing[frame] > 0.5 !== voiced).length).toBeLessThan(150)
})
