import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { beforeEach, expect, it } from 'vitest'
import { withAudio } from '../../../audio/audio-file.ts'
import { encodeWav } from '../../../audio/encode-wav.ts'
import { signalOf } from '../../../audio/signal.ts'
import { syntheticVoice } from '../../../methods/pitch/testing/synthetic-voice.ts'
import { trackPitch } from '../../../methods/pitch/track-pitch.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const RATE = 16_000
const bench = workbench()
const out = () => bench.scratch.path('out')
const stretch = { recording: 'low/a', start: 0.3, end: 0.7 }
const save = (input) => bench.ask('continuum.save', { ...stretch, out: out(), ...input })
const rows = () => parse<Record<string, never>>(readFileSync(`${out()}/steps.csv`), { columns: true, cast: true })
const samplesOf = (file) => withAudio(`${out()}/${file}`, 0, (signal) => signal.read(0, signal.samples))
const cents = (hz, otherHz) => Math.abs(1200 * Math.log2(hz / otherHz))
const hertzOf = async (samples) => (await trackPitch(signalOf(samples, RATE), { floorHz: 60, ceilingHz: 400 })).f0Hz

/** Synthetic: one speaker has a peak at 0.5 s and the other a valley, an octave higher, in files of one name. */
const hill = (time) => 2 ** (Math.exp(-(((time - 0.5) / 0.1) ** 2)) / 3)
beforeEach(async () => {
  const voices = { low: (time) => 110 * hill(time), high: (time) => 220 / hill(time) }
  for (const [speaker, hzAt] of Object.entries(voices)) {
    const voice = syntheticVoice(hzAt, 1)
    const peak = voice.reduce((most, value) => Math.max(most, Math.abs(value)))
    const samples = new Float32Array(1.5 * RATE).map((_, at) => (0.99 * (voice[at] ?? 0)) / peak)
    bench.scratch.write(`c/${speaker}/a.wav`, encodeWav(samples, RATE))
    await bench.import([`c/${speaker}`], { speaker })
  }
  await bench.ask('corpus.analyse')
})

it('writes a grid of steps that have their values, and replaces it whole with a shorter one', async () => {
  await save({ shiftMs: '-60,60', semitones: '−2,2', stretch: 1.5, at: 'peak', steps: '3,2' })
  expect(
    rows()
      .map((row) => `${row.shift_ms} ${row.semitones}`)
      .join(),
  ).toBe('-60 -2,-60 2,0 -2,0 2,60 -2,60 2')
  for (const row of rows()) {
    const samples = await samplesOf(row.file)
    expect(samples).toHaveLength(1.7 * RATE)
    expect(Math.abs(row.peak_s - 0.6 - row.shift_ms / 1000)).toBeLessThan(0.01)
    const wantedHz = 110 * 2 ** ((4 + row.semitones) / 12)
    expect(cents((await hertzOf(samples))[Math.round(200 * row.peak_s)], wantedHz)).toBeLessThan(25)
    expect(cents(row.peak_hz, wantedHz)).toBeLessThan(10)
  }
  await save({ stretch: '0.5,2', steps: 2 })
  expect(readdirSync(out()).filter((name) => !name.startsWith('.'))).toEqual(['01.wav', '02.wav', 'steps.csv'])
  expect(rows().map((row) => row.end_s)).toEqual([0.5, 1.1])
})

it('turns all steps down alike if one would clip, and plays what it saves', async () => {
  const input = { semitones: '0,12', steps: 3 }
  await save(input)
  const [first, last] = [await samplesOf('01.wav'), await samplesOf('03.wav')]
  expect(first.subarray(0, 0.2 * RATE)).toEqual(last.subarray(0, 0.2 * RATE))
  const { samples } = await bench.ask('continuum.step', { ...stretch, ...input, step: 3 })
  expect(cents((await hertzOf(samples))[100], (await hertzOf(last))[100])).toBeLessThan(1)
})

