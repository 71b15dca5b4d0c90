import { describe, expect, test } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { seededRandom } from '../numerics/random.ts'
import { mean } from '../numerics/statistics.ts'
import { ADAPTATION_ROUNDS, AdaptationLearner, forSpeaker, NO_ADAPTATION, type Adaptation } from './adaptation.ts'
import { alignRecording, alignStretch, collectStatistics } from './align.ts'
import { computeFeatures, type Features } from './features.ts'
import type { AlignedPassage, ScriptWord, Span } from './script.ts'
import { demoSentence, model, SAMPLE_RATE } from './testing/demo-speech.ts'

const sentences = await Promise.all([3, 6, 12].map(demoSentence))
const featuresOf = (samples: Float32Array): Promise<Features> => computeFeatures(signalOf(samples, SAMPLE_RATE))
const features = await Promise.all(sentences.map(({ samples }) => featuresOf(samples)))

function learn(from: Adaptation, texts: ScriptWord[][]): Adaptation {
  const learner = new AdaptationLearner(from)
  texts.forEach((words, i) =>
    learner.add('man', collectStatistics(model, features[i], [{ words }], forSpeaker(from, 'man'))),
  )
  return learner.finish()
}

let adapted = NO_ADAPTATION
for (let round = 0; round < ADAPTATION_ROUNDS; round++)
  adapted = learn(
    adapted,
    sentences.map(({ words }) => words),
  )

const [{ words, times, samples }] = sentences
const align = (text: ScriptWord[], sound = features[0], adaptation = adapted): AlignedPassage =>
  alignRecording(model, sound, [{ words: text }], forSpeaker(adaptation, 'man'))[0]
const phonesOf = (aligned: AlignedPassage): Span[] => aligned.words.flatMap(({ phones }) => phones)
const meanError = (aligned: AlignedPassage, reference: Span[]): number =>
  mean(phonesOf(aligned).map(({ startSeconds }, i) => Math.abs(startSeconds - reference[i].startSeconds)))

describe('a sentence of a language that the model lacks', () => {
  test('is aligned to within 20 ms on average, and better after adaptation', () => {
    const errorUnder = (adaptation: Adaptation): number =>
      mean(sentences.map((it, i) => meanError(align(it.words, features[i], adaptation), it.times.flat())))
    const error = errorUnder(adapted)
    expect(error).toBeLessThan(0.02)
    expect(error).toBeLessThan(errorUnder(NO_ADAPTATION))
    expect(align(words)).toMatchObject({ fits: true, untranscribed: [] })
  })

  test('aligns the same at another level, and under an adaptation that was stored as JSON', async () => {
    const quiet = await featuresOf(samples.map((sample) => sample / 100))
    const stored = JSON.parse(JSON.stringify(adapted)) as Adaptation
    expect(meanError(align(words, quiet, stored), phonesOf(align(words)))).toBeLessThan(1e-4)
  })

  test('gets the pronunciation that was said', () => {
    const doubled = words.map((word, i) => ({
      ...word,
      pronunciations: [...sentences[1].words[i % 5].pronunciations, ...word.pronunciations],
    }))
    expect(align(doubled).words.map(({ pronunciation }) => pronunciation)).toEqual(words.map(() => 1))
  })

  test('has a place for a word without a pronunciation', () => {
    const found = align(words.with(4, { label: 'unknown', pronunciations: [] })).words[4]
    expect(found.phones).toEqual([])
    expect(found.confidence).toBeLessThan(0.5)
    expect(Math.abs(found.startSeconds - times[4][0].startSeconds)).toBeLessThan(0.1)
  })
})

describe('a text that differs from the sound', () => {
  test('leaves out speech that it lacks', () => {
    const aligned = align(words.toSpliced(3, 3))
    expect(aligned.fits).toBe(true)
    expect(meanError(aligned, times.toSpliced(3, 3).flat())).toBeLessThan(0.03)
    expect(aligned.untranscribed[0].startSeconds).toBeCloseTo(times[3][0].startSeconds, 0)
  })

  test('is least certain of a wrong word', () => {
    const aligned = align(words.with(5, sentences[1].words[2])).words
    expect(aligned.toSorted((a, b) => a.confidence - b.confidence)[0].index).toBe(5)
  })

  test('does not fit if it is another sentence, and teaches nothing', () => {
    expect(align(sentences[1].words).fits).toBe(false)
    expect(
      collectStatistics(model, features[0], [{ words: sentences[1].words }], forSpeaker(adapted, 'man')).phones.size,
    ).toBe(0)
  })

  test.each([0, 100, 2000, 48_000])('does not fit %i samples of silence or of noise', async (length) => {
    const random = seededRandom(1)
    for (const level of [0, 0.1]) {
      const sound = await featuresOf(new Float32Array(length).map(() => level * (random() - 0.5)))
      expect(align(words.slice(0, 3), sound).fits).toBe(false)
    }
  })
})

