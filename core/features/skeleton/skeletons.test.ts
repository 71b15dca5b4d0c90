import { readFileSync } from 'node:fs'
import { afterEach, expect, it, vi } from 'vitest'
import { addTiers } from '../../methods/annotation/edits/tier-edits.ts'
import { WorkerPool } from '../../runtime/worker-pool.ts'
import { changedPeaks } from '../../methods/skeleton/peak-changes.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const [recording, other] = ['ru_0001', 'ru_0002']
const get = (name = recording) => bench.ask('skeleton.get', { recording: name })
const peaksNow = async () => (await get()).skeleton?.peaks ?? []
const fitted = async (input = {}) => (await bench.ask('skeleton.fit', input)).fitted
const edit = (changes, name = recording) => bench.ask('edit.labels', { recording: name, description: 'Edit', changes })
const handPeak = (time, hz = 170) => ({
  ...{ time, hz, checked: true },
  rise: { time: time - 0.1, hz: 110 },
  fall: { time: time + 0.1, hz: 110 },
})

const analysed = (...names) => bench.analysedSpeech({ m1: names })

async function raisePeak(index) {
  const peaks = await peaksNow()
  const raised = { ...peaks[index], hz: peaks[index].hz + 20, checked: true, fitted: undefined }
  await edit(changedPeaks(peaks, peaks.with(index, raised)))
  return raised
}

afterEach(() => vi.restoreAllMocks())

it('fits what is missing or stale, and remembers each recording’s detail', async () => {
  await analysed(recording, other)
  const { register, ...before } = await get()
  expect(before).toMatchObject({ skeleton: null, stale: false, detail: 0, errors: null })
  const first = await bench.ask('skeleton.fit')
  expect(first).toMatchObject({ fitted: 2, recordings: 2, warnings: [] })
  expect(first.errors.recovered.per100Hz).toBeLessThan(3)
  expect(await bench.ask('skeleton.fit')).toEqual({ ...first, fitted: 0 })

  const many = await peaksNow()
  expect(await fitted({ recordings: [recording], detail: -4 })).toBe(1)
  expect((await peaksNow()).length).toBeLessThan(many.length)

  await bench.ask('edit.correct', { recording, operation: 'octave-up', start: 0, end: 2 })
  expect((await bench.ask('project.info')).skeletons).toMatchObject({ recordings: 2, stale: 1 })
  expect(await bench.ask('skeleton.fit')).toMatchObject({
    fitted: 1,
    warnings: [{ reason: expect.stringContaining('outside the register') }],
  })
  expect(await get()).toMatchObject({ register, detail: -4, stale: false })

  const { tiers, seconds } = await bench.recording(other)
  const tones = { name: 'tone', type: 'point', role: 'tone', items: [{ start: 1, end: 1, text: 'H*' }] }
  await edit(addTiers(tiers, [tones], seconds), other)
  expect(await get(other)).toMatchObject({ stale: true, detail: 0 })
  await bench.ask('edit.undo', { recording: other })
  expect((await get(other)).stale).toBe(false)

  const { speakers } = await bench.ask('speaker.register', { speaker: 'm1', estimate: true })
  expect(speakers[0].register.topHz).toBeGreaterThan(register.topHz)
  expect((await get(other)).stale).toBe(true)
})

it('keeps checked peaks through a refit, and undoes refits and hand edits in turn', async () => {
  await analysed(recording)
  await fitted()
  const original = await get()
  const raised = await raisePeak(2)
  const edited = await get()
  await bench.ask('speaker.register', { speaker: 'm1', bottom: 50, top: 400 })
  await fitted({ detail: -3 })
  const refitted = await get()
  expect(refitted).toMatchObject({ register: { bottomHz: 50, topHz: 400 }, stale: false })
  expect(refitted.skeleton.peaks).toContainEqual(raised)

  await bench.ask('edit.undo', { recording })
  expect(await get()).toEqual({ ...edited, stale: true })
  expect((await bench.ask('edit.undo', { recording })).changes).toMatchObject([
    { kind: 'peaks', before: [{ hz: raised.hz }] },
  ])
  expect(await get()).toEqual({ ...original, stale: true })
  await bench.ask('edit.redo')
  await bench.ask('edit.redo')
  expect(await get()).toEqual(refitted)
  await bench.ask('edit.restore', { recording, to: 0 })
  expect((await get()).skeleton).toEqual(original.skeleton)
})

