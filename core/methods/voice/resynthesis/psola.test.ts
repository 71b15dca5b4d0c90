import { describe, expect, it } from 'vitest'
import { withAudio } from '../../../audio/audio-file.ts'
import { signalOf } from '../../../audio/signal.ts'
import { installedPath } from '../../../installation.ts'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { syntheticVoice } from '../../pitch/testing/synthetic-voice.ts'
import { trackPitch } from '../../pitch/track-pitch.ts'
import { FRAME_CLASSES } from '../../pitch/track.ts'
import { hum } from './hum.ts'
import { psola, psolaVariants } from './psola.ts'
import { wsola } from './wsola.ts'

const RATE = 16_000
const RANGE = { floorHz: 60, ceilingHz: 400 }
const power = (samples) => samples.reduce((total, value) => total + value ** 2, 0)
const differenceDb = (samples, original) =>
  10 * Math.log10(power(samples.map((it, at) => it - original[at])) / power(original))
const steepest = (samples) =>
  samples.reduce((most, value, at) => Math.max(most, Math.abs(value - samples[at - 1]) || 0), 0)

async function shareOnTarget(samples, targetHz) {
  const { f0Hz, voiced } = await trackPitch(signalOf(samples, RATE), RANGE)
  const frames = [...voiced.keys()].filter((frame) => voiced[frame])
  expect(frames.length).toBeGreaterThan(100)
  return frames.filter((frame) => Math.abs(1200 * Math.log2(f0Hz[frame] / targetHz[frame])) < 50).length / frames.length
}

const path = installedPath('resources/demo/russian/flac/ru_0001.flac')
const speech = await withAudio(path, 0, (signal) => signal.read(0, 4 * RATE))
const signal = signalOf(speech, RATE)
const track = await trackPitch(signal, RANGE)
const wave = track.f0Hz.map((_, frame) => 125 * 2 ** (Math.sin(frame / 25) / 3))

describe('on real speech', () => {
  it('imposes a contour, at much the same level and without clicks', async () => {
    const output = await psola(signal, track, wave)
    expect(await shareOnTarget(output, wave)).toBeGreaterThan(0.9)
    expect(Math.abs(10 * Math.log10(power(output) / power(speech)))).toBeLessThan(2)
    expect(steepest(output)).toBeLessThan(1.2 * steepest(speech))
  })

  it('gives the recording back for its own contour, or for none', async () => {
    for (const targetHz of [track.f0Hz.map((hz) => Math.round(100 * hz) / 100), new Float32Array(0)]) {
      expect(differenceDb(await psola(signal, track, targetHz), speech)).toBeLessThan(-40)
    }
  })

  it('follows a contour that was drawn into the track itself', async () => {
    const drawn = { ...track, f0Hz: track.f0Hz.map((hz) => 1.12 * hz) }
    expect(await shareOnTarget(await psola(signal, drawn, drawn.f0Hz), drawn.f0Hz)).toBeGreaterThan(0.7)
  })

  it('renders any span to the sample', async () => {
    for (const [start, end] of [
      [1.2345, 2.5],
      [0, 0.004],
      [3.9, 4.5],
      [5, 6],
      [2, 2],
    ]) {
      const output = await psola(signal, track, wave, { start, end })
      expect(output).toHaveLength(Math.round(end * RATE) - Math.round(start * RATE))
      expect(output.every(Number.isFinite)).toBe(true)
    }
  })
})