describe('a person’s boundaries', () => {
  test('never move, however they crowd the phones, and all else stays in order', async () => {
    const random = seededRandom(3)
    const signal = signalOf(samples, SAMPLE_RATE)
    for (let trial = 0; trial < 8; trial++) {
      const edges = Array.from({ length: 40 }, () => 0.3 + 1.7 * random()).sort((a, b) => a - b)
      const fixed = (): Partial<Span> => {
        const [startSeconds, endSeconds] = edges.splice(0, 2)
        return { ...(random() < 0.3 && { startSeconds }), ...(random() < 0.3 && { endSeconds }) }
      }
      const text = words.slice(0, 4).map((word): ScriptWord => {
        if (trial % 2) return { ...word, ...fixed() }
        const phones = word.pronunciations[0].map((phone) => ({ ...phone, ...fixed() }))
        // Inside a word, one phone ends where the next starts.
        return { ...word, pronunciations: [phones.map((it, i) => (i > 0 ? (delete it.startSeconds, it) : it))] }
      })
      const aligned = await alignStretch(
        model,
        signal,
        { words: text, startSeconds: 0.2, endSeconds: 2.1 },
        forSpeaker(adapted, 'man'),
      )
      text.forEach(({ pronunciations, ...word }, index) => {
        if (!/Seconds/.test(JSON.stringify(text[index]))) return
        expect(aligned.words.find((found) => found.index === index)).toMatchObject({
          ...word,
          phones: pronunciations[0],
        })
      })
      const found = phonesOf(aligned).flatMap(({ startSeconds, endSeconds }) => [startSeconds, endSeconds])
      expect([0.2, ...found, 2.1]).toEqual([0.2, ...found, 2.1].sort((a, b) => a - b))
      expect(phonesOf(aligned).every(({ startSeconds, endSeconds }) => endSeconds > startSeconds)).toBe(true)
    }
  })

  test('teach the aligner where that person puts them in another sentence', () => {
    const LATER_SECONDS = 0.015
    const corrected = [0, 1].map((i) =>
      align(sentences[i].words, features[i]).words.map(({ label, phones }) => ({
        label,
        pronunciations: [
          phones.map((it) => ({
            ...it,
            startSeconds: it.startSeconds + LATER_SECONDS,
            endSeconds: it.endSeconds + LATER_SECONDS,
          })),
        ],
      })),
    )
    const taught = learn(adapted, [...corrected, sentences[2].words])
    const meanStart = (adaptation: Adaptation): number =>
      mean(phonesOf(align(sentences[2].words, features[2], adaptation)).map(({ startSeconds }) => startSeconds))
    expect(meanStart(taught) - meanStart(adapted)).toBeGreaterThan(LATER_SECONDS / 3)
    expect(meanStart(taught) - meanStart(adapted)).toBeLessThan(1.5 * LATER_SECONDS)
  })
})

test('a long recording finds its place after speech without text and text without speech', async () => {
  const [untranscribed, unspoken, ...more] = await Promise.all([1, 11, 4, 5].map(demoSentence))
  const said = [sentences[0], untranscribed, sentences[1], more[0], sentences[2], more[1]]
  const sound = new Float32Array(said.reduce((total, it) => total + it.samples.length, 0))
  const starts = new Map<ScriptWord, number>()
  let offset = 0
  for (const sentence of said) {
    sound.set(sentence.samples, offset)
    sentence.words.forEach((word, i) => starts.set(word, offset / SAMPLE_RATE + sentence.times[i][0].startSeconds))
    offset += sentence.samples.length
  }
  const text = [sentences[0], sentences[1], more[0], unspoken, sentences[2], more[1]].flatMap((it) => it.words)
  const aligned = align(text, await featuresOf(sound))
  const right = aligned.words.filter(
    (word) => Math.abs(word.startSeconds - (starts.get(text[word.index]) ?? NaN)) < 0.1,
  )
  expect(right.length).toBeGreaterThan(0.95 * (text.length - unspoken.words.length))
  expect(aligned.words.length - right.length).toBeLessThan(6)
})
