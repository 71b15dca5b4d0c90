/** Slips that anyone makes, each of which must get a message that says what happened. */
import { existsSync, renameSync } from 'node:fs'
import { expect, it } from 'vitest'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

it('says that an open project was moved, begins no other in its place, and goes on once it is back', async () => {
  bench.scratch.vowel('c/a.wav')
  await bench.import(['c'])
  const elsewhere = bench.scratch.path('elsewhere.tonewright')
  renameSync(bench.project, elsewhere)
  await expect(bench.ask('corpus.overview')).rejects.toThrow('moved, renamed or deleted while it was open')
  await expect(bench.import(['c'])).rejects.toThrow('moved, renamed or deleted while it was open')
  expect(existsSync(bench.project)).toBe(false)
  renameSync(elsewhere, bench.project)
  expect((await bench.ask('corpus.overview')).recordings).toHaveLength(1)
})

it('refuses a name of spaces', async () => {
  for (const name of ['', ' 　', ' .tonewright'])
    await expect(bench.ask('project.create', { project: `${bench.scratch.root}/${name}` })).rejects.toThrow(
      'spaces alone',
    )
  await expect(bench.import(['c'], { speaker: ' ' })).rejects.toThrow('spaces alone')
})

it.each([
  ['classes.import', 'an exported inventory.json'],
  ['models.import', 'an exported model.json'],
  ['vocabulary.add', 'a vocabulary file'],
])('says what %s wanted when it is given another file', async (call, kind) => {
  const sound = bench.scratch.vowel('c/a.wav')
  await bench.import(['c'])
  bench.scratch.write('other.json', '{ "items": [] }')
  await expect(bench.ask(call, { file: sound, name: 'x' })).rejects.toThrow(`a.wav: this is not ${kind}`)
  await expect(bench.ask(call, { file: bench.scratch.path('other.json'), name: 'x' })).rejects.toThrow(`to be ${kind}`)
})
