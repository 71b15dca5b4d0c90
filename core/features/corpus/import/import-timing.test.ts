/** Labels whose times or names are not simply those of their audio. */
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { openAudio } from '../../../audio/audio-file.ts'
import { BARE, ID3_V1, MONO } from '../../../audio/testing/mp3-files.ts'
import { ELAN } from '../../../formats/labels/testing/samples.ts'
import { read, sketch } from '../../../formats/labels/testing/outline.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { exportTo, refresh } = studyOf(bench)
const reasons = (notes) => Object.fromEntries(notes.map(({ path, reason }) => [basename(path), reason]))
const labelsOf = async (name) =>
  sketch({
    tiers: (await bench.recording(name)).tiers.map((tier) => ({
      ...tier,
      items: tier.items.filter(({ text }) => text),
    })),
  })

it('pairs labels whose name has an aligner’s suffix, and never with another recording', async () => {
  const { scratch } = bench
  for (const name of ['a', 'b', 'c', 'd', 'e_words']) scratch.vowel(`c/${name}.wav`)
  scratch.write('c/a-palign.TextGrid', textGrid({ words: ['hi'] }))
  scratch.write('c/b_maus_checked.TextGrid', textGrid({ words: ['ho'] }))
  scratch.write('c/c_tones.TextGrid', textGrid({ words: ['no'] }, 0.3))
  for (const name of ['d-2', 'd_words']) scratch.write(`c/${name}.TextGrid`, textGrid({ words: ['no'] }))
  const { skipped } = await bench.import(['c'])
  expect([await labelsOf('a'), await labelsOf('b')]).toEqual([{ words: '0-0.6 hi' }, { words: '0-0.6 ho' }])
  expect(reasons(skipped)).toEqual({
    'c_tones.TextGrid': expect.stringContaining('of another recording'),
    'd-2.TextGrid': 'no readable audio is named d-2',
    'd_words.TextGrid': 'no readable audio is named d_words',
  })
})

it('takes a transcript once, in the form that says most', async () => {
  const { scratch } = bench
  scratch.vowel('c/a.wav')
  const words = [{ start: 0.1, end: 0.3, word: ' Good' }]
  scratch.write('c/a.json', JSON.stringify({ segments: [{ start: 0.1, end: 0.5, text: ' Good day.', words }] }))
  scratch.write('c/a.tsv', 'start\tend\ttext\n100\t500\tGood day.')
  expect(reasons((await bench.import(['c'])).skipped)).toEqual({ 'a.tsv': 'the same transcript as a.json' })
  scratch.write('later/a.en.srt', '1\n00:00:00,100 --> 00:00:00,500\nGood\nday.')
  expect(reasons((await bench.import(['later'])).skipped)).toEqual({ 'a.en.srt': expect.stringContaining('already') })
  await bench.import(['c'])
  expect((await bench.recording('a')).tiers.map(({ name, role }) => [name, role])).toEqual([
    ['transcript', null],
    ['words', 'word'],
  ])
})

it('applies the offset that ELAN has for the very sound, and exports true times', async () => {
  bench.scratch.vowel('c/b.wav', 150, 4)
  const media =
    '<MEDIA_DESCRIPTOR MEDIA_URL="a.wav" TIME_ORIGIN="100"/><MEDIA_DESCRIPTOR MEDIA_URL="b.wav" TIME_ORIGIN="700"/>'
  bench.scratch.write('c/session.eaf', ELAN.replace(/<MEDIA_DESCRIPTOR.*?\/>/, media))
  await bench.import(['c'])
  const [file] = await exportTo('out', 'elan')
  expect([(await labelsOf('b')).gloss, sketch(read(readFileSync(file))).gloss]).toEqual([
    '3.2-3.7 PL',
    expect.stringContaining('3.2-3.7 PL'),
  ])
})

it('gives an MP3’s TextGrid Praat’s times, and takes it back as it was, with or without its manifest', async () => {
  const { scratch } = bench
  scratch.write('c/a.mp3', MONO)
  scratch.write('c/a.TextGrid', textGrid({ notes: ['x', 'y'] }, 160_001 / 44_100))
  await bench.import(['c'])
  const before = await labelsOf('a')
  expect(before.notes).toMatch(/^0-1\.81407/)
  const [file] = await exportTo('out')
  expect(read(readFileSync(file)).tiers[0].items[1].start).toBeCloseTo((80_000.5 + 1632) / 44_100, 9)
  expect((await refresh('out')).updates).toEqual([])
  rmSync(scratch.path('out/tonewright-manifest.json'))
  expect((await refresh('out')).updates).toEqual([])
  expect(await labelsOf('a')).toEqual(before)
})

const hasPraat = spawnSync('praat', ['--version']).status === 0

it.skipIf(!hasPraat)('puts what Praat marked on an MP3 at the same place in the sound', async () => {
  const files = { header: MONO, bare: BARE, tagged: Buffer.concat([MONO, ID3_V1]) }
  const script = Object.entries(files).map(
    ([name, bytes]) => `Read from file: "${bench.scratch.write(`c/${name}.mp3`, bytes)}"
      value = Get value at sample number: 1, 50001
      To TextGrid: "mark", "mark"
      Insert point: 1, 50000 / 44100, fixed$(value, 6)
      Save as text file: "c/${name}.TextGrid"`,
  )
  execFileSync('praat', ['--run', '--no-pref-files', bench.scratch.write('mark.praat', script.join('\n'))], {
    stdio: 'pipe',
  })
  await bench.import(['c'])
  for (const name of Object.keys(files)) {
    const [{ start, text }] = (await bench.recording(name)).tiers[0].items
    const audio = await openAudio(bench.scratch.path(`c/${name}.mp3`))
    const [value] = await audio.channel(0).read(Math.round(start * 44_100), 1)
    await audio.close()
    expect([start, value]).toEqual([expect.not.closeTo(50_000 / 44_100, 4), expect.closeTo(Number(text), 3)])
  }
})
