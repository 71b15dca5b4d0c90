import { describe, expect, it } from 'vitest'
import { mean } from '../numerics/statistics.ts'
import { assignUnits, rmsUnder } from './assign-units.ts'
import { cutInto } from './hierarchical/dendrogram.ts'
import { LINKAGES, METHODS, type LearningSettings, type LearntInventory, type Unit } from './inventory.ts'
import { learnInventory } from './learn-inventory.ts'
import { inReadingOrder } from './reading-order.ts'
import { adjustedRandIndex } from './stability.ts'
import { allPaths, likeliest } from './testing/all-paths.ts'
import { glides, tones } from './testing/synthetic.ts'

const SETTINGS: LearningSettings = { method: 'refined', split: 1, criterion: 'cmse', linkage: 'ward', seed: 1 }
const GLIDES = glides(330, 1)

function learn(settings: Partial<LearningSettings>, units: Unit[] = GLIDES): LearntInventory {
  return learnInventory(units, { ...SETTINGS, ...settings })
}

it.each(METHODS)('keeps steps of %s whose models give their validation errors again', (method) => {
  const { history, steps, sets, models } = learn({ method, classes: 10 })
  const validation = GLIDES.filter((_, unit) => sets[unit] === 'validation')
  expect(steps.map((step) => step.models.length)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
  expect(steps.map((step) => mean(assignUnits(validation, step).rmsCents))).toEqual(
    history.map(({ rmsCents }) => expect.closeTo(rmsCents, 3)),
  )
  expect(steps.map((step) => inReadingOrder(step.models))).toEqual(steps.map((step) => step.models))
  expect(steps.at(-1)?.models).toEqual(models)
  expect(history.map(({ silhouette }) => silhouette === null)).toEqual(steps.map((_, step) => step === 0))
})

describe.each<Partial<LearningSettings>>([
  { method: 'refined' },
  { method: 'kmeans' },
  ...LINKAGES.map((linkage) => ({ method: 'hierarchical' as const, linkage })),
])('%j', (settings) => {
  it('chooses four classes for four synthetic tones, and recovers them', () => {
    const units = tones(160, 1)
    const heard: number[] = []
    const { labels, stoppedBy } = learnInventory(units, { ...SETTINGS, ...settings }, (step) =>
      heard.push(step.classes),
    )
    expect([stoppedBy, heard]).toEqual(['silhouette', [1, 2, 3, 4]])
    expect(
      adjustedRandIndex(
        labels,
        units.map((_, unit) => unit % 4),
      ),
    ).toBe(1)
  })

  it('repeats itself for a seed, whatever the validation units are', () => {
    const { steps, sets } = learn({ ...settings, classes: 9 })
    const others = glides(GLIDES.length, 9)
    const swapped = GLIDES.map((unit, index) => (sets[index] === 'train' ? unit : others[index]))
    expect(learn({ ...settings, classes: 9 }, swapped).steps).toEqual(steps)
  })

  it.each([1, 3])('makes no more classes than there are shapes (%i)', (shapes) => {
    const units = Array.from({ length: 60 }, (_, unit) => ({
      cents: new Float32Array(3 + (unit % 7)).fill(123.4 + 700 * (unit % shapes)),
      offsetCents: 0,
    }))
    const { models, stoppedBy, rmsCents } = learn({ ...settings, classes: 12 }, units)
    expect([models.length, stoppedBy]).toEqual([shapes, 'nothing-to-split'])
    expect(Math.max(...rmsCents)).toBeLessThan(0.1)
    expect(learn(settings, units).models).toHaveLength(shapes)
  })

  it('stays finite on very long units', () => {
    const { history } = learn({ ...settings, classes: 3 }, [...glides(40, 3), ...glides(3, 4, 20_000)])
    expect(history.map(({ rmsCents }) => Number.isFinite(rmsCents))).toEqual([true, true, true])
  })
})

it.each(['kmeans', 'hierarchical'] as const)(
  'finds tones under intonation with %s if height weighs little',
  (method) => {
    const units = tones(160, 1).map((unit, at) => ({ ...unit, cents: unit.cents.map((it) => it + 300 * (at % 7)) }))
    const truth = units.map((_, unit) => unit % 4)
    const agreement = (levelWeight: number): number =>
      adjustedRandIndex(learn({ method, classes: 4, levelWeight }, units).labels, truth)
    expect(agreement(0)).toBe(1)
    expect(agreement(1)).toBeLessThan(0.5)
  },
)

describe('sloped', () => {
  it('makes 12 classes unless told otherwise, and fewer from few units', () => {
    expect([GLIDES, GLIDES.slice(0, 60)].map((units) => learn({ method: 'sloped' }, units).models.length)).toEqual([
      12, 4,
    ])
  })

  it('makes no more classes than there are shapes', () => {
    const units = Array.from({ length: 60 }, (_, unit) => ({
      cents: new Float32Array(3 + (unit % 7)).fill(123.4 + 700 * (unit % 3)),
      offsetCents: 0,
    }))
    const { models, stoppedBy, rmsCents } = learn({ method: 'sloped', classes: 12 }, units)
    expect([models.length, stoppedBy]).toEqual([3, 'nothing-to-split'])
    expect(Math.max(...rmsCents)).toBeLessThan(0.1)
  })
})

describe('refined', () => {
  it.each([5, 12])('labels %i classes as an enumeration of all paths does', (classes) => {
    const units = glides(120, 2, 8)
    const { models, labels } = learn({ classes }, units)
    const best = ({ cents }: Unit): number =>
      likeliest(models.map((model, label) => ({ ...likeliest(allPaths(cents, model)), label }))).label
    expect([...labels]).toEqual(units.map(best))
  })

  it('has less error than the other methods of level states, and more than sloped', () => {
    const units = glides(1100, 1)
    const [split, refined, hierarchical, sloped] = METHODS.slice(0, 4).map(
      (method) => learn({ method, classes: 16 }, units).history[15],
    )
    expect(refined.rmsCents).toBeLessThan(Math.min(split.rmsCents, hierarchical.rmsCents))
    expect(sloped.rmsCents).toBeLessThan(refined.rmsCents)
  })
})

describe('hierarchical', () => {
  it('takes the classes of every step from the dendrogram', () => {
    const { steps, leaves, labels, models, rmsCents, dendrogram = [] } = learn({ method: 'hierarchical', classes: 22 })
    expect(steps.map((step) => step.models.length).slice(15)).toEqual([16, 20, 22])
    expect(steps.at(-1)?.classOfLeaf).toEqual([...models.keys()])
    expect(labels).toEqual(leaves)
    expect(rmsCents).toEqual(Float32Array.from(GLIDES, ({ cents }, unit) => rmsUnder(cents, models[labels[unit]])))
    expect(dendrogram).toEqual(dendrogram.toSorted((one, other) => one.height - other.height))
    for (const step of steps) {
      const cut = cutInto(step.models.length, dendrogram)
      const assigned = assignUnits(GLIDES, step, leaves)
      expect(
        adjustedRandIndex(
          assigned.labels,
          labels.map((leaf) => cut[leaf]),
        ),
      ).toBe(1)
      expect(mean(assigned.rmsCents)).toBeLessThan(1.3 * mean(assignUnits(GLIDES, step).rmsCents))
    }
  })

  it('refuses more training units than it can cluster', () => {
    const units = new Array<Unit>(50_003).fill(GLIDES[0])
    expect(() => learn({ method: 'hierarchical', validation: 2 }, units)).toThrow(/50001 to train on.* most is 50000/)
  })
})
