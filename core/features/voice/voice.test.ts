import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import mixture from '../../../resources/weights/movement-mixture.json' with { type: 'json' }
import { withAudio } from '../../audio/audio-file.ts'
import { hasHtsEngine, runHtsEngine } from '../../formats/htsvoice/testing/hts-engine.ts'
import { f0Trajectory } from '../../methods/hsmm/generation/f0-trajectory.ts'
import { streamTrajectory } from '../../methods/hsmm/generation/stream-trajectory.ts'
import { leafFinder } from '../../methods/hsmm/trees/find-leaves.ts'
import { estimateRange, surveyPitch } from '../../methods/pitch/speaker-range.ts'
import { traceContour } from '../../methods/pitch/trace-contour.ts'
import { releasedProject } from '../../testing/released-project.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const SMALL = { minimumCount: 2, iterations: 1, mdlFactor: 0.3 }
const trainVoice = (settings = {}) =>
  bench.ask('models.train', { name: 'voice', unit: 'phone', spectrum: true, ...SMALL, ...settings })
const path = (name: string) => bench.scratch.path(name)
const read = (name: string) => readFileSync(path(name), 'utf8')
const rowsOf = (name: string, separator: string) =>
  read(name)
    .trim()
    .split('\n')
    .map((row) => row.split(separator))
const reasons = (notes) => notes.map(({ reason }) => reason).join('\n')
const speak = (out: string, input = {}) => bench.ask('voice.speak', { out: path(out), ...input })
const isSame = (...names: string[]) => readFileSync(path(names[0])).equals(readFileSync(path(names[1])))
const rmsGap = (a, b) => Math.sqrt(a.reduce((sum, value, at) => sum + (value - b[at]) ** 2, 0) / a.length)

const AME = 'synthetic-ame'
const AUDIO = 'resources/demo/japanese-synthetic'

const openJapanese = () => (bench.project = releasedProject(bench.scratch, 1))

it('trains a voice that keeps its streams through export, import and a lost recording', async () => {
  openJapanese()
  await expect(trainVoice({ unit: 'prosodic' })).rejects.toThrow('a whole voice needs phone units')
  const { voice } = await trainVoice()
  const trees = await Promise.all(
    [1, 2, 3, 4, 5].map((state) => bench.ask('models.tree', { stream: 'spectrum', state })),
  )
  expect(trees.reduce((sum, { entries }) => sum + entries[0].leaves, 0)).toBe(voice.spectrumLeaves)

  await bench.ask('project.export', { what: 'model', out: path('out') })
  expect(JSON.parse(read('out/report.json'))).not.toHaveProperty('melCepstralDistortionDb')
  expect(read('out/trees/aperiodicity-state-3.txt')).toContain('noise by band')
  const back = await bench.ask('models.import', { name: 'back', file: path('out/model.json') })
  expect(back).toMatchObject({ voice, settings: { spectrum: true } })

  const file = JSON.parse(read('out/model.json'))
  file.model.voice.spectrum.trees[1].leaves[0].means.pop()
  const damaged = bench.scratch.write('damaged.json', JSON.stringify(file))
  await expect(bench.ask('models.import', { name: 'bad', file: damaged })).rejects.toThrow(/spectrum.*there must be 75/)

  const drawn = (await speak('drawn', { name: 'voice', recordings: [AME], draw: true })).files.filter((file) =>
    file.endsWith('.svg'),
  )
  expect(drawn).toEqual([path(`drawn/${AME}-voice.svg`), path(`drawn/${AME}-original.svg`)])
  expect(read(`drawn/${AME}-voice.svg`)).toMatch(/<image .*data-contour.*data-tier="phone"/)

  const pictureOf = async (recording) => (await bench.ask('voice.preview', { recording })).original.picture
  expect(await pictureOf(AME)).toBeDefined()
  bench.scratch.vowel(`${AUDIO}/${AME}.wav`)
  expect(await pictureOf(AME)).toBeUndefined()
  rmSync(path(`${AUDIO}/${AME}.wav`))
  const applied = await bench.ask('models.apply', { from: 'voice', name: 'applied' })
  expect(reasons(applied.warnings)).toMatch(/^left out of the distortion: the audio is missing/)
  expect(applied.voice.melCepstralDistortionDb).not.toBe(voice.melCepstralDistortionDb)
  expect(await pictureOf(AME)).toBeUndefined()
})

