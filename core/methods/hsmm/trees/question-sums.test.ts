import { expect, it } from 'vitest'
import { estimateLeaf, partOffset, rowLength } from '../engine/statistics.ts'
import { answerTable } from './answer-table.ts'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { questionSums } from './question-sums.ts'

const QUESTIONS = 35

function rowOf(shape, frames) {
  const row = new Float64Array(rowLength(shape)).fill(frames.length, 0, 2)
  for (const frame of frames) {
    frame.forEach((value, index) => {
      if (Number.isNaN(value)) return
      const [at, place] = [partOffset(shape, Math.floor(index / shape.size)), index % shape.size]
      if (place === 0) row[at]++
      row[at + 1 + place] += value
      row[at + 1 + shape.size + place] += value ** 2
    })
  }
  return row
}

/** Frame by frame, under the leaf that training would estimate. */
function logLikelihood(shape, frames) {
  const { means, variances, weights } = estimateLeaf(shape, rowOf(shape, frames), { means: [], variances: [] })
  const ofValue = (value, at) =>
    Number.isNaN(value)
      ? Math.log(1 - weights[at])
      : Math.log(weights[at] ?? 1) -
        (Math.log(2 * Math.PI * variances[at]) + (value - means[at]) ** 2 / variances[at]) / 2
  return frames.flatMap((frame) => frame.map(ofValue)).reduce((a, b) => a + b)
}

it.each([
  { parts: 3, size: 1, weighted: true },
  { parts: 1, size: 20, weighted: false },
])('gives each question the gain of its frames, for %o', async (parts) => {
  const random = seededRandom(1)
  const width = parts.parts * parts.size
  // The first value's floor binds.
  const shape = { ...parts, varianceFloors: Array.from({ length: width }, (_, at) => (at === 0 ? 2 : 1e-3)) }
  const frames = Array.from({ length: 400 }, () =>
    Array.from({ length: width }, () => (parts.weighted && random() < 0.3 ? NaN : drawNormal(random))),
  )
  const yes = frames.map(() => [...Array(QUESTIONS).keys()].filter((question) => random() < question / QUESTIONS))
  const answers = await answerTable(
    frames.length,
    QUESTIONS,
    (unit) => yes[unit],
    async () => {},
  )
  const sums = questionSums(shape, Float64Array.from(frames.flatMap((frame) => [...rowOf(shape, [frame])])), answers)
  const units = Int32Array.from(frames.keys())
  sums.count(0, units)
  sums.count(1, units.subarray(300))
  sums.subtractNext(0)
  const kept = frames.slice(0, 300)
  sums.gains(0, 20).forEach((gain, question) => {
    const sides = [true, false].map((answer) => kept.filter((_, unit) => yes[unit].includes(question) === answer))
    if (sides.some(({ length }) => length < 20)) return expect(gain).toBe(-Infinity)
    expect(gain).toBeCloseTo(
      logLikelihood(shape, sides[0]) + logLikelihood(shape, sides[1]) - logLikelihood(shape, kept),
      7,
    )
  })
})
