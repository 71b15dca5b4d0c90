import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { textGrid } from '../../testing/scratch.ts'
import { TAKE_SECONDS, takeOf, wavOf } from '../../testing/two-speakers.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
type Voice = 'low' | 'high'
const NAMES = { low: 'lo', high: 'hi' }

async function record(pathOf: (voice: Voice, take: number) => string, takes = [0, 1, 2, 3, 4, 5], voices?: Voice[]) {
  for (const voice of voices ?? (['low', 'high'] as const))
    for (const take of takes) bench.scratch.write(`${pathOf(voice, take)}.wav`, wavOf(await takeOf(voice, take)))
}

async function speakers() {
  const overview = await bench.ask('corpus.overview')
  return Object.fromEntries(overview.speakers.map(({ name, recordings }) => [name, recordings]))
}

describe('an import', () => {
  test('reads the speaker from the field that parts the voices, and later files alike, under new names too', async () => {
    await record((voice, take) => `c/task${take % 2}/${take}_${NAMES[voice]}`)
    const { pathTable } = await bench.ask('corpus.preview', { paths: [bench.scratch.path('c')] })
    expect(pathTable?.columns.map(({ use }) => use)).toEqual([null, null, null, 'speaker'])
    const { speakerReadings } = await bench.import(['c'])
    expect(speakerReadings).toMatchObject([{ from: 'path', decidedBy: 'voices', pattern: '*_{speaker}' }])
    await bench.ask('speaker.rename', { speaker: 'lo', name: 'P1' })
    await record((voice, take) => `c/task2/${take}_${NAMES[voice]}`, [6])
    await bench.import(['c/task2'])
    expect(await speakers()).toEqual({ P1: 7, hi: 7 })
  })

  test('joins the sessions of one voice, unless the user says otherwise', async () => {
    await record((_, take) => `c/day${take % 2}/${take}`, [0, 1, 2, 3, 4, 5, 6, 7], ['low'])
    const named = await bench.import(['c'], { names: '{speaker}/*', preview: true })
    expect(named.speakers.map(({ name }) => name)).toEqual(['day0', 'day1'])
    await bench.import(['c'])
    expect(await speakers()).toEqual({ c: 8 })
  })

  test('knows the speakers of a task that comes later', async () => {
    await record((voice, take) => `c/task${take % 2}/${NAMES[voice]}/${take}`)
    await bench.import(['c/task0'])
    await bench.import(['c/task1'])
    expect(await speakers()).toEqual({ lo: 6, hi: 6 })
  })

  test('reads the speaker from the names of tiers', async () => {
    await record((voice, take) => {
      const path = `c/${2 * take + Number(voice === 'low')}`
      bench.scratch.write(`${path}.TextGrid`, textGrid({ [NAMES[voice]]: ['a'], notes: [''] }, TAKE_SECONDS))
      return path
    })
    await bench.import(['c'])
    expect(await speakers()).toEqual({ lo: 6, hi: 6 })
  })
})

describe('a speaker of two voices', () => {
  const numbered = (voice: Voice, take: number): string => `c/${2 * take + Number(voice === 'low')}`

  test('is normalised apart, is split in one step of undo, and gains later files by voice', async () => {
    await record(numbered, [0, 1, 2, 3, 4, 5, 6, 7])
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    const { warnings } = await bench.ask('classes.learn', { name: 'a', classes: 2 })
    expect(warnings[0].reason).toMatch(/^the speaker c holds two voices, around 1[012]\d and 1[789]\d Hz/)
    await bench.ask('project.export', { what: 'inventory', out: bench.scratch.path('out') })
    const units = readFileSync(bench.scratch.path('out/contours.jsonl'), 'utf8')
    const offsets = new Map(
      units
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line) as { recording: string; offsetCents: number })
        .map(({ recording, offsetCents }) => [recording, offsetCents]),
    )
    expect(new Set(offsets.values()).size).toBe(2)
    expect((offsets.get('0') ?? 0) - (offsets.get('1') ?? 0)).toBeGreaterThan(700)

    const [{ range: high }, { range: low }] = [await bench.recording('0'), await bench.recording('1')]
    expect([Number(high?.floorHz) > Number(low?.floorHz), Number(high?.ceilingHz) > Number(low?.ceilingHz)]).toEqual([
      true,
      true,
    ])
    await bench.ask('skeleton.fit', { recordings: ['0', '1'] })
    await bench.ask('project.export', { what: 'skeleton', out: bench.scratch.path('out'), recordings: ['0', '1'] })
    const { recordings } = JSON.parse(readFileSync(bench.scratch.path('out/skeleton.json'), 'utf8'))
    expect(recordings[0].registerHz[1] / recordings[1].registerHz[1]).toBeGreaterThan(1.3)

    const kept = await bench.ask('speaker.splitVoices', { speaker: 'c', keep: true })
    expect(kept.speakers[0].twoVoices).toBeNull()
    await bench.ask('speaker.splitVoices', { speaker: 'c', high: 'F1' })
    expect(await speakers()).toEqual({ 'c low': 8, F1: 8 })
    await bench.ask('edit.undo')
    expect((await bench.ask('corpus.overview')).speakers).toMatchObject([{ name: 'c', twoVoices: null }])
    await bench.ask('edit.redo')
    await record(numbered, [8])
    await bench.import(['c'])
    expect(await speakers()).toEqual({ 'c low': 9, F1: 9 })
  })

  test('in one recording is split into turns', async () => {
    const pause = new Float32Array(8000)
    const turns = await Promise.all([...Array(16).keys()].map((at) => takeOf(at % 4 < 2 ? 'low' : 'high', at)))
    bench.scratch.write('c/talk.wav', wavOf(...turns.flatMap((turn) => [turn, pause])))
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    await bench.ask('speaker.splitVoices', { speaker: 'c' })
    const { recordings } = await bench.ask('corpus.overview')
    expect(recordings.map(({ speaker }) => speaker)).toEqual(['c high', 'c low'])
    for (const { id, speaker } of recordings) {
      const { tiers } = await bench.ask('recording.get', { recording: id })
      const own = tiers.find(({ role }) => role === 'turn')?.items.filter(({ text }) => text) ?? []
      const rounds = own.map(({ start, end }) => Math.floor((start + end) / 2 / 6))
      expect([...new Set(rounds)]).toEqual(speaker === 'c low' ? [0, 2, 4, 6] : [1, 3, 5, 7])
    }
    await bench.ask('edit.undo')
    expect((await bench.ask('corpus.overview')).speakers).toMatchObject([{ twoVoices: { sharedRecordings: 1 } }])
  })
})