describe('with other durations', () => {
  it.each([0.5, 2])('scales a part %f times at the wanted F0, and leaves the rest to the sample', async (factor) => {
    const render = await psolaVariants(signal, track, { span: { start: 0, end: 4 }, part: { start: 0.5, end: 3 } })
    const output = render({ times: { from: [0.5, 3], to: [0.5, 0.5 + 2.5 * factor] }, hzAt: () => 130 })
    expect(output).toHaveLength((1.5 + 2.5 * factor) * RATE)
    const part = output.subarray(0.5 * RATE, (0.5 + 2.5 * factor) * RATE)
    expect(await shareOnTarget(part, new Float32Array(1001).fill(130))).toBeGreaterThan(0.9)
    expect(steepest(output)).toBeLessThan(1.2 * steepest(speech))
    expect(output.subarray(0, 0.3 * RATE)).toEqual(speech.subarray(0, 0.3 * RATE))
    expect(output.subarray(-0.2 * RATE)).toEqual(speech.subarray(-0.2 * RATE))
  })

  const random = seededRandom(2)
  const noise = new Float32Array(RATE).map(() => 0.01 * drawNormal(random))
  const scaled = (samples, factor) => wsola(samples, RATE, { from: [0, RATE], to: [0, factor * RATE] }, () => true)

  it.each([0.25, 0.5, 2, 4])('keeps each burst once, and near its place, at %f times the length', (factor) => {
    const places = [3000, 7111, 12_345]
    const output = scaled(
      noise.map((value, at) => (places.includes(at) ? 1 : value)),
      factor,
    )
    const found = [...output.keys()].filter((at) => output[at] > 0.1)
    expect(found.map((at) => output[at])).toEqual([1, 1, 1])
    found.forEach((at, index) =>
      expect(Math.abs(at - factor * places[index])).toBeLessThan((factor < 1 ? 0.002 : 0.015 * factor) * RATE),
    )
  })

  it.each([1.5, 2, 4])('gives noise no pitch at %f times the length', async (factor) => {
    const output = scaled(noise, factor)
    expect((await trackPitch(signalOf(output, RATE), RANGE)).voiced).not.toContain(1)
    expect(Math.abs(10 * Math.log10(power(output) / factor / power(noise)))).toBeLessThan(1.5)
  })
})

describe('by frame class', () => {
  const random = seededRandom(1)
  const noise = new Float32Array(RATE).map(() => 0.01 * drawNormal(random))
  const samples = syntheticVoice(() => 120, 1).map((value, at) => value + noise[at])
  const retuned = (name, voiced) => {
    const frames = (value, Type = Uint8Array) => new Type(201).fill(value)
    const own = {
      f0Hz: frames(120, Float32Array),
      voiced: frames(voiced),
      voicing: frames(voiced, Float32Array),
      classes: frames(FRAME_CLASSES.indexOf(name)),
    }
    return psola(signalOf(samples, RATE), own, frames(160, Float32Array))
  }
  const highBand = (values) =>
    [1, 2, 3, 4].reduce((it) => it.map((value, at) => value - it[at - 1] || 0), values).slice(200, -200)

  it('leaves creak and unvoiced sound as they are', async () => {
    expect(await retuned('irregular', 1)).toEqual(samples)
    expect(await retuned('unvoiced', 0)).toEqual(samples)
  })

  it('follows periods beyond the voiced frames, but not into noise, nor against a correction', async () => {
    const beyond = async (name, voicing, sound = samples) => {
      const own = {
        f0Hz: new Float32Array(201).fill(120),
        voiced: new Uint8Array(201).fill(1, 0, 100),
        voicing: new Float32Array(201).fill(voicing),
        classes: new Uint8Array(201).fill(FRAME_CLASSES.indexOf(name)).fill(FRAME_CLASSES.indexOf('voiced'), 0, 100),
      }
      const output = await psola(signalOf(sound, RATE), own, new Float32Array(201).fill(160))
      return output.subarray(0.55 * RATE, 0.68 * RATE)
    }
    const repeatsDb = (part) => differenceDb(part.subarray(RATE / 160), part.subarray(0, -RATE / 160))
    const recorded = (sound) => sound.subarray(0.55 * RATE, 0.68 * RATE)
    expect(repeatsDb(recorded(samples))).toBeGreaterThan(-3)
    for (const name of ['irregular', 'unvoiced']) expect(repeatsDb(await beyond(name, 0.3))).toBeLessThan(-10)
    expect(await beyond('unvoiced', 0)).toEqual(recorded(samples))
    const hissing = samples.map((value, at) => (at < RATE / 2 ? value : noise[at]))
    expect(await beyond('unvoiced', 0.3, hissing)).toEqual(recorded(hissing))
  })

  it('retunes a mixed frame below its noise alone', async () => {
    const [mixed, voiced] = [await retuned('mixed', 1), await retuned('voiced', 1)]
    expect(await shareOnTarget(mixed, new Float32Array(201).fill(160))).toBeGreaterThan(0.95)
    expect(differenceDb(highBand(mixed), highBand(samples))).toBeLessThan(-20)
    expect(differenceDb(highBand(voiced), highBand(samples))).toBeGreaterThan(-3)
  })
})

it('hums the contour where it is voiced', async () => {
  const voiced = track.voiced.map((_, frame) => Number(frame < 400))
  const samples = hum({ f0Hz: wave, voiced }, RATE)
  expect(await shareOnTarget(samples, wave)).toBeGreaterThan(0.97)
  expect(power(samples.subarray(2.1 * RATE))).toBeLessThan(1e-9)
})
