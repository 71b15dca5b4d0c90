import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { encodeWav } from '../../../audio/encode-wav.ts'
import { ELAN, EMU } from '../../../formats/labels/testing/samples.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const reasons = (notes) => Object.fromEntries(notes.map(({ path, reason }) => [basename(path), reason]))

async function labelsBySpeaker() {
  const { recordings } = await bench.ask('corpus.overview')
  const rows = recordings.map(async ({ id, name, speaker }) => {
    const { tiers } = await bench.ask('recording.get', { recording: id })
    return [`${speaker}/${name}`, tiers.flatMap(({ items }) => items.flatMap(({ text }) => text || [])).join(' ')]
  })
  return Object.fromEntries(await Promise.all(rows))
}

const entry = (path, label) => `"*/${path}.lab"\n0 3000000 ${label}\n.\n`
it.each([
  ['all.mlf', `#!MLF!#\n${entry('m1/a', 'y')}${entry('f1/a', 'x')}${entry('CAFE\u0301', 'z')}${entry('lost', 'w')}`],
  ['all.csv', 'file;speaker;start;end;label\na;m1;0;0,3;y\na;F1;0;0,3;x\nCAFE\u0301;;0;0,3;z\nlost;;0;1;w'],
  ['all.tsv', 'file\tstart\tend\tlabel\nm1/a.wav\t0\t.3\ty\nf1/a.wav\t0\t.3\tx\nCAFE\u0301\t0\t.3\tz\nlost\t0\t1\tw'],
])('gives each part of %s to its recording, and reports the rest', async (name, content) => {
  for (const path of ['f1/a', 'm1/a', 'm1/caf\u00e9']) bench.scratch.vowel(`c/${path}.wav`)
  bench.scratch.write(`c/${name}`, content)
  const { skipped } = await bench.import(['c'])
  expect(await labelsBySpeaker()).toEqual({ 'f1/a': 'x', 'm1/a': 'y', 'm1/caf\u00e9': 'z' })
  expect(reasons(skipped)).toEqual({ [name]: '1 of its 4 parts is left out: lost (no readable audio is named lost)' })
})

it('pairs by a second extension, by EMU’s ending, and by the audio that a file names', async () => {
  for (const name of ['a', 'b', 'my talk']) bench.scratch.vowel(`c/${name}.wav`)
  bench.scratch.write('c/a.wav.TextGrid', textGrid({ words: ['hi'] }))
  bench.scratch.write('c/b_annot.json', EMU)
  bench.scratch.write('c/session.eaf', ELAN.replace('one.wav', 'My%20Talk.wav'))
  expect(await bench.import(['c'])).toMatchObject({ imported: 3, skipped: [], unlabelled: [] })
})

it('times TIMIT by its audio, and tells labels in .txt from transcripts, notes and F0', async () => {
  bench.scratch.write('c/SA1.WAV', encodeWav(new Float32Array(8000).fill(0.1), 8000))
  bench.scratch.write('c/SA1.PHN', '0 2000 h#\n2000 4000 sh\n4000 8000 iy\n')
  bench.scratch.write('c/SA1.WRD', '2000 8000 she\n')
  bench.scratch.write('c/SA1.TXT', '0 8000 She.\n')
  const texts = {
    audacity: '0,1\t0,3\tmusic\n',
    transcript: '10 20 people came to the talk\n',
    README: 'About\n\nThe columns are start, end\n',
    frames: '0.01\t120.5\n0.02\t121\n0.03\t122\n',
  }
  for (const [name, text] of Object.entries(texts)) {
    bench.scratch.vowel(`c/${name}.wav`)
    bench.scratch.write(`c/${name}.txt`, text)
  }
  bench.scratch.write('c/SA1.f0.csv', 'time_s,f0_hz\n0.005,100\n')
  bench.scratch.write('c/SA1.PitchTier', 'File type = "ooTextFile"\nObject class = "PitchTier"\n0 1 1 0.5 100')
  const f0 = expect.stringContaining('import-f0')
  const other = expect.stringContaining('neither audio nor labels')
  expect(reasons((await bench.import(['c'])).skipped)).toEqual({
    ...{ 'SA1.f0.csv': f0, 'SA1.PitchTier': f0, 'frames.txt': f0 },
    'README.txt': other,
  })
  expect((await labelsBySpeaker())['c/transcript']).toBe('10 20 people came to the talk')
  const { tiers } = await bench.recording('SA1')
  expect(tiers.map(({ role }) => role)).toEqual(['phone', 'phrase', 'word'])
  expect(tiers[0].items.map(({ end }) => end)).toEqual([0.25, 0.5, 1])
  expect((await labelsBySpeaker())['c/audacity']).toBe('music')
})

it('follows a table of speakers, but lets it overrule the project only when asked to', async () => {
  for (const name of ['a', 'b']) bench.scratch.vowel(`c/${name}.wav`)
  const speakers = async () =>
    (await bench.ask('project.info')).speakers.map(({ name, recordings, floorHz }) => [name, recordings, floorHz])
  bench.scratch.write('c/speakers.csv', 'speaker,file,floor,ceiling\nf1,A.wav,120,400\nm1,b,300,70\nm1,gone,,')
  const { warnings } = await bench.import(['c'])
  expect(warnings.map(({ reason }) => reason).sort()).toEqual([
    expect.stringContaining('line 3: a range needs'),
    'line 4: no recording is named gone',
  ])
  const first = await speakers()
  expect(first).toEqual([['f1', 1, 120], expect.arrayContaining(['m1', 1])])

  bench.scratch.write('c/speakers.csv', 'speaker,file,floor,ceiling\nf1,a,130,400\nf1,b,130,400')
  expect((await bench.import(['c'])).warnings).toHaveLength(2)
  expect((await bench.import(['c/speakers.csv'], { preview: true })).speakerUpdates).toMatchObject([
    { speaker: 'f1', moved: { name: 'b', from: 'm1' } },
    { speaker: 'f1', range: { floorHz: 130, ceilingHz: 400 } },
  ])
  expect(await speakers()).toEqual(first)
  await bench.import(['c/speakers.csv'])
  expect(await speakers()).toEqual([['f1', 2, 130]])
})

it('shows a guessed encoding with a sample, and takes a choice for one file', async () => {
  const [a, b] = ['a', 'b'].map((name) => {
    bench.scratch.vowel(`c/${name}.wav`)
    return bench.scratch.write(`c/${name}.TextGrid`, Buffer.from(textGrid({ words: ['caf\xe8'] }), 'latin1'))
  })
  const refused = await bench.import(['c'], { preview: true, fileEncoding: [`${b}=utf-8`] })
  expect(refused.encodings).toEqual([
    { path: a, encoding: 'windows-1252', text: 'cafè' },
    { path: b, encoding: 'utf-8', text: null },
  ])
  await bench.import(['c'], { fileEncoding: [`${b}=windows-1250`] })
  expect(await labelsBySpeaker()).toEqual({ 'c/a': 'cafè', 'c/b': 'cafč' })
})
