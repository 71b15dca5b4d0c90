import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { relative } from 'node:path'
import { expect, it } from 'vitest'
import { pitchBody, pitchText, ssff } from '../../../formats/testing/pitch-samples.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const level = (hz: number) => Array<number>(30).fill(hz)
const notes = (list) =>
  list.map(
    ({ path, reason }) => `${relative(bench.scratch.root, path)}: ${reason.replace(`${bench.scratch.root}/`, '')}`,
  )

/** The first recording's F0 and voicing at 0.2 s, 0.3 s and 0.5 s. */
async function probe() {
  const { files } = await bench.ask('project.export', { what: 'f0', out: bench.scratch.path('out') })
  const rows = readFileSync(files[0], 'utf8').split('\n')
  return [41, 61, 101]
    .map((row) => rows[row].split(',').slice(1, 3).map(Number))
    .map(([hz, voiced]) => voiced * Math.round(hz))
}

it('uses imported F0 under corrections, through any analysis, until it is dropped', async () => {
  const { scratch } = bench
  scratch.vowel('c/a.wav', 150)
  const original = scratch.write('f0/a.f0.csv', pitchText(level(222)))
  await bench.import(['c'])
  const paths = [scratch.path('f0')]
  expect(await bench.ask('corpus.importF0', { paths })).toMatchObject({ imported: 1, skipped: [], failed: [] })
  await bench.ask('edit.correct', { recording: 'a', operation: 'octave-up', start: 0.28, end: 0.32 })
  await bench.ask('speaker.range', { speaker: 'c', floor: 80, ceiling: 300 })
  expect(await bench.ask('corpus.analyse', { score: 'published' })).toMatchObject({ analysed: 0 })
  expect(await probe()).toEqual([222, 444, 0])
  expect(await bench.ask('project.info')).toMatchObject({
    staleAnalyses: 0,
    importedF0: [{ name: 'a', path: original, format: 'Pitch', voicing: 'file' }],
  })
  expect(await bench.ask('corpus.importF0', { paths })).toMatchObject({ imported: 0, known: 1 })

  expect(await bench.ask('corpus.dropF0')).toEqual({ dropped: 1, failed: [] })
  expect(await probe()).toEqual([150, 444, 150])
  symlinkSync(paths[0], scratch.path('link'), 'junction')
  const { blocked } = await bench.ask('project.export', { what: 'f0', out: scratch.path('link') })
  expect(blocked?.[0].reason).toContain('F0 was imported from')

  rmSync(scratch.path('c/a.wav'))
  expect(notes((await bench.ask('corpus.importF0', { paths })).failed)).toEqual([
    expect.stringMatching(/audio is missing/),
  ])
})

it('pairs by stem, folder and object name, and accounts for every file', async () => {
  const { scratch } = bench
  for (const name of ['f1/a', 'm1/a', 'm1/b', 'm1/c', 'm1/d']) scratch.vowel(`c/${name}.wav`)
  await bench.import(['c'])
  scratch.write('f0/f1/A.f0', ssff(level(200), 'SPARC'))
  scratch.write('f0/f1/a.fms', ssff(level(200), 'SPARC', 'bw'))
  scratch.write('f0/m1/a.Pitch', pitchText(level(100)))
  scratch.write('f0/m1/a.csv', 'time,f0\n0.1,100\n')
  scratch.write('f0/a.Pitch', pitchText(level(100)))
  scratch.write('f0/d.csv', 'time,f0\n100,100\n')
  const members = `"Pitch 1" "b" ${pitchBody(level(99), 3)} "PitchTier" "c" 0 0.6 1 0.3 99 "PitchTier" "z" 0 1 0`
  const file = scratch.write('f0/all.Collection', `"ooTextFile" "Collection" 3 ${members}`)
  const { pairs, skipped, warnings } = await bench.ask('corpus.previewF0', { paths: [scratch.path('f0')] })
  expect(pairs.map(({ speaker, name, format }) => `${speaker}/${name} ${format}`).sort()).toEqual([
    ...['f1/a SSFF', 'm1/a Pitch', 'm1/b Pitch', 'm1/c PitchTier'],
  ])
  expect(notes(skipped)).toEqual([
    expect.stringContaining('f0/a.Pitch: fits several recordings equally'),
    'f0/all.Collection: PitchTier "z": no recording is named z',
    expect.stringContaining('f0/d.csv: it starts at 100.00 s, but the audio ends at 0.60 s'),
    expect.stringContaining('f0/f1/a.fms: line 5: this SSFF track has no column F0'),
    'f0/m1/a.csv: a takes the Pitch in f0/m1/a.Pitch',
  ])
  expect(notes(warnings)).toEqual(['f0/all.Collection: Pitch "b": it runs to 3.00 s, but the audio ends at 0.60 s'])
  const chosen = await bench.ask('corpus.previewF0', { paths: [scratch.path('f0/a.Pitch')], speaker: 'f1' })
  expect(chosen.pairs).toMatchObject([{ speaker: 'f1' }])

  expect(await bench.ask('files.inspect', { file })).toMatchObject({
    kind: 'pitch',
    contours: [{ name: 'b', frames: 30 }, { points: [{ time: 0.3, hz: 99 }] }, { points: [] }],
  })
  const made = await bench.ask('files.resynthesise', {
    audio: scratch.path('c/m1/b.wav'),
    f0: file,
    out: scratch.path('b.wav'),
  })
  expect(made.warnings[0].reason).toBe('of its 3 contours, the Pitch "b" was used')
})
