import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()

it('learns a mapping from shared sentences, to export, draw and hear', async () => {
  await bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005'] })
  // Another byte makes a copy another recording.
  const [wav, labels] = ['flac', 'lab'].map((type) => readFileSync(bench.scratch.path(`c/one/ru_0001.${type}`)))
  bench.scratch.write('d/three/ru_0001.flac', Buffer.concat([wav, Buffer.alloc(2)]))
  bench.scratch.write('d/three/ru_0001.lab', labels)
  await bench.import(['d'], { speaker: 'three' })
  await bench.ask('corpus.analyse')
  for (const name of ['one', 'two', 'three']) await bench.ask('classes.learn', { name, speaker: [name], classes: 3 })

  await expect(bench.ask('classes.learnMapping', { from: 'one', to: 'two' })).rejects.toThrow('"two" have 0')
  const learnt = await bench.ask('classes.learnMapping', { from: 'one', to: 'three', out: bench.scratch.path('out') })
  const [mapping, units] = learnt.files.slice(0, 2).map((file) => readFileSync(file, 'utf8').trim().split(/\r?\n/))
  expect(mapping).toHaveLength(1 + 3 * 4)
  const paired = units
    .slice(1)
    .map((line) => line.split(','))
    .filter((cells) => cells[8] !== '')
  expect(paired.map((cells) => cells.slice(8, 10))).toEqual(paired.map((cells) => [cells[0], cells[2]]))
  expect([paired.length, learnt.sentences]).toEqual([learnt.pairs, 1])
  expect(learnt.scores[0].correlation).toBeGreaterThan(0.3)

  const { sources } = await bench.ask('listening.sources', { recording: 'ru_0004' })
  const { source } = sources.find(({ code }) => code === 'classes:one:to=three:learnt')
  expect(sources.map(({ code }) => code)).not.toContain('classes:one:to=two:learnt')
  const stretch = { recording: 'ru_0004', start: 0, end: 3, name: 'one', mappedTo: 'three' }
  const lineOf = async (learnt) => (await bench.ask('classes.contour', { ...stretch, learnt })).f0Hz
  expect(await lineOf(true)).not.toEqual(await lineOf(false))
  expect((await bench.ask('sound.render', { ...stretch, source })).samples.length).toBeGreaterThan(16000)
})
