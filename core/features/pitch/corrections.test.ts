import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const recording = 1
const correct = (operation, start, end) => bench.ask('edit.correct', { recording, operation, start, end })

async function exported(...times) {
  const { files } = await bench.ask('project.export', { what: 'f0', out: bench.scratch.path('out') })
  const rows = readFileSync(files[0], 'utf8').split('\n')
  return times
    .map((time) => rows[1 + Math.round(time / 0.005)].split(','))
    .map(([, hz, , kind]) => `${Math.round(Number(hz))} ${kind}`)
}

it('corrects F0 for every export, keeps that through a new analysis, and restores', async () => {
  bench.scratch.vowel('f1/a.wav', 150, 1)
  await bench.import(['f1'])
  await expect(correct('octave-up', 0, 1)).rejects.toThrow('Analyse it first')
  await bench.ask('corpus.analyse')
  await correct('octave-up', 0.1, 0.2)
  await correct('unvoice', 0.2, 0.4)
  await bench.ask('edit.draw', {
    recording,
    stroke: [
      { time: 0.7, hz: 400 },
      { time: 0.5, hz: 100 },
    ],
  })
  expect(await exported(0.15, 0.3, 0.45, 0.6)).toEqual([
    '300 voiced',
    expect.stringMatching(/^21\d unvoiced/),
    '150 voiced',
    '200 voiced',
  ])

  await bench.ask('speaker.range', { speaker: 'f1', floor: 100, ceiling: 200 })
  expect((await bench.ask('corpus.analyse')).analysed).toBe(1)
  await correct('voice', 0.25, 0.35)
  expect(await exported(0.15, 0.3, 0.6)).toEqual(['300 voiced', expect.stringMatching(/^21\d voiced/), '200 voiced'])
  await correct('restore', 0, 1)
  expect(await exported(0.15, 0.3, 0.6)).toEqual(Array(3).fill('150 voiced'))
})

it('makes an inventory stale until the correction is undone, and is learnt from', async () => {
  bench.scratch.speech('c', 'ru_0001')
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const meanCents = async (name) => {
    await bench.ask('classes.learn', { name, classes: 1 })
    return (await bench.ask('classes.get', { name })).classes[0].meansCents[1]
  }
  const before = await meanCents('before')
  await correct('octave-up', 0, 20)
  expect(await meanCents('after')).toBeCloseTo(before + 1200, 0)
  expect(await bench.ask('classes.list')).toMatchObject([{ stale: true }, { stale: false }])
  await bench.ask('edit.undo')
  expect(await bench.ask('classes.list')).toMatchObject([{ stale: false }, { stale: true }])
})

it('keeps corrected frame classes, retrains on them, and can go back', async () => {
  bench.scratch.vowel('f1/a.wav', 150, 1)
  await bench.import(['f1'])
  await bench.ask('corpus.analyse')
  await expect(bench.ask('corpus.retrain')).rejects.toThrow('0 frames have a corrected class')
  await correct('mixed', 0.1, 0.9)
  await correct('silence', 0.95, 1)
  expect(await exported(0.5, 0.97)).toEqual(['150 mixed', expect.stringContaining('silence')])

  bench.scratch.vowel('f1/a.wav', 200, 1)
  await expect(bench.ask('corpus.retrain')).rejects.toThrow('the audio has changed')
  bench.scratch.vowel('f1/a.wav', 150, 1)
  expect((await bench.ask('corpus.retrain')).retrained).toMatchObject({ recordings: 1 })
  expect((await bench.ask('corpus.analyse')).analysed).toBe(1)
  await correct('restore', 0, 1)
  expect(await exported(0.5)).toEqual(['150 mixed'])
  await bench.ask('corpus.retrain', { reset: true })
  await bench.ask('corpus.analyse')
  expect(await exported(0.5)).toEqual(['150 voiced'])
})

it('remembers the choice of the published score', async () => {
  bench.scratch.vowel('f1/a.wav')
  await bench.import(['f1'])
  const analysed = async (input) => (await bench.ask('corpus.analyse', input)).analysed
  expect([await analysed({}), await analysed({ score: 'published' }), await analysed({})]).toEqual([1, 1, 0])
})

describe('a pin', () => {
  const pin = (time: number, hz: number): Promise<unknown> => bench.ask('edit.pin', { recording, time, hz })
  const draw = (start: number, end: number, hz: number): Promise<unknown> =>
    bench.ask('edit.draw', { recording, stroke: [start, end].map((time) => ({ time, hz })) })

  async function analysedVowel(): Promise<void> {
    bench.scratch.vowel('f1/a.wav', 150, 1)
    await bench.import(['f1'])
    await bench.ask('corpus.analyse')
  }

  it.each([
    ['a drawn line', () => draw(0.2, 0.4, 155)],
    ['an octave', () => correct('octave-up', 0.2, 0.4)],
    ['unvoicing', () => correct('unvoice', 0.2, 0.4)],
    ['a frame class', () => correct('mixed', 0.2, 0.4)],
  ])('stops short of %s', async (_, makeCorrection) => {
    await analysedVowel()
    await makeCorrection()
    const times = [0.21, 0.3, 0.39]
    const kinds = (rows: string[]): string[] => rows.map((row) => row.replace(/^\d+ unvoiced/, 'unvoiced'))
    const before = await exported(0.1, ...times)
    await pin(0.6, 75)
    expect(kinds(await exported(0.1, ...times))).toEqual(kinds(before))
    expect(await exported(0.45, 0.8)).toEqual(['75 voiced', '75 voiced'])
  })

  it('replaces the correction that it is placed on, and not one that joins it smoothly', async () => {
    await analysedVowel()
    await draw(0.2, 0.4, 77)
    await pin(0.1, 75)
    await pin(0.6, 75)
    await correct('restore', 0, 1)
    await bench.ask('edit.undo', { recording })
    await pin(0.7, 150)
    expect(await exported(0.1, 0.39, 0.45, 0.8)).toEqual(['75 voiced', '77 voiced', '150 voiced', '150 voiced'])
    await pin(0.3, 150)
    expect(await exported(0.19, 0.22, 0.38)).toEqual(['75 voiced', '150 voiced', '150 voiced'])
  })

  it('keeps the class of the frames that it is placed on, and fits into a gap of one frame', async () => {
    await analysedVowel()
    await correct('mixed', 0.6, 0.8)
    await pin(0.7, 75)
    await draw(0.2, 0.295, 160)
    await draw(0.305, 0.4, 160)
    await pin(0.3, 75)
    expect(await exported(0.295, 0.3, 0.305, 0.65)).toEqual(['160 voiced', '75 voiced', '160 voiced', '75 mixed'])
  })
})
