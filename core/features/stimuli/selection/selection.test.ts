import { readFileSync, rmSync } from 'node:fs'
import { expect, it } from 'vitest'
import { withAudio } from '../../../audio/audio-file.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
// The second speaker's first file has the name and the sound of the first speaker's.
const SPEAKERS = { m1: ['ru_0001', 'ru_0002', 'ru_0003'], m2: ['ru_0001', 'ru_0004'] }

function rowsOf(file: string) {
  const [head, ...rows] = readFileSync(bench.scratch.path(file), 'utf8').trim().split(/\r?\n/)
  return rows.map((row) => Object.fromEntries(row.split(',').map((cell, at) => [head.split(',')[at], cell])))
}

it('joins a sentence from the same speaker’s other recordings, and says where each unit lies', async () => {
  await bench.analysedSpeech(SPEAKERS)
  const input = { recordings: ['m1/ru_0001'], target: 'skeleton', out: bench.scratch.path('out') }
  const result = await bench.ask('selection.join', input)
  expect(result).toMatchObject({ recordings: 1, skipped: [] })
  expect(Object.keys(rowsOf('out/selection.csv')[0]).join()).toBe('recording,start_s,label,from_recording,from_start_s')
  const rows = rowsOf('out/units.csv')
  expect(new Set(rows.map((row) => row.recording))).toEqual(new Set(['m1/ru_0001']))
  expect(new Set(rows.map((row) => row.from_recording))).toEqual(new Set(['ru_0002', 'ru_0003']))
  // Syllables where the others have them, and else phones.
  expect(new Set(rows.map(({ label }) => label.includes(' ')))).toEqual(new Set([true, false]))
  const hasStandIns = rows.some((row) => row.label !== row.from_label)
  expect(result.warnings.some(({ reason }) => reason.includes('stand in'))).toBe(hasStandIns)

  const excerpt = (file, time) =>
    withAudio(bench.scratch.path(file), 0, (signal) => signal.read(Math.round((+time + 0.02) * signal.sampleRate), 80))
  for (const row of rows.filter((it) => it.from_end_s - it.from_start_s > 0.05)) {
    const source = await excerpt(`c/m1/${row.from_recording}.flac`, row.from_start_s)
    expect(await excerpt('out/m1/ru_0001.wav', row.joined_start_s)).toEqual(source)
  }
})

it('does without a recording whose audio is gone, and says when none is left', async () => {
  await bench.analysedSpeech(SPEAKERS)
  const preview = () => bench.ask('selection.preview', { recording: 'ru_0002', start: 0, end: 3, target: 'original' })
  rmSync(bench.scratch.path('c/m1/ru_0003.flac'))
  const { units, warnings } = await preview()
  expect(new Set(units.map(({ from }) => from.recording))).toEqual(new Set(['ru_0001']))
  expect(warnings[0].path).toContain('ru_0003')
  rmSync(bench.scratch.path('c/m1/ru_0001.flac'))
  await expect(preview()).rejects.toThrow('m1 has no other recording')
})

it('refuses syllables that do not say what was said', async () => {
  for (const hz of [120, 150]) bench.scratch.vowel(`c/${hz}.wav`, hz)
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const joining = bench.ask('selection.join', { target: 'fitted', out: bench.scratch.path('out') })
  await expect(joining).rejects.toThrow('have no labels')
})

it('compares the targets, each of which comes nearer the original F0 than none does', async () => {
  await bench.analysedSpeech(SPEAKERS)
  const { scores, agreements } = await bench.ask('selection.compare', { speaker: ['m1'], tier: 'phone' })
  const [original, fitted, skeleton, none] = scores
  expect([original.targetRmsCents, none.target]).toEqual([0, null])
  for (const { rmsCents } of [original, fitted, skeleton]) expect(rmsCents).toBeLessThan(none.rmsCents)
  const [all, ...pairs] = agreements.toReversed().map(({ sameUnits }) => sameUnits)
  expect(all).toBeGreaterThan(0.5)
  expect(all).toBeLessThanOrEqual(Math.min(...pairs))
})

it('finds a stretch’s twin first, and never the stretch itself', async () => {
  await bench.analysedSpeech(SPEAKERS)
  const { tiers } = await bench.ask('recording.get', { recording: 'm1/ru_0001' })
  const syllables = tiers.find(({ role }) => role === 'syllable').items.filter(({ text }) => text)
  for (const count of [1, 3]) {
    const span = { start: syllables[1].start, end: syllables[count].end }
    const input = { recording: 'm1/ru_0001', ...span, normalise: 'unit', limit: 5 }
    const { hits, units } = await bench.ask('selection.findLike', input)
    expect([units, hits.length]).toEqual([count, 5])
    expect(hits[0]).toMatchObject({ speaker: 'm2', recording: 'ru_0001', ...span })
    // The two are tracked within different speakers’ ranges.
    expect(hits[0].semitones).toBeLessThan(0.3)
    const own = await bench.ask('selection.findLike', { ...input, speaker: ['m1'] })
    expect(
      own.hits.filter((hit) => hit.speaker !== 'm1' || (hit.recording === 'ru_0001' && hit.start === span.start)),
    ).toEqual([])
  }
  const silence = bench.ask('selection.findLike', { recording: 'ru_0002', start: 0, end: 0.01 })
  await expect(silence).rejects.toThrow('too little voiced speech')
})