it('speaks recordings and label files, and spares what it reads', async () => {
  openJapanese()
  await bench.ask('models.train', { name: 'tones', unit: 'prosodic', ...SMALL })
  await expect(speak('none')).rejects.toThrow('"tones" models F0 alone')
  await trainVoice()
  const one = { recordings: [AME] }
  const { spoken } = await speak('plain')
  const { seconds } = await bench.recording(AME)
  expect(spoken).toHaveLength(6)
  expect(await withAudio(path(`plain/${AME}.wav`), 0, async (it) => it.samples / it.sampleRate)).toBeCloseTo(seconds, 1)
  await speak('again', one)
  await speak('seed', { ...one, seed: 2 })
  await speak('flat', { ...one, globalVariance: 'off' })
  const asPlain = (out: string, extension: string) => isSame(`plain/${AME}.${extension}`, `${out}/${AME}.${extension}`)
  expect(['again', 'seed', 'flat'].map((out) => [asPlain(out, 'wav'), asPlain(out, 'f0.csv')])).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ])
  expect((await speak('figure-2', { ...one, f0From: 'tones' })).spoken).toMatchObject([{ timing: 'predicted' }])
  await speak('borrowed', { ...one, f0From: 'tones', timing: 'annotated' })
  expect([asPlain('borrowed', 'lab'), asPlain('borrowed', 'f0.csv')]).toEqual([true, false])

  // The labels as spoken give the same speech without the project's tiers, with their times or without.
  await speak('predicted', { ...one, durations: 'predicted' })
  const lines = rowsOf(`plain/${AME}.lab`, ' ')
  bench.scratch.write('labels/timed.lab', read(`plain/${AME}.lab`))
  bench.scratch.write('labels/untimed.lab', `\ufeff${lines.map(([, , label]) => label).join('\r\n')}`)
  bench.scratch.write('labels/phones.lab', 'sil\na\nth\na\nsil\n')
  bench.scratch.write('labels/prose.lab', 'It rains.\n')
  const files = await speak('files', { labels: [path('labels')] })
  expect(isSame('files/timed.f0.csv', `plain/${AME}.f0.csv`)).toBe(true)
  expect(isSame('files/untimed.wav', `predicted/${AME}.wav`)).toBe(true)
  expect(asPlain('predicted', 'lab')).toBe(false)
  expect(reasons(files.warnings)).toMatch(/never met: th$/)
  expect(files.failed).toMatchObject([{ path: path('labels/prose.lab'), reason: expect.stringContaining('line 1') }])

  await bench.ask('corpus.importF0', { paths: [path(`again/${AME}.f0.csv`)] })
  const keptBy = async (folder: string, more: object): Promise<string[] | undefined> =>
    (await speak(folder, { ...more, replace: true })).blocked?.map((file) => file.path)
  expect(await keptBy('again', { ...one, durations: 'predicted' })).toEqual([path(`again/${AME}.f0.csv`)])
  symlinkSync(path(AUDIO), path('link'))
  expect(await keptBy('link', one)).toEqual([path(`link/${AME}.wav`)])
  expect(await keptBy('labels', { labels: [path('labels')] })).toEqual([
    path('labels/phones.lab'),
    path('labels/untimed.lab'),
  ])
})

it('warns of several speakers and of narrow-band audio', async () => {
  bench.scratch.vowel('low/a.wav', 110)
  const narrow = readFileSync(bench.scratch.vowel('high/b.wav', 400, 0.3))
  narrow.writeUInt32LE(8000, 24)
  narrow.writeUInt32LE(16_000, 28)
  bench.scratch.write('high/b.wav', narrow)
  for (const stem of ['low/a', 'high/b']) bench.scratch.write(`${stem}.TextGrid`, textGrid({ phones: ['', 'a', ''] }))
  await bench.import(['low', 'high'])
  await bench.ask('corpus.analyse')
  expect(reasons((await trainVoice()).warnings)).toMatch(/average of 2 speakers.*\n1 of 2 .* silence above 4 kHz/)
})

