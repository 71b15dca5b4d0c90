import { describe, expect, it } from 'vitest'
import { UsageError } from '../../errors.ts'
import { seededRandom } from '../numerics/random.ts'
import { CRITERIA, type LearntInventory, type LearningSettings, type Unit } from './inventory.ts'
import { learnInventory } from './learn-inventory.ts'
import { allPaths, likeliest } from './testing/all-paths.ts'
import { drawContour, glides, modelOf } from './testing/synthetic.ts'

const SETTINGS: LearningSettings = { method: 'split', split: 1, criterion: 'cmse', linkage: 'ward', seed: 1 }
const GLIDES = glides(1100, 1)
/** For what holds at any size: 240 to train on. */
const FEW = GLIDES.slice(0, 330)

function learn(settings: Partial<LearningSettings>, units: Unit[] = GLIDES): LearntInventory {
  return learnInventory(units, { ...SETTINGS, ...settings })
}

function expectSound({ models, history, labels, sets, rmsCents }: LearntInventory): void {
  const numbers = [
    ...models.flatMap(({ meansCents, variances, transitions }) => [...meansCents, ...variances, ...transitions.flat()]),
    ...history.flatMap((step) => Object.values({ ...step, silhouette: step.silhouette ?? 0 })),
    ...rmsCents,
  ]
  expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([])
  expect(new Set(labels.filter((_, unit) => sets[unit] === 'train')).size).toBe(models.length)
  expect(history.at(-1)?.classes).toBe(models.length)
  for (const { transitions } of models) {
    const rows = transitions.map((row) => row.reduce((sum, value) => sum + value))
    expect(rows).toEqual([1, 1, 1, 1, 0].map((sum) => expect.closeTo(sum, 12)))
  }
}

