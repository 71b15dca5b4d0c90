import { rmSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { workbench } from '../../../testing/workbench.ts'
import { gridOf, syntheticTalk, writeAudio, writeXwavesFiles, xmlOf } from './testing/csj-tree.ts'

const bench = workbench()
const notesOn = (notes, name) => notes.filter(({ path }) => basename(path) === name).map(({ reason }) => reason)

it('takes a synthetic CSJ tree through import, analysis, checking and training', async () => {
  const { scratch } = bench
  const [talk, dialogue] = [await syntheticTalk(6), await syntheticTalk(2)]
  writeAudio(scratch, 'csj/A00M0001/A00M0001', talk)
  scratch.write('csj/A00M0001/A00M0001.xml', xmlOf(talk, '7'))
  scratch.write('csj/A00M0001/PLABEL/A00M0001.TextGrid', gridOf(talk))
  writeXwavesFiles(scratch, 'csj/A00M0001/PLABEL/A00M0001', talk)
  scratch.write('csj/PLABEL/TextGrid/A00M0001.TextGrid', gridOf(talk))
  writeAudio(scratch, 'csj/D00F0002/D00F0002', dialogue, true)
  scratch.write('csj/D00F0002/D00F0002.xml', xmlOf(dialogue, '8', true))
  writeXwavesFiles(scratch, 'csj/PLABEL/Xwaves/D00F0002', dialogue)

  const report = await bench.import(['csj'])
  expect(report).toMatchObject({ imported: 2, unlabelled: [] })
  expect(report.speakers).toMatchObject(['7', '8'].map((name) => ({ name, phoneSet: 'japanese' })))
  expect(notesOn(report.skipped, 'A00M0001.tone')).toEqual(['repeats tone of A00M0001.TextGrid'])
  expect(notesOn(report.warnings, 'A00M0001.xml').join()).toContain('it adds only TRN')
  expect(notesOn(report.skipped, 'D00F0002-L.wav')).toEqual(['one side of a dialogue; D00F0002.wav is used'])
  expect(notesOn(report.warnings, 'D00F0002.wav')).toEqual(['channel 2 of the dialogue is used, which its XML labels'])

  const { tiers } = await bench.recording('A00M0001')
  expect(tiers.map(({ name, role, vocabulary }) => [name, role, vocabulary]).slice(0, 7)).toEqual([
    ['word', 'word', null],
    ['seg', 'phone', 'x-jtobi-segments'],
    ['break', 'break', 'x-jtobi-breaks'],
    ['tone', 'tone', 'x-jtobi-tones'],
    ['prm', 'prominence', 'x-jtobi-prominence'],
    ['misc', 'misc', 'x-jtobi-misc'],
    ['TRN', 'phrase', null],
  ])
  expect(tiers[1].items.filter(({ text }) => /^\w,\w$/.test(text)).length).toBeGreaterThan(0)
  for (const options of [{}, { refresh: true }])
    expect(await bench.import(['csj'], options)).toMatchObject({ imported: 0, known: 2, updates: [] })

  expect(await bench.ask('corpus.analyse')).toMatchObject({ analysed: 2, failed: [] })
  expect(await bench.ask('labels.check')).toMatchObject({ checked: 2, problems: [] })
  const train = (name) => bench.ask('models.train', { name, unit: 'prosodic', iterations: 1 })
  const masked = await train('masked')
  const unmasked = xmlOf(talk, '7').replace(' TagMaskStart="1"', '')
  scratch.write('csj/A00M0001/A00M0001.xml', unmasked)
  await bench.import(['csj/A00M0001'], { refresh: true })
  expect((await train('whole')).counts?.trained).toBeGreaterThan(masked.counts?.trained)
})

it('takes the channel or mono file of a dialogue without XML that is loud under its labels', async () => {
  const talk = await syntheticTalk(1)
  writeAudio(bench.scratch, 'csj/D00F0002', talk, true)
  writeAudio(bench.scratch, 'csj/A00M0001', talk)
  bench.scratch.write('csj/D00F0002.TextGrid', gridOf(talk))
  const preview = (channel?: number) => bench.ask('corpus.preview', { paths: [bench.scratch.path('csj')], channel })
  const warningsFor = async (channel?: number) => notesOn((await preview(channel)).warnings, 'D00F0002.wav').join()
  expect(await warningsFor()).toMatch(/^channel 2 .* under the labels$/)
  expect(await warningsFor(1)).toMatch(/channel 1 .* no XML says.*silent/)
  expect(await warningsFor(2)).toMatch(/^channel 2 .* usually channel 2$/)
  rmSync(bench.scratch.path('csj/D00F0002.wav'))
  expect((await preview()).pairs.map(({ name, labels }) => [name, labels.length])).toEqual([
    ['A00M0001', 0],
    ['D00F0002-R', 1],
  ])
})