it('goes to another speaker’s contour in this speaker’s register, or to a file’s', async () => {
  const middles = async (to) =>
    (await bench.ask('continuum.preview', { ...stretch, to, steps: 3 })).steps.map(({ line }) => line.f0Hz[50])
  const [own, half, other] = await middles('high/a@0.3,0.7')
  expect(cents(own, 110 * hill(0.5))).toBeLessThan(10)
  expect(cents(other, 110 / hill(0.5))).toBeLessThan(30)
  expect(cents(half, Math.sqrt(own * other))).toBeLessThan(0.1)
  bench.scratch.write('flat.f0.csv', 'time_s,f0_hz\n0,90\n0.5,90\n1.5,90\n')
  expect((await middles(`file:${bench.scratch.path('flat.f0.csv')}`))[2]).toBeCloseTo(90, 2)
})

it('fits the voiced part of another stretch, or a class, to the voiced part of this one', async () => {
  // The voice ends at 1 s, so a shape spread over all of either stretch would have its peak elsewhere.
  const lastOf = async (input) =>
    (await bench.ask('continuum.preview', { ...stretch, steps: 2, ...input })).steps[1].line
  const peakOf = ({ start, stepSeconds, f0Hz }) => start + stepSeconds * f0Hz.indexOf(Math.max(...f0Hz))
  expect(peakOf(await lastOf({ to: 'low/a@0,1.5' }))).toBeCloseTo(0.5, 1)
  expect(peakOf(await lastOf({ start: 0.6, end: 1.4, to: 'low/a@0.3,0.7' }))).toBeCloseTo(0.8, 1)

  for (let take = 0; take < 27; take++) {
    bench.scratch.write(`c/low/b${take}.wav`, readFileSync(bench.scratch.path('c/low/a.wav')).fill(take, 100, 101))
    bench.scratch.write(`c/low/b${take}.TextGrid`, textGrid({ words: ['a'] }, 1.5))
  }
  await bench.import(['c/low'], { speaker: 'low' })
  await bench.ask('corpus.analyse')
  await bench.ask('classes.learn', { name: 'one', tier: 'words', classes: 1, unitPart: 'voiced', trimStart: 0.3 })
  expect(peakOf(await lastOf({ recording: 'b0', start: 0, end: 1.5, to: 'class:C1' }))).toBeCloseTo(0.5, 1)
})

it('saves an excerpt, with times of its own', async () => {
  await save({ semitones: '0,1', steps: 2, excerpt: '0.2,0.9' })
  const samples = await samplesOf('02.wav')
  expect([samples.length, samples[0], samples.at(-1)]).toEqual([0.7 * RATE, 0, 0])
  expect(rows()[0]).toMatchObject({ start_s: 0.1, end_s: 0.5, speaker: 'low' })
})

it('says what is wrong, and writes nothing', async () => {
  for (const [input, cause] of [
    [{ semitones: '2' }, 'Nothing changes'],
    [{ semitones: '1,2,3' }, 'two with a comma'],
    [{ stretch: '0,2' }, 'from 0.25 to 4'],
    [{ semitones: '0,2', steps: 2.5 }, 'whole numbers'],
    [{ semitones: '0,2', steps: '3,3' }, 'two dimensions'],
    [{ semitones: '0,2', shiftMs: '0,9', steps: 21 }, '441 sounds'],
    [{ shiftMs: '0,250', at: 0.5 }, '190 ms later'],
    [{ shiftMs: '0,20', at: 0.8 }, 'inside the stretch'],
    [{ semitones: '0,2', start: 1.2, end: 1.4 }, 'no voice'],
    [{ semitones: '0,2', excerpt: '0.4,1' }, 'must hold the stretch'],
    [{ to: 'rise' }, 'is no contour'],
    [{ semitones: '0,2', recording: 'a' }, 'Several recordings'],
  ] as const)
    await expect(save({ steps: 3, ...input })).rejects.toThrow(cause)
  expect(readdirSync(bench.scratch.root)).not.toContain('out')
})
