import { readFileSync, rmSync } from 'node:fs'
import { afterEach, describe, expect, it } from 'vitest'
import { acceptDrafts } from '../methods/annotation/edits/item-edits.ts'
import { REVISIONS } from '../project/staleness.ts'
import { releasedProject } from '../testing/released-project.ts'
import { studyOf } from '../testing/study.ts'
import { workbench } from '../testing/workbench.ts'

const bench = workbench()
const study = studyOf(bench)
const SMALL = { unit: 'prosodic', minimumCount: 2, iterations: 1, mdlFactor: 0.3 } as const
const out = (name = 'out') => bench.scratch.path(name)
const reasons = ({ warnings = [] }) => warnings.map(({ reason }) => reason)
const FIRST_REVISIONS = { ...REVISIONS }
afterEach(() => void Object.assign(REVISIONS, FIRST_REVISIONS))

describe('after its audio is replaced, a recording gives the new F0', () => {
  async function replaceAudio() {
    for (const name of ['a', 'b']) bench.scratch.vowel(`s/${name}.wav`, name === 'a' ? 140 : 150)
    await bench.import(['s'])
    await bench.ask('corpus.analyse')
    await bench.ask('edit.correct', { recording: 'a', operation: 'unvoice', start: 0.1, end: 0.15 })
    await bench.ask('skeleton.fit')
    for (const name of ['a', 'b']) bench.scratch.vowel(`s/${name}.wav`, name === 'a' ? 170 : 180)
    await bench.ask('audio.accept', { speaker: ['s'] })
  }
  const middleOf = (path) => Number(/^0\.300,([\d.]+)/m.exec(readFileSync(path, 'utf8'))[1])
  const stretch = { recording: 'a', start: 0.25, end: 0.35 }

  it.each(
    Object.entries({
      'export f0': async () => middleOf((await study.exportTo('out', 'f0', { recordings: ['a'] }))[0]),
      measure: async () => (await bench.ask('recording.measure', stretch)).f0.meanHz,
      'the editor': async () => {
        expect((await bench.recording('a')).hasStaleF0).toBe(false)
        return (await bench.ask('recording.contour', { ...stretch, columns: 10 })).f0Hz[5]
      },
      'export skeleton': async () => {
        await study.exportTo('out', 'skeleton', { recordings: ['a'] })
        return JSON.parse(readFileSync(`${out()}/skeleton.json`, 'utf8')).recordings[0].peaks[0].hz
      },
      skeleton: async () => {
        await bench.ask('skeleton.fit', { recordings: ['a'] })
        return (await bench.ask('skeleton.get', { recording: 'a' })).skeleton.peaks[0].hz
      },
      render: async () => {
        const { files } = await bench.ask('sound.export', {
          what: 'corrected',
          hum: true,
          recordings: ['a'],
          out: out(),
        })
        return middleOf((await bench.ask('files.track', { audio: files, out: out('again') })).tracks[0].path)
      },
    }),
  )('in %s, and the others wait until they are needed', async (_, hertz) => {
    await replaceAudio()
    expect(await hertz()).toBeCloseTo(170, -1)
    expect((await bench.ask('corpus.overview')).recordings.map((row) => row.analysis)).toEqual(['current', 'stale'])
    expect((await bench.ask('recording.measure', { recording: 'a', start: 0.11, end: 0.14 })).voicedFrames).toBe(0)
  })

  it('or says that it cannot', async () => {
    await replaceAudio()
    rmSync(bench.scratch.path('s/a.wav'))
    const exported = await bench.ask('project.export', { what: 'f0', out: out() })
    expect(exported.warnings).toEqual([
      { path: bench.scratch.path('s/a.wav'), reason: expect.stringMatching(/^is stale, .*the audio is missing/) },
    ])
    expect((await bench.recording('a')).hasStaleF0).toBe(true)
  })
})

