import { expect, test } from 'vitest'
import { sum } from '../numerics/statistics.ts'
import { largestDifference, noise } from './testing/plain-pitch-kernels.ts'
import { FRAME_SIZE, GAUSSIAN_SIZE, ORDER, scoreMixtures, STREAMS, type Codebook } from './tied-mixtures.ts'

const range = (count: number): number[] => [...Array(count).keys()]

function plainScore(frame: Float32Array, { gaussians, weights }: Codebook, mixture: number): number {
  const size = gaussians.length / GAUSSIAN_SIZE / STREAMS
  const weighted = (stream: number, index: number): number => {
    const [constant, ...terms] = gaussians.subarray((stream * size + index) * GAUSSIAN_SIZE)
    const distance = sum(range(ORDER).map((i) => (terms[2 * i] * frame[stream * ORDER + i] - terms[2 * i + 1]) ** 2))
    return weights[(mixture * STREAMS + stream) * size + index] * Math.exp(constant - distance)
  }
  return sum(range(STREAMS).map((stream) => Math.log(sum(range(size).map((index) => weighted(stream, index))))))
}

test.each([1, 4, 7])('mixtures score %i frames as their twin does', (count) => {
  const frames = noise(count * FRAME_SIZE, 1).map((value) => 6 * value)
  const codebooks = [2, 6].map((size) => ({
    gaussians: noise(STREAMS * size * GAUSSIAN_SIZE, size),
    weights: noise(3 * STREAMS * size, 3).map((value) => Math.exp(8 * value - 8)),
  }))
  const expected = codebooks.flatMap((codebook) =>
    range(3).flatMap((mixture) =>
      range(count).map((t) => plainScore(frames.subarray(t * FRAME_SIZE), codebook, mixture)),
    ),
  )
  const actual = scoreMixtures(frames, codebooks)
    .flat()
    .flatMap((row) => [...row])
  expect(actual).toHaveLength(expected.length)
  expect(largestDifference(actual, expected)).toBeLessThan(2e-3)
})