it('keeps a peak that is edited while the fit runs', async () => {
  await analysed(recording)
  await fitted()
  let raised
  vi.spyOn(WorkerPool.prototype, 'run').mockImplementationOnce(async function (...task) {
    raised = await raisePeak(1)
    return this.run(...task)
  })
  expect(await fitted({ detail: -2 })).toBe(1)
  expect(await peaksNow()).toContainEqual(raised)
})

it('starts a skeleton from a hand-made peak, fits round it, and refuses what is no skeleton', async () => {
  await analysed(recording)
  const peak = handPeak(1)
  const add = (after, before = []) => edit([{ kind: 'peaks', from: 0, to: 999, before, after }])
  await expect(add([peak, peak])).rejects.toThrow('a time of its own')
  await expect(add([{ ...peak, time: 2 }])).rejects.toThrow('between its valleys')
  await expect(add([handPeak(1, 0)])).rejects.toThrow('above 0 Hz')
  await expect(add([handPeak(500)])).rejects.toThrow('outside the recording')
  await add([peak])
  await expect(add([handPeak(2)])).rejects.toThrow('changed by another window')
  expect(await get()).toMatchObject({ skeleton: { peaks: [peak] }, stale: true })

  await fitted()
  expect(await peaksNow()).toContainEqual(peak)
  expect((await peaksNow()).length).toBeGreaterThan(5)
  await bench.ask('edit.undo')
  await bench.ask('edit.undo')
  expect((await get()).skeleton).toBeNull()
})

it('warns of silence and of a missing analysis, can be cancelled, and exports the rest', async () => {
  bench.scratch.vowel('f1/a.wav', 150)
  bench.scratch.write('f1/a.TextGrid', textGrid({ syllable: ['=ma'], word: ['a, b'] }))
  bench.scratch.vowel('f2/silent.wav', 0)
  await bench.import(['f1', 'f2'])
  await bench.ask('corpus.analyse')
  bench.scratch.vowel('f1/late.wav', 160)
  await bench.import(['f1'])
  const out = bench.scratch.path('out')
  const exported = () => bench.ask('project.export', { what: 'skeleton', out })
  await expect(exported()).rejects.toThrow('no skeleton to export')
  bench.cancelAt('Finding each speaker’s register')
  await expect(fitted()).rejects.toThrow('fit again to carry on')

  expect((await bench.ask('skeleton.fit')).warnings.map(({ reason }) => reason)).toEqual([
    'has not been analysed yet',
    'has no voiced speech, so no peaks were found',
  ])
  expect(await exported()).toMatchObject({ skipped: [{ reason: 'has no skeleton yet' }], warnings: [] })
  const read = (path) => readFileSync(`${out}/${path}`, 'utf8')
  const { skeleton } = await get('a')
  expect(JSON.parse(read('skeleton.json')).recordings).toMatchObject([
    { name: 'a', registerHz: [skeleton.register.bottomHz, skeleton.register.topHz], peaks: skeleton.peaks },
    { name: 'silent', peaks: [], errors: { recovered: null } },
  ])
  expect(read('peaks.csv').split('\n')[1]).toMatch(/^a,f1,1,.*,0,'=ma,0,0.6,"a, b",0,0.6$/)
  for (const folder of ['recovered', 'fitted']) {
    const [time, hz, voiced] = read(`${folder}/a.f0.csv`).split('\n')[61].split(',').map(Number)
    expect([time, Math.abs(hz - 150) < 3, voiced]).toEqual([0.3, true, 1])
  }
  await bench.ask('speaker.register', { speaker: 'f1', bottom: 80, top: 300 })
  expect((await exported()).warnings).toEqual([])
  expect((await bench.ask('project.info')).skeletons.stale).toBe(0)
})
