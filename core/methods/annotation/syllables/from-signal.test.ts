import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { syllablesFromSignal } from './from-signal.ts'

type Sound = [seconds: number, levelDb: number, voiced: boolean]

/** A synthetic track of steady sounds, each a little louder in its middle. */
function trackOf(...sounds: Sound[]): Track {
  const frames = sounds.flatMap(([seconds, levelDb, voiced]) => {
    const length = Math.round(seconds / STEP_SECONDS)
    return Array.from({ length }, (_, i) => ({ levelDb: levelDb + 0.5 * Math.sin((Math.PI * i) / length), voiced }))
  })
  const voiced = Uint8Array.from(frames, (frame) => Number(frame.voiced))
  return {
    f0Hz: new Float32Array(frames.length).fill(120),
    voiced,
    classes: voiced.map((isVoiced) => 1 - isVoiced),
    voicing: Float32Array.from(voiced),
    intensityDb: Float32Array.from(frames, (frame) => frame.levelDb),
  }
}

const PAUSE: Sound = [0.4, -70, false]
const VOWEL: Sound = [0.14, -15, true]
const FRICATIVE: Sound = [0.1, -35, false]
const NASAL: Sound = [0.06, -20, true]

const near = (start: number, end: number): unknown => ({
  start: expect.closeTo(start, 1.3),
  end: expect.closeTo(end, 1.3),
  text: 'σ',
})

test('consonants open their syllables, and pauses are left out', () => {
  const track = trackOf(PAUSE, FRICATIVE, VOWEL, NASAL, VOWEL, FRICATIVE, VOWEL, PAUSE, VOWEL, PAUSE)
  expect(syllablesFromSignal(track)).toEqual([near(0.4, 0.64), near(0.64, 0.84), near(0.84, 1.08), near(1.48, 1.62)])
})

test('gain makes no difference', () => {
  const sounds = [PAUSE, VOWEL, FRICATIVE, VOWEL, PAUSE]
  const quiet = sounds.map(([seconds, levelDb, voiced]): Sound => [seconds, levelDb - 40, voiced])
  expect(syllablesFromSignal(trackOf(...sounds))).toHaveLength(2)
  expect(syllablesFromSignal(trackOf(...quiet))).toEqual(syllablesFromSignal(trackOf(...sounds)))
})

test('a long syllable with creak in its middle stays whole', () => {
  const track = trackOf(PAUSE, [0.2, -12, true], [0.2, -25, false], [0.15, -21, true], PAUSE)
  expect(syllablesFromSignal(track)).toEqual([near(0.4, 0.95)])
})

test('a vowel that fills the recording is a syllable', () => {
  expect(syllablesFromSignal(trackOf([0.5, -15, true]))).toEqual([near(0, 0.5)])
})

test('a vowel that only swells until its voicing stops is a syllable', () => {
  const swell = Array.from({ length: 40 }, (_, step): Sound => [STEP_SECONDS, -24 + step / 4, true])
  expect(syllablesFromSignal(trackOf(PAUSE, ...swell, [0.1, -5, false], PAUSE))).toHaveLength(1)
})

test.each<[string, Sound[]]>([
  ['no frames', []],
  ['digital silence', [[2, -120, false]]],
  ['bursts of noise', [PAUSE, [0.2, -15, false], PAUSE, [0.2, -15, false]]],
  ['a click taken for voicing', [PAUSE, [0.01, -15, true], PAUSE]],
])('%s: no syllables', (_, sounds) => expect(syllablesFromSignal(trackOf(...sounds))).toEqual([]))

test('words part what the signal does not, keep their own syllables, and leave out what lies between them', () => {
  const track = trackOf(PAUSE, [0.3, -15, true], FRICATIVE, VOWEL, NASAL, VOWEL, FRICATIVE, PAUSE, VOWEL, PAUSE)
  const edges = [0, 0.4, 0.55, 0.7, 1.14, 1.24, 1.6, 1.8, 2.1]
  const words = ['', 'we', 'are', 'funny', 'to', 'sil', '<laugh>', 'silence'].map((text, at) => ({
    start: edges[at],
    end: edges[at + 1],
    text,
  }))
  const syllables = syllablesFromSignal(track, words)
  expect(syllables).toEqual([near(0.4, 0.55), near(0.55, 0.7), near(0.7, 0.94), near(0.94, 1.14), near(1.14, 1.24)])
  expect([0, 1, 2, 4].map((at) => syllables[at].start)).toEqual(edges.slice(1, 5))
  expect(syllablesFromSignal(track, words.with(2, { ...words[2], start: 0.5 }))).toEqual(syllables)
  expect(syllablesFromSignal(track, words.slice(0, 1))).toEqual(syllablesFromSignal(track))
})

test('any track gives ordered syllables within it', async () => {
  const seconds = fc.constantFrom(0.005, 0.02, 0.06, 0.2)
  const sound = fc.tuple(seconds, fc.integer({ min: -60, max: -10 }), fc.boolean())
  await fc.assert(
    fc.property(fc.array(sound, { maxLength: 30, size: 'max' }), (sounds) => {
      const track = trackOf(...sounds)
      let previousEnd = 0
      for (const { start, end } of syllablesFromSignal(track)) {
        expect(start).toBeGreaterThanOrEqual(previousEnd)
        expect(end).toBeGreaterThan(start)
        expect(end).toBeLessThanOrEqual((track.voiced.length - 1) * STEP_SECONDS)
        previousEnd = end
      }
    }),
    { seed: 1 },
  )
})
