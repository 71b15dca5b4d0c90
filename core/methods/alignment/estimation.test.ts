import { expect, test } from 'vitest'
import { FRAME_SIZE, ORDER } from '../kernels/tied-mixtures.ts'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { mean, sum } from '../numerics/statistics.ts'
import { expectedCandidates } from './boundary-chain.ts'
import { addTransformSums, applyTransform, estimateTransform, IDENTITY, TRANSFORM_SUMS } from './speaker-transform.ts'

test('expected boundaries are those of an enumeration of all placings', () => {
  const random = seededRandom(1)
  const counts = [1, 3, 4, 2, 1]
  const links = counts.slice(1).map((ends, i) => ({
    starts: counts[i],
    ends,
    scores: new Float64Array(counts[i] * ends).map((_, at) => (at % 5 === 2 ? -Infinity : -3 * random())),
  }))
  const placings = counts.reduce<number[][]>(
    (partial, count) => partial.flatMap((placing) => [...Array(count).keys()].map((next) => [...placing, next])),
    [[]],
  )
  const weights = placings.map((at) =>
    Math.exp(sum(links.map(({ ends, scores }, i) => scores[at[i] * ends + at[i + 1]]))),
  )
  const expected = counts.map((_, i) => sum(placings.map((at, n) => at[i] * weights[n])) / sum(weights))
  expect(expectedCandidates(links)).toEqual(expected.map((value): unknown => expect.closeTo(value, 4)))
})

test('the transform undoes a known distortion of frames drawn from the model', () => {
  const random = seededRandom(2)
  const distortion = IDENTITY.map(
    (value, i) => 1.3 * value + (i % (ORDER + 1) === ORDER ? 2 : 0.08) * drawNormal(random),
  )
  const sums = new Float64Array(TRANSFORM_SUMS)
  const drawn = Array.from({ length: 60 }, () => {
    const means = new Float64Array(FRAME_SIZE).map(() => 3 * drawNormal(random))
    const variances = means.map(() => 0.5 + random())
    const frames = new Float32Array(20 * FRAME_SIZE).map(
      (_, i) => means[i % FRAME_SIZE] + Math.sqrt(variances[i % FRAME_SIZE]) * drawNormal(random),
    )
    addTransformSums(sums, applyTransform(distortion, frames), [{ means, variances, weight: 1 }])
    return frames
  })
  const errorUnder = (transform: number[]): number =>
    mean(
      applyTransform(transform, applyTransform(distortion, drawn[0])).map((value, i) => Math.abs(value - drawn[0][i])),
    )
  expect(errorUnder(IDENTITY)).toBeGreaterThan(1)
  expect(errorUnder(estimateTransform(sums, 0))).toBeLessThan(0.1)
})

test('without frames the transform is the identity', () => {
  expect(estimateTransform(new Float64Array(TRANSFORM_SUMS))).toEqual(IDENTITY)
})
