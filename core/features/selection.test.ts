import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { workbench } from '../testing/workbench.ts'
import { CALLS } from './index.ts'

const bench = workbench()
const twoSpeakers = () => bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })
const namesIn = (rows) => [...new Set(rows.map((row) => row.recording ?? basename(row).split('.')[0]))].sort()

it('gives every command that takes several recordings the same four fields', () => {
  const fields = Object.entries(CALLS).flatMap(([name, { command, input }]) => {
    const has = ['recordings', 'speaker', 'corpus', 'attribute'].filter((field) => field in input.shape)
    const isSelection = has.includes('recordings') || input.shape.speaker?.safeParse(['a']).success
    return command && isSelection && has.length < 4 ? name : []
  })
  // Its speaker is the one whom the recordings are given to.
  expect(fields).toEqual(['speaker.assign'])
})

it.each([
  [{ speaker: ['two'] }, ['ru_0005', 'ru_0011']],
  [{ recordings: ['ru_0001', 'two/ru_0011'] }, ['ru_0001', 'ru_0011']],
  [{ corpus: 'c', speaker: ['one'], recordings: ['ru_0004'] }, ['ru_0004']],
])('reads %j alike in searches, exports, skeletons, classes, models and listening tests', async (chosen, names) => {
  await twoSpeakers()
  const out = bench.scratch.path('out')
  expect(namesIn((await bench.ask('labels.find', { ...chosen, query: 'phone=pau' })).hits)).toEqual(names)
  expect(namesIn((await bench.ask('project.export', { ...chosen, what: 'f0', out })).files)).toEqual(names)
  await bench.ask('skeleton.fit', chosen)
  expect(namesIn((await bench.ask('skeleton.table')).recordings)).toEqual(names)
  expect((await bench.ask('models.readiness', chosen)).recordings).toBe(names.length)
  await bench.ask('classes.learn', { ...chosen, name: 'some', classes: 1 })
  expect((await bench.ask('labels.fromClasses')).recordings).toBe(names.length)
  const test = { design: 'similarity', conditions: ['original'], tier: 'phone', label: ['aa'], shortest: 0.1 } as const
  const built = await bench.ask('listening.build', { ...chosen, ...test, items: 500 })
  const { hits } = await bench.ask('labels.find', { ...chosen, query: 'phone=aa' })
  expect(built.items).toBe(hits.filter(({ start, end }) => end - start >= 0.1).length)
})

it('makes a result stale only by the recordings that it chose', async () => {
  await twoSpeakers()
  await bench.ask('classes.learn', { name: 'some', classes: 1, recordings: ['ru_0001'] })
  for (const recording of ['ru_0004', 'ru_0001']) {
    await bench.ask('edit.correct', { recording, operation: 'octave-up', start: 1, end: 2 })
    expect(await bench.ask('classes.list')).toMatchObject([{ stale: recording === 'ru_0001' }])
  }
})

it('refuses a name that is not among the chosen', async () => {
  await twoSpeakers()
  const find = (chosen) => bench.ask('labels.find', { query: 'pau', ...chosen })
  await expect(find({ speaker: ['three'] })).rejects.toThrow('no speaker "three". Choose from: one, two.')
  await expect(find({ speaker: ['two'], recordings: ['ru_0001'] })).rejects.toThrow('no recording "ru_0001"')
})