describe.skipIf(!hasHtsEngine() && !process.env.CI)('hts_engine', () => {
  it.each(['msd', 'gtd'])('generates from an exported %s voice of real speech what we do', async (voicing) => {
    bench.scratch.speech('russian', 'ru_0018')
    // Letters outside ASCII stand in labels and questions as they are.
    bench.scratch.write('russian/ru_0018.lab', read('russian/ru_0018.lab').replace(/ (?!pau)([a-z]+)$/gm, ' ア$1ɲ'))
    await bench.import(['russian'])
    await bench.ask('corpus.analyse')
    await trainVoice({ voicing, unvoiced: 'random', name: 'a/b' })
    const { files, warnings } = await bench.ask('project.export', { what: 'voice', out: path('out') })
    expect(files).toEqual([path('out/a_b.htsvoice'), path('out/labels/ru_0018.lab')])
    expect(reasons(warnings)).toContain(voicing === 'gtd' ? 'shared Gaussian' : 'one voicing weight')
    expect(read('out/a_b.htsvoice')).toMatch(/^QS .*ア\w+ɲ/m)

    // The engine rounds states' lengths in its own way, so ours are generated with those that it chose.
    const engine = runHtsEngine(files[0], files[1], path('engine'))
    const { model } = await bench.ask('models.parameters', { recording: 'ru_0018' })
    const labels = rowsOf('out/labels/ru_0018.lab', ' ').map(([, , label]) => label)
    let reached = 0
    const states = engine.stateFrames.map((frames, at) => {
      const label = labels[Math.floor(at / 5)]
      const leafIn = ({ trees }) => leafFinder(model.questions, label)(trees[at % 5])
      return { first: (reached += frames) - frames, frames, isPause: /-(sil|pau)\+/.test(label), leafIn }
    })
    const { spectrum, globalVariance } = model.voice
    const { f0Hz, voiced } = f0Trajectory(model, states, 'voiced', 0, globalVariance.f0)
    const voicedOnly = (values) => values.filter((_, frame) => voiced[frame])
    const gapsOf = ({ logF0, melCepstra }, variance?) => [
      rmsGap(voicedOnly(logF0), voicedOnly(f0Trajectory(model, states, 'voiced', 0, variance?.f0).f0Hz).map(Math.log)),
      rmsGap(melCepstra, streamTrajectory(spectrum, states, variance?.spectrum)),
    ]
    expect(Array.from(engine.logF0, (value) => Number(value > 0))).toEqual([...voiced])
    const bytes = readFileSync(files[0], 'latin1').replace(/(USE_GV\[\w+\]):1/g, '$1:0')
    const plain = bench.scratch.write('plain.htsvoice', Buffer.from(bytes, 'latin1'))
    const plainGaps = gapsOf(runHtsEngine(plain, files[1], path('plain')))
    expect(Math.max(...plainGaps)).toBeLessThan(1e-5)
    // The two climb towards the global variance by steps of their own.
    const [withVariance, without] = [gapsOf(engine, globalVariance), gapsOf(engine)]
    withVariance.forEach((gap, stream) => expect(gap).toBeLessThan(without[stream] / 3))

    // Its sound has that F0 too. A voice of one sentence is so uneven that a track would bridge its faint stretches.
    const traced = await withAudio(path('engine.wav'), 0, async (signal) =>
      traceContour(signal, estimateRange([await surveyPitch(signal)]), 'blended', mixture),
    )
    const isNear = voicedOnly(f0Hz.map((hz, frame) => Number(Math.abs(Math.log2(traced.f0Hz[frame] / hz)) < 1 / 12)))
    expect(isNear.filter(Boolean).length / isNear.length).toBeGreaterThan(0.85)
  })
})