describe('a stale inventory or model set', () => {
  async function learnAndTrain() {
    bench.project = releasedProject(bench.scratch, 1)
    await bench.ask('classes.learn', { name: 'shapes', method: 'refined', classes: 2 })
    await bench.ask('models.train', { name: 'tones', ...SMALL })
  }
  const states = async () => [
    (await bench.ask('classes.list')).at(-1).stale,
    (await bench.ask('models.list')).at(-1).stale,
  ]

  it('says so wherever it is used, and not before', async () => {
    await learnAndTrain()
    let turn = 0
    const uses = () => [
      ['inventory', 'classes.table', { against: 'speaker' }],
      ['inventory', 'labels.fromClasses', { tier: `classes ${++turn}` }],
      ['inventory', 'classes.chart', { names: ['shapes'], out: out() }],
      ['inventory', 'project.export', { what: 'inventory', out: out() }],
      ['inventory', 'sound.export', { what: 'classes', recordings: ['synthetic-mizu'], out: out() }],
      ['inventory', 'listening.build', { design: 'ab', conditions: ['original', 'classes:shapes'], items: 1 }],
      ['model set', 'sound.export', { what: 'generated', recordings: ['synthetic-mizu'], out: out('generated') }],
      ['model set', 'models.phrases', {}],
      ['model set', 'models.apply', { from: 'tones', name: 'applied' }],
    ]
    const staleNotes = async (call, input) => reasons(await bench.ask(call, input)).filter((it) => /is stale/.test(it))
    for (const [, call, input] of uses()) expect(await staleNotes(call, input), call).toEqual([])
    await bench.ask('edit.correct', { recording: 'synthetic-heya', operation: 'octave-up', start: 0.3, end: 0.5 })
    for (const [kind, call, input] of uses())
      expect(await staleNotes(call, input), call).toEqual([expect.stringMatching(`^the ${kind} "\\w+" is stale`)])
    const { sources } = await bench.ask('listening.sources')
    const isStale = Object.fromEntries(sources.map(({ code, stale }) => [code, stale]))
    expect(isStale).toMatchObject({ original: false, 'hum:classes:shapes': true, 'generated:tones': true })
  })

  it('is current when made again, however stale the F0 was', async () => {
    await learnAndTrain()
    const [{ name: speaker }] = (await bench.ask('project.info')).speakers
    await bench.ask('speaker.range', { speaker, floor: 80, ceiling: 400 })
    expect(await states()).toEqual([true, true])
    expect(await bench.ask('classes.learn', { name: 'shapes', classes: 2 })).toMatchObject({ stale: false })
    expect(await states()).toEqual([false, true])
  })

  it('comes of a new revision of its method, as do stale syllables and skeletons', async () => {
    await learnAndTrain()
    await bench.ask('skeleton.fit')
    REVISIONS.classes++
    expect(await states()).toEqual([true, false])
    REVISIONS.models++
    REVISIONS.skeleton++
    expect(await states()).toEqual([true, true])
    expect(await bench.ask('project.info')).toMatchObject({ staleAnalyses: 0, skeletons: { stale: 6 } })
    expect((await bench.ask('skeleton.table', { keepStale: true })).missing.stale).toBe(6)
    expect((await bench.ask('skeleton.table')).missing.stale).toBe(0)
    REVISIONS.syllables++
    expect((await bench.ask('project.info')).staleAnalyses).toBe(6)
  })

  it('comes of accepting drafts', async () => {
    await study.drafted()
    expect(await bench.ask('models.train', { name: 'tones', ...SMALL })).toMatchObject({ stale: false })
    await study.edit('synthetic-mizu', acceptDrafts(await study.tier('synthetic-mizu', 'tone'), 0, 0.5))
    expect(await bench.ask('models.list')).toMatchObject([{ stale: true }])
  })
})

it('keeps that a normalisation was automatic, beside the one that was applied', async () => {
  await bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })
  const learn = async (more) => (await bench.ask('classes.learn', { name: 'a', classes: 2, ...more })).settings
  expect(await learn({ speaker: ['one'] })).toMatchObject({ normalise: 'none', automaticNormalise: true })
  expect(await learn({ speaker: ['one'], normalise: 'none' })).not.toHaveProperty('automaticNormalise')
})

it('trains a series as one job, and keeps what came before a failure', async () => {
  const project = (bench.project = releasedProject(bench.scratch, 1))
  const trainings = ['first', 'second', 'third'].map((name) => ({ ...SMALL, project, name }))
  const turns = new Set()
  const stop = bench.backend.subscribe(({ job }) => job?.turn && turns.add(job.turn.place))
  const { trained, failed } = await bench.ask('models.trainSeries', {
    trainings: trainings.with(1, { ...trainings[1], speaker: ['nobody'] }),
  })
  stop()
  expect([trained.map(({ name }) => name), [...turns]]).toEqual([['first'], [1, 2]])
  expect(failed).toEqual({ name: 'second', cause: expect.stringContaining('no speaker "nobody"') })
  await bench.ask('models.trainSeries', { trainings })
  expect((await bench.ask('models.list')).map(({ name }) => name)).toEqual(['first', 'second', 'third'])
})
