/** All sounds here are synthetic, and are made by other code than those that the network was trained on. */
import { describe, expect, test } from 'vitest'
import { highPassed } from '../../audio/high-pass.ts'
import { resampled } from '../../audio/resample.ts'
import { signalOf } from '../../audio/signal.ts'
import { noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { mean } from '../numerics/statistics.ts'
import { prepared } from './prepared-signal.ts'
import { estimateRange, surveyPitch } from './speaker-range.ts'
import { syntheticVoice } from './testing/synthetic-voice.ts'
import { frameAt } from './track-pieces.ts'
import { trackPitch } from './track-pitch.ts'
import { IRREGULAR, STEP_SECONDS, UNVOICED, type Track } from './track.ts'

const RATE = 16000
const RANGE = { floorHz: 60, ceilingHz: 500 }
const SECONDS = 5
const PHRASES = [
  [0.6, 1.6],
  [2.4, 3.6],
]
const PAUSES = [
  [0, 0.55],
  [1.66, 2.34],
  [3.66, SECONDS],
]

const melody = (seconds: number) => 130 * 2 ** (0.3 * Math.sin(5 * seconds))
const inPhrase = (seconds: number) => PHRASES.some(([start, end]) => seconds >= start && seconds < end)
const speech = syntheticVoice((seconds) => (inPhrase(seconds) ? melody(seconds) : 0), SECONDS)
const powerOf = (samples: Float32Array) => mean(samples.map((sample) => sample ** 2))
const VOICE_POWER = powerOf(syntheticVoice(melody, 1))
const sound = (at: (seconds: number) => number) => speech.map((_, i) => at(i / RATE))
const shaped = (samples: Float32Array, decibelsAt: (seconds: number) => number) =>
  samples.map((sample, i) => sample * 10 ** (decibelsAt(i / RATE) / 20))

function over(samples: Float32Array, other: Float32Array, belowDb: number): Float32Array {
  const gain = Math.sqrt(VOICE_POWER / powerOf(other)) * 10 ** (-belowDb / 20)
  return samples.map((sample, i) => sample + gain * other[i])
}

const recorded = (samples: Float32Array) => signalOf(over(samples, noise(samples.length, 1), 55), RATE)
const track = (samples: Float32Array) => trackPitch(recorded(samples), RANGE)
const framesIn = ([start, end]: number[]) =>
  Array.from({ length: frameAt(end) - frameAt(start) }, (_, i) => frameAt(start) + i)
const voicedShare = ({ voiced }: Track, ...spans: number[][]) =>
  mean(spans.flatMap(framesIn).map((frame) => voiced[frame]))

function expectVoice(found: Track, span: number[], f0At: (seconds: number) => number, cents = 30): void {
  expect(voicedShare(found, span)).toBe(1)
  const errors = framesIn(span).map((frame) => 1200 * Math.log2(found.f0Hz[frame] / f0At(frame * STEP_SECONDS)))
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(cents)
}

function expectSpeakerAlone(found: Track): void {
  for (const [start, end] of PHRASES) expectVoice(found, [start + 0.04, end - 0.04], melody)
  expect(voicedShare(found, ...PAUSES)).toBeLessThan(0.02)
}

const buzz = (hertz: number) => sound((seconds) => Math.tanh(8 * Math.sin(2 * Math.PI * hertz * seconds) + 3))
const tone = (hertz: number) => sound((seconds) => Math.sin(2 * Math.PI * hertz * seconds))

describe('the speaker alone is tracked', () => {
  test.each([50, 60, 100, 120, 173])('over buzz at %i Hz', async (hertz) => {
    expectSpeakerAlone(await track(over(speech, buzz(hertz), 20)))
  })

  test.each([130, 440, 1000])('over a tone of %i Hz', async (hertz) => {
    expectSpeakerAlone(await track(over(speech, tone(hertz), 15)))
  })

  test('over a motor whose speed wanders', async () => {
    const motor = syntheticVoice((seconds) => 95 + Math.sin(3 * seconds), SECONDS)
    expectSpeakerAlone(await track(over(speech, motor, 25)))
  })

  test('over a tune', async () => {
    const tune = syntheticVoice((seconds) => [262, 330, 294, 392][Math.floor(2.5 * seconds) % 4], SECONDS)
    expectSpeakerAlone(await track(over(speech, tune, 25)))
  })

  test('over a distant talker, who does not widen the range', async () => {
    const syllables = syntheticVoice((seconds) => 280 + 40 * Math.sin(7 * seconds), SECONDS).map(
      (sample, i) => sample * Math.max(0, Math.sin((22 * i) / RATE) + 0.5),
    )
    const both = over(speech, syllables, 26)
    expectSpeakerAlone(await track(both))
    expect(estimateRange([await surveyPitch(recorded(both))]).ceilingHz).toBeLessThan(320)
  })

  test('through a telephone band', async () => {
    expectSpeakerAlone(await trackPitch(highPassed(highPassed(resampled(recorded(speech), 8000), 300), 300), RANGE))
  })
})

test('hum is taken off under the voice too, and a voice without hum is left alone', async () => {
  const analysisOf = async (samples: Float32Array) => (await prepared(recorded(samples))).analysis.read(20000, 8000)
  const [clean, cancelled] = [await analysisOf(speech), await analysisOf(over(speech, buzz(60), 20))]
  expect(powerOf(cancelled.map((sample, i) => sample - clean[i])) / VOICE_POWER).toBeLessThan(10 ** -3.2)
  const plain = await highPassed(resampled(recorded(speech), 8000), 45).read(20000, 8000)
  expect(powerOf(clean.map((sample, i) => sample - plain[i])) / VOICE_POWER).toBeLessThan(1e-8)
})

test('clicks in a pause are not creak', async () => {
  const clicks = sound((seconds) => {
    const since = seconds - ([4, 4.03, 4.05, 4.4, 4.47].findLast((time) => time <= seconds) ?? -1)
    return Math.exp(-900 * since) * Math.sin(9000 * since)
  })
  expect((await track(over(speech, clicks, 48))).classes.subarray(frameAt(3.7))).not.toContain(IRREGULAR)
})

describe('what is not interference', () => {
  test('an ending that sinks by 24 dB stays voiced', async () => {
    const soft = shaped(speech, (seconds) => -24 * Math.max(0, Math.min(1, (seconds - 2.9) / 0.4)))
    expectVoice(await track(soft), [2.45, 3.55], melody)
  })

  test('a last word 15 dB softer, after a pause, stays voiced', async () => {
    expectVoice(await track(shaped(speech, (seconds) => (seconds > 2 ? -15 : 0))), [2.45, 3.55], melody)
  })

  test('a whispered ending is unvoiced sound, not silence or creak', async () => {
    const whisper = noise(speech.length, 2).map((sample, i) => (i > 3.6 * RATE && i < 4.2 * RATE ? sample : 0))
    const { classes } = await track(over(speech, whisper, 28))
    expect(new Set(classes.subarray(frameAt(3.66), frameAt(4.15)))).toEqual(new Set([UNVOICED]))
  })

  test.each([100, 120, 440])('a dead level note of %i Hz is voiced, alone or between pauses', async (hertz) => {
    const level = () => hertz
    expectVoice(await track(syntheticVoice(level, 8)), [0.05, 7.95], level, 5)
    const framed = syntheticVoice((seconds) => (seconds > 0.5 && seconds < 9.5 ? hertz : 0), 10)
    expectVoice(await track(framed), [0.55, 9.45], level, 5)
  })

  test('a level note over hum is voiced, and the hum is not', async () => {
    const note = syntheticVoice((seconds) => (seconds > 1 && seconds < 4 ? 200 : 0), SECONDS)
    const found = await track(over(note, buzz(100), 25))
    expectVoice(found, [1.05, 3.95], () => 200, 5)
    expect(voicedShare(found, [0, 0.9], [4.1, SECONDS])).toBe(0)
  })

  test('a recording with no pause is voiced throughout, also in its weakest parts', async () => {
    const unbroken = shaped(syntheticVoice(melody, SECONDS), (seconds) => -9 + 9 * Math.cos(6 * seconds))
    expectVoice(await track(unbroken), [0.05, SECONDS - 0.05], melody)
  })

  test('a recording with no pause may end on a soft level note', async () => {
    const f0At = (seconds: number) => melody(Math.min(seconds, 2))
    const held = shaped(syntheticVoice(f0At, 3), (seconds) => -15 * Math.max(0, Math.min(1, 4 * (seconds - 1.8))))
    expectVoice(await track(held), [0.05, 2.95], f0At)
  })
})

test('F0 keeps to the range given, though the voice leaves it', async () => {
  const { f0Hz, voiced } = await trackPitch(recorded(speech), { floorHz: 115, ceilingHz: 150 })
  expect(voiced).toContain(1)
  expect([Math.min(...f0Hz), Math.max(...f0Hz)]).toEqual([115, 150])
})