describe('learnInventory', () => {
  it('returns labels and errors that enumeration of all paths reproduces', () => {
    const units = glides(300, 2, 9)
    const { models, history, labels, sets, rmsCents } = learn({ classes: 7, train: 200, validation: 61 }, units)
    const fits = units.map(({ cents, offsetCents }) => {
      const { label, states } = likeliest(
        models.map((model, label) => ({ ...likeliest(allPaths(cents, model)), label })),
      )
      const rms = (scale: (cents: number) => number): number =>
        Math.hypot(...states.map((state, frame) => scale(cents[frame]) - scale(models[label].meansCents[state]))) /
        Math.sqrt(cents.length)
      return { label, cents: rms((x) => x), hz: rms((x) => 110 * 2 ** ((x + offsetCents) / 1200)) }
    })
    expect([...labels]).toEqual(fits.map(({ label }) => label))
    expect([...rmsCents]).toEqual(fits.map(({ cents }) => expect.closeTo(cents, 3)))

    const [cents, hz] = (['cents', 'hz'] as const).map((scale) => {
      const errors = fits.filter((_, unit) => sets[unit] === 'validation').map((fit) => fit[scale])
      const mean = errors.reduce((sum, error) => sum + error) / 61
      // 2.0003 is Student's t for 60 degrees of freedom.
      return { mean, interval: (2.0003 * Math.hypot(...errors.map((error) => error - mean))) / Math.sqrt(60 * 61) }
    })
    expect(history.at(-1)).toEqual({
      classes: 7,
      silhouette: expect.any(Number),
      rmsCents: expect.closeTo(cents.mean, 9),
      rmsHz: expect.closeTo(hz.mean, 9),
      rmsCentsInterval: expect.closeTo(cents.interval, 3),
      rmsHzInterval: expect.closeTo(hz.interval, 3),
    })
  })

  it('recovers the classes that drew the data, in reading order', () => {
    const chances = { useFirst: 1, useLast: 1, stay: [0.9, 0.9, 0.9] }
    const known = [modelOf([1200, 400, -400], undefined, chances), modelOf([1000, 200, -600], undefined, chances)]
    const random = seededRandom(1)
    const drawn = Array.from({ length: 800 }, (_, unit) => ({
      ...drawContour(known[unit % 2], random),
      from: unit % 2,
    }))
    const kept = drawn.filter(({ cents }) => cents.length >= 3)
    const { models, labels } = learn(
      { classes: 2 },
      kept.map(({ cents }) => ({ cents, offsetCents: 0 })),
    )
    expect([...labels]).toEqual(kept.map(({ from }) => from))
    expect(models.map(({ meansCents }) => meansCents)).toEqual(
      known.map(({ meansCents }) => meansCents.map((mean) => expect.closeTo(mean, -1))),
    )
  })

  it.each([
    [1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
    [2, [1, 2, 4, 6, 8, 10, 11]],
    [3, [1, 2, 4, 7, 10, 11]],
    ['all', [1, 2, 4, 8, 11]],
  ] as const)('grows to exactly the number asked for with split-%s', (split, sizes) => {
    const { history, stoppedBy } = learn({ classes: 11, split }, FEW)
    expect(history.map(({ classes }) => classes)).toEqual(sizes)
    expect(stoppedBy).toBe('classes')
  })

  it.each(CRITERIA)('lowers the error by more than half with %s', (criterion) => {
    const inventory = learn({ classes: 16, criterion })
    expectSound(inventory)
    expect(inventory.history[15].rmsCents).toBeLessThan(0.5 * inventory.history[0].rmsCents)
  })

  it('stops at the first step without gain, unless a number of classes is asked for', () => {
    const { history, stoppedBy } = learn({})
    const gains = history.slice(1).map((step, index) => history[index].rmsHz - step.rmsHz)
    expect(stoppedBy).toBe('no-gain')
    expect(gains.findIndex((gain) => gain < 1e-4)).toBe(gains.length - 1)
    expect(learn({ classes: history.length + 2 }).history.slice(0, -2)).toEqual(history)
  })

  it.each([1, 'all'] as const)('stops when every class is too small to split, with split-%s', (split) => {
    const inventory = learn({ classes: 200, split }, FEW)
    const trained = inventory.labels.filter((_, unit) => inventory.sets[unit] === 'train')
    expectSound(inventory)
    expect(inventory.stoppedBy).toBe('nothing-to-split')
    expect(
      Math.max(...inventory.models.map((_, index) => trained.filter((label) => label === index).length)),
    ).toBeLessThan(20)
  })

  it('follows the seed', () => {
    const first = learn({ classes: 6 }, FEW)
    expect(learn({ classes: 6 }, FEW)).toEqual(structuredClone(first))
    expect(learn({ classes: 6, seed: 2 }, FEW).sets).not.toEqual(first.sets)
  })

  it('learns nothing from the validation units', () => {
    const { models, sets } = learn({ classes: 8 }, FEW)
    const others = glides(FEW.length, 9)
    const swapped = FEW.map((unit, index) => (sets[index] === 'train' ? unit : others[index]))
    expect(learn({ classes: 8 }, swapped).models).toEqual(models)
  })

  it('reports every step, and ends when the listener throws', () => {
    const heard: unknown[] = []
    const { history, models } = learnInventory(FEW, { ...SETTINGS, classes: 3 }, (...step) => heard.push(step))
    expect(heard).toEqual([
      [history[0], learn({ classes: 1 }, FEW).models],
      [history[1], learn({ classes: 2 }, FEW).models],
      [history[2], models],
    ])
    expect(() => learnInventory(FEW, SETTINGS, () => expect.fail('cancelled'))).toThrow('cancelled')
  })

  const level = (cents: number, frames: number): Unit => ({
    cents: new Float32Array(frames).fill(cents),
    offsetCents: 0,
  })

  it.each([0, 123.4])('makes one class of constant contours at %f cents', (cents) => {
    const inventory = learn(
      { classes: 4 },
      Array.from({ length: 100 }, (_, unit) => level(cents, 3 + (unit % 30))),
    )
    expectSound(inventory)
    expect(inventory).toMatchObject({ stoppedBy: 'nothing-to-split', history: [{ rmsCents: expect.closeTo(0, 4) }] })
  })

  it.each([
    ['two constant levels', Array.from({ length: 200 }, (_, unit) => level(unit % 2 ? 3600 : -1800, 3))],
    ['copies of one glide', Array.from({ length: 100 }, () => GLIDES[0])],
    ['very long units', [...glides(100, 3), ...glides(6, 4, 60_000), level(4000, 100_000)]],
  ])('stays finite on %s', (_, units) => {
    expectSound(learn({ classes: 8, split: 'all' }, units))
  })

  it('refuses what it cannot do', () => {
    expect(() => learn({ classes: 801 })).toThrow(/801 classes: there are 800 to train on/)
    for (const wrong of [{ classes: 0 }, { split: 1.5 }, { train: -1 }, { validation: NaN }]) {
      expect(() => learn(wrong)).toThrow(UsageError)
    }
    expect(() => learn({}, [...GLIDES, level(0, 2)])).toThrow(/Unit 1100 has fewer than 3 frames/)
    expect(() => learn({}, [...GLIDES, level(NaN, 5)])).toThrow(/Unit 1100 .* not finite/)
  })
})
