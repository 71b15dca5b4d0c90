import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { rmsUnder } from './assign-units.ts'
import type { ClassModel } from './inventory.ts'
import { Partition } from './partition.ts'
import { anyModel, glides, modelOf } from './testing/synthetic.ts'
import { pathWeights } from './path-weights.ts'
import { viterbi } from './viterbi.ts'

describe('Partition', () => {
  const contours = glides(60, 1).map(({ cents }) => cents)

  it('labels as plain Viterbi does while models are replaced, added and removed', async () => {
    const edit = fc.record({ at: fc.nat(9), removed: fc.nat(2), added: fc.array(anyModel, { maxLength: 4 }) })
    await fc.assert(
      fc.property(anyModel, fc.array(edit, { minLength: 3, maxLength: 8 }), (first, edits) => {
        const partition = new Partition(contours)
        const models = [first]
        for (const { at, removed, added } of edits) {
          models.splice(at % models.length, removed, ...added)
          if (models.length === 0) models.push(first)
          partition.relabel(models)
          const shortfalls = contours.map((cents, contour) => {
            const scores = models.map((model) => viterbi(cents, pathWeights(model)).logLikelihood)
            const own = scores[partition.labels[contour]]
            return Math.max(...scores) - own + Math.abs(partition.fit(contour).logLikelihood - own)
          })
          expect(Math.max(...shortfalls)).toBeLessThan(1e-8)
        }
      }),
      { seed: 1, numRuns: 60 },
    )
  })

  it('labels and fits as plain Viterbi does while models drift a little at a time', () => {
    const random = seededRandom(1)
    const partition = new Partition(contours)
    const drift = (model: ClassModel): ClassModel =>
      modelOf(
        model.meansCents.map((mean) => mean + 12 * drawNormal(random)),
        model.variances.map((variance) => Math.sqrt(variance) * 1.03 ** drawNormal(random)),
        { useFirst: 0.1 + 0.8 * random(), useLast: 0.1 + 0.8 * random(), stay: [0.8, 0.9, 0.75] },
      )
    let models = [-300, -200, -100, 0, 100, 200, 300].map((cents) => modelOf([cents, 0.8 * cents, cents], [90, 90, 90]))
    for (let step = 0; step < 60; step++) {
      models = models.map((model) => (random() < 0.6 ? drift(model) : model))
      partition.relabel(models)
      const labels = contours.map((cents) => {
        const scores = models.map((model) => viterbi(cents, pathWeights(model)).logLikelihood)
        return scores.indexOf(Math.max(...scores))
      })
      expect([...partition.labels]).toEqual(labels)
      expect(contours.map((_, contour) => partition.fit(contour).rmsCents)).toEqual(
        contours.map((cents, contour) => expect.closeTo(rmsUnder(cents, models[labels[contour]]), 8)),
      )
    }
  })

  it('gives a tie to the lower index, whatever the label was before', () => {
    const model = modelOf([0, 50, 100])
    const partition = new Partition(contours)
    partition.relabel([modelOf([9000, 9000, 9000]), model])
    expect(partition.members().map(({ length }) => length)).toEqual([0, 60])
    partition.relabel([{ ...model }, model])
    expect(partition.members().map(({ length }) => length)).toEqual([60, 0])
  })

  it('escapes by a restart from a peak that Baum-Welch cannot turn into a rise', () => {
    const rises = [Float32Array.from({ length: 30 }, (_, frame) => 400 * Math.floor(frame / 10))]
    const peak = modelOf([200, 800, -500], [200, 30, 30])
    const partition = new Partition(rises)
    expect(partition.train(peak, [0]).meansCents[2]).toBeLessThan(0)
    expect(partition.trainWithRestart(peak, [0]).meansCents).toEqual(
      [0, 400, 800].map((mean) => expect.closeTo(mean, 3)),
    )
  })
})
