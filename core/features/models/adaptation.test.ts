import { expect, it } from 'vitest'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

it('adapts a set to one speaker, and never passes off what the average heard as left out', async () => {
  await bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })
  const small = { minimumCount: 5, iterations: 1, voicing: 'gtd', unvoiced: 'random' }
  const average = await bench.ask('models.train', { name: 'average', unit: 'phone', speaker: ['one'], ...small })
  const adapt = (input) =>
    bench.ask('models.train', { name: 'adapted', adaptFrom: 'average', speaker: ['two'], ...input })

  await expect(adapt({ speaker: [] })).rejects.toThrow('one speaker. Choose one of: one, two')
  await expect(adapt({ name: 'average' })).rejects.toThrow('a name of its own')
  await expect(adapt({ unit: 'syllable' })).rejects.toThrow('keeps the units')
  await expect(adapt({ adaptFrom: undefined })).rejects.toThrow('--adapt-from')
  const known = await adapt({ speaker: ['one'], folds: 2 })
  expect([known.seenInTraining, known.warnings[0].reason]).toEqual([2, expect.stringContaining('flatters')])

  expect(await adapt({ folds: 2 })).toMatchObject({
    ...{ f0Leaves: average.f0Leaves, recordings: 2, seenInTraining: 0 },
    settings: { unit: 'phone', adaptFrom: 'average', speakers: ['two'], ...small },
  })
  await bench.ask('models.remove', { name: 'average' })
  await bench.ask('project.export', { what: 'model', name: 'adapted', out: bench.scratch.path('out') })
  const imported = await bench.ask('models.import', { name: 'back', file: bench.scratch.path('out', 'model.json') })
  expect(imported).toMatchObject({ recordings: 4, seenInTraining: 4 })
})
