/** A project of each released format, made from the synthetic demo, must open whole. The files never change. */
import { cpSync } from 'node:fs'
import { expect, it } from 'vitest'
import { workbench } from '../api/testing/workbench.ts'
import { installedPath } from '../installation.ts'

const bench = workbench()

function open(format) {
  for (const path of ['core/store/fixtures', 'resources/demo/japanese-synthetic']) {
    cpSync(installedPath(path), bench.scratch.path(path), { recursive: true })
  }
  bench.project = bench.scratch.path(`core/store/fixtures/format-${format}.tonewright`)
}

it.each([1, 5])('opens format %d with its labels, corrections, history and inventories', async (format) => {
  open(format)
  const hits = async (query) => (await bench.ask('labels.find', { query })).total

  expect(await bench.ask('project.info')).toMatchObject({
    ...{ recordings: 6, analysed: 6, syllables: 56 },
    speakers: [{ floorHz: 70, ceilingHz: 400, rangeChosen: true }],
  })
  expect((await bench.ask('corpus.overview')).tracker).toEqual({
    score: 'published',
    classifierDigest: expect.any(String),
  })
  expect((await bench.ask('vocabulary.list')).own).toMatchObject([{ name: 'voice', labels: [{ text: 'creak' }] }])
  expect(await bench.recording('synthetic-ame')).toMatchObject({
    status: 'flagged',
    note: 'Synthetic speech.',
    audioFound: true,
  })
  const { corrected } = await bench.ask('recording.contour', {
    recording: 'synthetic-mizu',
    start: 0,
    end: 1,
    columns: 500,
  })
  expect(corrected.filter(Boolean)).toHaveLength(20)

  expect(await hits('tone=H-?')).toBeGreaterThan(0)
  expect(await hits('tree=fall')).toBeGreaterThan(0)
  await bench.ask('edit.restore', { recording: 'synthetic-ame', to: 0 })
  expect(await bench.recording('synthetic-ame')).toMatchObject({ status: 'todo', note: '' })

  expect(await bench.ask('classes.list')).toMatchObject([
    { name: 'tree', edits: ['Rename C1 to fall'], redo: 'Merge C2, C3', stability: [{ classes: 2 }, { classes: 3 }] },
    { name: 'applied', origin: 'tree', settings: { tier: 'mora' } },
  ])
  expect((await bench.ask('classes.edit', { name: 'tree', operation: 'redo' })).classes).toBe(2)
  expect((await bench.ask('classes.edit', { name: 'tree', operation: 'step', classes: 3 })).classes).toBe(3)
  expect(
    (await bench.ask('project.export', { what: 'inventory', name: 'tree', out: bench.scratch.path('out') })).skipped,
  ).toEqual([])
})

it('opens format 5 with its imported F0, model sets, voice, skeletons and listening test', async () => {
  open(5)
  expect(await bench.ask('project.info')).toMatchObject({
    speakers: [{ register: { bottomHz: 80, topHz: 400, chosen: true } }],
    importedF0: [{ name: 'synthetic-heya' }],
    modelSets: [
      { name: 'tones', f0Leaves: 54, stale: false, crossValidation: { folds: 2 } },
      { name: 'voice', f0Leaves: 10, stale: false },
    ],
    skeletons: { recordings: 6, stale: 0, peaks: 33 },
    listeningTests: [{ name: 'scripted', answers: 1 }],
  })
  expect((await bench.ask('project.verify')).findings).toEqual([])

  const isChecked = async () =>
    (await bench.ask('skeleton.get', { recording: 'synthetic-mizu' })).skeleton.peaks[0].checked
  expect(await isChecked()).toBe(true)
  await bench.ask('edit.undo', { recording: 'synthetic-mizu' })
  expect(await isChecked()).toBeUndefined()

  for (const [what, name] of [['model', 'tones'], ['voice', 'voice'], ['skeleton'], ['listening', 'scripted']]) {
    const { files, skipped } = await bench.ask('project.export', { what, name, out: bench.scratch.path(what) })
    expect([files.length > 0, skipped]).toEqual([true, []])
  }
})
