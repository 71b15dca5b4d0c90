import { describe, expect, it } from 'vitest'
import { generateContour } from '../generate-contour.ts'
import { scoreContours } from '../scores.ts'
import { inlineWorkers } from '../testing/inline-workers.ts'
import { drawRecording } from '../testing/known-model.ts'
import { trainModelSet } from '../train-model-set.ts'
import { DEFAULT_SETTINGS } from '../training.ts'
import { adaptDurationTree } from './adapt-trees.ts'

const draw = (first, count, ...speaker) =>
  Array.from({ length: count }, (_, at) => drawRecording(first + at, ...speaker))

/** A synthetic speaker an octave up, with half as much range again. */
function widened(recording) {
  const f0Hz = recording.recorded.f0Hz.map((hz) => 400 * (hz / 200) ** 1.5)
  return { ...recording, speaker: 'new', recorded: { ...recording.recorded, f0Hz } }
}

describe.each(['msd', 'gtd'])('under %s', (voicing) => {
  it('adapting to eight recordings beats both the average and a model of those alone', async () => {
    const settings = {
      ...DEFAULT_SETTINGS,
      unit: 'prosodic',
      voicing,
      unvoiced: 'random',
      minimumCount: 3,
      iterations: 1,
      seed: 1,
    }
    const train = async (corpus) => (await trainModelSet(corpus, settings, inlineWorkers(), () => {})).model
    const average = await train({ recordings: [...draw(0, 30, 'one'), ...draw(30, 30, 'two', -0.5)] })
    const untouched = structuredClone(average)
    const [recordings, test] = [draw(100, 8).map(widened), draw(200, 12).map(widened)]
    const adapted = await train({ recordings, average })
    const [own, ...others] = [adapted, average, await train({ recordings })].map((model) => {
      const generatedFor = ({ labels }) => generateContour(model, labels, { speakerMeanLogF0: adapted.meanLogF0 })
      return scoreContours(
        test.map((it) => ({ ...it, generated: generatedFor(it) })),
        'continuous',
      ).rmseCents
    })
    expect(own).toBeLessThan(0.9 * Math.min(...others))
    expect(average).toEqual(untouched)
    expect(adapted.speakers.map(({ name }) => name)).toEqual(['new'])
    expect(adapted.f0.trees.map(({ nodes }) => nodes)).toEqual(average.f0.trees.map(({ nodes }) => nodes))
  })
})

it('moves a leaf that no unit reaches with its relatives, the nearer the more', () => {
  const leaves = [0, 1, 2].map(() => ({ means: [10], variances: [1], weights: [], units: 50 }))
  const tree = {
    nodes: [
      { question: 0, no: ~2, yes: 1 },
      { question: 1, no: ~1, yes: ~0 },
    ],
    leaves,
  }
  // Ten units of the first leaf last 18 frames, and weigh as much as the prior at each step down.
  const rows = Float64Array.from(Array.from({ length: 10 }, () => [1, 1, 1, 18, 18 ** 2]).flat())
  const adapted = adaptDurationTree({ tree, rows, leafOfUnit: new Int32Array(10) }, { parts: 1, size: 1 })
  expect(adapted.leaves.map(({ means }) => means[0])).toEqual([17, 16, 14])
})
