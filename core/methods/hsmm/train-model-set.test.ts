import { describe, expect, it } from 'vitest'
import { PROSODIC_UNITS } from '../annotation/xjtobi/prosodic-units.ts'
import { pointsOf } from '../annotation/xjtobi/testing/labels.ts'
import { contextUnits } from './contexts/context-units.ts'
import { generateContour } from './generate-contour.ts'
import { f0Leaves } from './model-set.ts'
import { scoreContours } from './scores.ts'
import { inlineWorkers } from './testing/inline-workers.ts'
import { drawRecording, tierOf } from './testing/known-model.ts'
import { trainModelSet } from './train-model-set.ts'
import { DEFAULT_SETTINGS } from './training.ts'

const draw = (count, ...speaker) => Array.from({ length: count }, (_, seed) => drawRecording(seed, ...speaker))

function train(recordings, settings = {}) {
  const all = { ...DEFAULT_SETTINGS, unit: 'prosodic', minimumCount: 3, iterations: 1, seed: 1, ...settings }
  return trainModelSet({ recordings }, all, inlineWorkers(), () => {})
}

const isSound = ({ f0Hz }) => f0Hz.every((hz) => hz > 50 && hz < 1000)

/** One long talk, with the recordings end to end. */
function joined(recordings) {
  const [tones, words, f0Hz, voiced] = [[], [], [], []]
  let seconds = 0
  for (const { labels, recorded } of recordings) {
    const moved = ({ items }) =>
      items.map((item) => ({ ...item, start: item.start + seconds, end: item.end + seconds }))
    tones.push(...moved(labels.tiers[0]))
    words.push(...moved(labels.tiers[1]))
    f0Hz.push(...recorded.f0Hz.slice(0, -1))
    voiced.push(...recorded.voiced.slice(0, -1))
    seconds += labels.seconds
  }
  const recorded = { f0Hz: Float32Array.from([...f0Hz, 100]), voiced: Uint8Array.from([...voiced, 0]) }
  return { speaker: 'synthetic', labels: { seconds, tiers: [tierOf('tone', tones), tierOf('word', words)] }, recorded }
}

describe('prosodic units drawn by a known model', () => {
  const recordings = draw(80)

  it('hold every unit but a toneless fragment', () => {
    const names = new Set(recordings.flatMap(({ labels }) => contextUnits(labels, 'prosodic').map(({ name }) => name)))
    expect(PROSODIC_UNITS.filter((name) => !names.has(name))).toEqual(['yz'])
  })

  it.each(['msd', 'gtd'])('give its contours back for recordings that were not trained on (%s)', async (voicing) => {
    const { model } = await train(recordings.slice(10), { voicing, unvoiced: 'random' })
    const pairs = recordings.slice(0, 10).map(({ labels, recorded, trueLogF0 }) => ({
      speaker: '',
      recorded: { ...recorded, f0Hz: Float32Array.from(trueLogF0, Math.exp) },
      generated: generateContour(model, labels),
    }))
    const { correlation, voicingError } = scoreContours(pairs, 'continuous')
    expect(correlation).toBeGreaterThan(0.9)
    expect(voicingError).toBeLessThan(voicing === 'msd' ? 0.01 : 0.1)
  })

  it('are generated in each speaker’s own register', async () => {
    const one = await train(recordings.slice(0, 10))
    const two = await train([...recordings.slice(0, 10), ...draw(10, 'higher', 1)])
    expect(two.model.speakers[1].meanLogF0 - two.model.speakers[0].meanLogF0).toBeCloseTo(Math.LN2, 3)
    expect(two.scores.annotated.rmseCents).toBeLessThan(1.1 * one.scores.annotated.rmseCents)
  })
})

describe('cross-validation', () => {
  it('generates a recording from models that never saw its F0', async () => {
    const recordings = draw(9)
    const altered = recordings.with(4, { ...recordings[4], recorded: drawRecording(4, 'synthetic', 1).recorded })
    const [before, after] = [await train(recordings, { folds: 3 }), await train(altered, { folds: 3 })]
    expect(before.crossValidation).toMatchObject({ folds: 3, by: 'recording' })
    const same = before.generated.map(({ annotated }, index) =>
      annotated.f0Hz.every((hz, frame) => hz === after.generated[index].annotated.f0Hz[frame]),
    )
    expect(same[4]).toBe(true)
    expect(same.filter(Boolean)).toHaveLength(3)
  })

  it('leaves a long talk out by breath groups', async () => {
    const talk = joined(draw(12))
    const before = await train([talk], { folds: 3 })
    expect(before.crossValidation.by).toBe('breath group')
    const first = talk.recorded.voiced.indexOf(1, talk.recorded.voiced.indexOf(0, 2000))
    const pastLast = talk.recorded.voiced.indexOf(0, first)
    const f0Hz = talk.recorded.f0Hz.map((hz, frame) => (frame >= first && frame < pastLast ? 2 * hz : hz))
    const after = await train([{ ...talk, recorded: { ...talk.recorded, f0Hz } }], { folds: 3 })
    const [was, is] = [before, after].map(({ generated }) => generated[0].annotated.f0Hz)
    expect(is.slice(first, pastLast)).toEqual(was.slice(first, pastLast))
    expect(is).not.toEqual(was)
  })

  it('says how many folds a small corpus allows', async () => {
    await expect(train(draw(1), { folds: 10 })).rejects.toThrow('there are 4. Ask for at most 4 folds')
  })
})

describe('awkward corpora', () => {
  const withTones = (tones) => {
    const { labels, ...rest } = drawRecording(1)
    return { ...rest, labels: { ...labels, tiers: [tierOf('tone', pointsOf(tones))] } }
  }

  it('train on one recording, and generate for contexts never seen', async () => {
    const { model } = await train(draw(1), { minimumCount: 50 })
    expect(f0Leaves(model)).toBe(5)
    const { model: branching } = await train([withTones('%L H- A L% %L L%')], { minimumCount: 1 })
    expect(f0Leaves(branching)).toBeGreaterThan(5)
    for (const set of [model, branching])
      expect(draw(9).every(({ labels }) => isSound(generateContour(set, labels)))).toBe(true)
  })

  it('leave out and count short units and broken sequences, and still generate them', async () => {
    const { counts, generated } = await train([withTones('%L@0.1 H-@0.11 A@0.4 H-@0.6 pL@0.8 L%@1 nonsense >')])
    expect(counts.tooShort).toBe(1)
    expect(counts.broken).toBeGreaterThan(0)
    expect(isSound(generated[0].annotated)).toBe(true)
  })

  it('are refused with the cause where nothing can be learnt', async () => {
    await expect(train([withTones('%L@0.1 L%@0.11')])).rejects.toThrow('1 are under 25 ms')
    const silent = drawRecording(1)
    silent.recorded.voiced.fill(0)
    await expect(train([silent])).rejects.toThrow('no voiced frame')
  })
})
