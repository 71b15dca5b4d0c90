import { readFileSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { withAudio } from '../../../audio/audio-file.ts'
import { encodeFaithfulWav, encodeWav } from '../../../audio/encode-wav.ts'
import { installedPath } from '../../../installation.ts'
import { acceptDrafts } from '../../../methods/annotation/edits/item-edits.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { tier, edit } = studyOf(bench)
const samplesOf = (path) => withAudio(path, 0, (signal) => signal.read(0, signal.samples))
const stretches = async () => (await tier('talk', 'speech')).items.filter(({ text }) => text)
const cut = (more = {}) => bench.ask('labels.cut', { out: bench.scratch.path('out'), ...more })

/** 1.2 s from the middle of a real sentence at each of the times, in 10 s of faint noise. */
async function talk(...times: number[]) {
  const speech = (await samplesOf(installedPath('resources', 'demo', 'russian', 'flac', 'ru_0001.flac'))).slice(
    16000,
    35200,
  )
  const samples = new Float32Array(160000).map((_, n) => 0.0005 * Math.sin(n * n))
  for (const time of times) samples.set(speech, time * 16000)
  bench.scratch.write('c/talk.wav', encodeWav(samples, 16000))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
}

it('drafts the stretches of speech, again only until a person has worked on them', async () => {
  await talk(1, 4, 5.5)
  expect(await bench.ask('labels.findSpeech')).toMatchObject({ recordings: 1, stretches: 2 })
  const found = await stretches()
  for (const [index, time] of [1, 2.2, 4, 6.7].entries()) {
    const edge = found.flatMap(({ start, end }) => [start, end])[index]
    expect(Math.abs(edge - time)).toBeLessThan(0.3)
    expect(index % 2 ? edge - time : time - edge).toBeGreaterThan(0)
  }
  expect(found[0]).toMatchObject({ draft: true, by: 'pause detection' })
  expect(await bench.ask('labels.findSpeech', { pause: 3 })).toMatchObject({ stretches: 1 })
  expect(await bench.ask('labels.findSpeech', { pause: 3, longest: 2 })).toMatchObject({ stretches: 3 })

  await edit('talk', acceptDrafts(await tier('talk', 'speech'), 0, 3))
  const before = await stretches()
  const { skipped } = await bench.ask('labels.findSpeech')
  expect(skipped[0].reason).toContain('a person’s labels')
  expect(await stretches()).toEqual(before)
})

it('cuts intervals sample for sample, with their labels, apart for speakers who share a file name', async () => {
  for (const [speaker, hz] of Object.entries({ anna: 210, boris: 110 })) {
    bench.scratch.vowel(`c/${speaker}/talk.wav`, hz)
    const grid = textGrid({ words: ['ma/ma?', '', '=pa'], phones: ['m', 'a', 'sil', 'sil', 'p', 'a'] })
    bench.scratch.write(`c/${speaker}/talk.TextGrid`, grid)
  }
  await bench.import(['c'])
  const { files, sounds } = await cut({ tier: 'word', margin: 0.05 })
  expect([sounds, files.length]).toEqual([4, 9])
  const last = bench.scratch.path('out/boris/talk_002_pa')
  expect(await samplesOf(`${last}.wav`)).toEqual((await samplesOf(bench.scratch.path('c/boris/talk.wav'))).slice(5600))
  const { tiers } = await bench.ask('files.inspect', { file: `${last}.TextGrid` })
  expect(tiers[1].items.map(({ start, text }) => `${start.toFixed(3)} ${text}`)).toEqual([
    '0.000 sil',
    '0.050 p',
    '0.150 a',
  ])
  expect(readFileSync(files[8], 'utf8')).toContain('anna/talk_001_ma-ma.wav,talk,anna,0,0.2,ma/ma?,0')

  const some = await cut({ tier: 'word', speaker: ['anna'], label: ['=pa'] })
  expect(some.files.map((path) => basename(path))).toEqual(['talk_002_pa.wav', 'talk_002_pa.TextGrid', 'intervals.csv'])
  await expect(cut()).rejects.toThrow('no interval of "speech" is chosen. The interval tiers are: words, phones.')

  await bench.ask('project.close')
  rmSync(bench.scratch.path('c/anna/talk.wav'))
  expect(await cut({ tier: 'word' })).toMatchObject({
    sounds: 2,
    failed: [{ reason: expect.stringContaining('missing') }],
  })
})

it('keeps all the bits of a quiet 24-bit recording', async () => {
  const samples = new Float32Array(9600).map((_, n) => ((n % 201) - 100) / 2 ** 23)
  bench.scratch.write('c/quiet.wav', encodeFaithfulWav(samples, 16000))
  bench.scratch.write('c/quiet.TextGrid', textGrid({ words: ['', 'ma'] }))
  await bench.import(['c'])
  expect(await samplesOf((await cut({ tier: 'word' })).files[0])).toEqual(samples.slice(4800))
})
