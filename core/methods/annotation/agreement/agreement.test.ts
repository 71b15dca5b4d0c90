import { describe, expect, it } from 'vitest'
import { UsageError } from '../../../errors.ts'
import type { Tier } from '../tier.ts'
import { Agreement, compareLabellings } from './agreement.ts'
import { labelAgreement } from './label-agreement.ts'
import { timingOf } from './timing.ts'

function compareTiers(pairs: { first: Tier; second: Tier }[], counting) {
  const compared = pairs.map(({ first, second }) => compareLabellings([first, second], counting))
  const agreement = new Agreement(
    compared.map(({ places }) => places),
    2,
    false,
  )
  return {
    ...labelAgreement(agreement.labelPairs()),
    kappa: agreement.overall().cohen.value,
    timing: timingOf(compared.flatMap(({ differencesMs }) => differencesMs)),
    disagreements: compared.flatMap(({ places }, pair) =>
      places.flatMap(({ start, end, labels: [first, second] }) =>
        first === second ? [] : { pair, start, end, first, second },
      ),
    ),
  }
}

function points(labels: string[], times = labels.map((_, index) => index)): Tier {
  return { name: 'tone', type: 'point', items: labels.map((text, i) => ({ start: times[i], end: times[i], text })) }
}

function intervals(labels: string[], times: number[]): Tier {
  const items = labels.map((text, i) => ({ start: times[i], end: times[i + 1], text }))
  return { name: 'word', type: 'interval', items }
}

const compare = (first: Tier, second: Tier, toleranceSeconds = 0.1) =>
  compareTiers([{ first, second }], { toleranceSeconds })

function fromTable(table: number[][]) {
  const cells = table.flatMap((row, i) => row.flatMap((count, j) => Array.from({ length: count }, () => [i, j])))
  return compare(points(cells.map(([i]) => 'abc'[i])), points(cells.map(([, j]) => 'abc'[j])))
}

describe('two labellers’ aligned labels', () => {
  it('gives the kappa of the usual worked example: 0.7 observed, 0.5 by chance', () => {
    const confusion = [
      [20, 5],
      [10, 15],
    ]
    expect(fromTable(confusion)).toMatchObject({
      pairs: 50,
      observed: 0.7,
      kappa: 0.4,
      categories: ['a', 'b'],
      confusion,
    })
  })

  it('gives the kappa of three categories: 0.70 observed, 0.41 by chance', () => {
    expect(
      fromTable([
        [88, 14, 18],
        [10, 40, 10],
        [2, 6, 12],
      ]).kappa,
    ).toBeCloseTo(0.29 / 0.59, 12)
  })

  it('has no kappa without items or with one label throughout', () => {
    expect(compareTiers([], { toleranceSeconds: 0 })).toMatchObject({
      pairs: 0,
      observed: 0,
      kappa: null,
      timing: null,
    })
    expect(compare(points(['A']), points(['A']), 0)).toMatchObject({ observed: 1, kappa: null })
  })

  it('counts an item beyond the tolerance against "no label", and names its recording', () => {
    const same = { first: points(['A'], [1]), second: points(['A'], [1.1]) }
    const apart = { first: points(['A'], [1]), second: points(['A'], [0.89]) }
    expect(compareTiers([same, apart], { toleranceSeconds: 0.1 })).toMatchObject({
      pairs: 3,
      categories: ['A', ''],
      confusion: [
        [1, 1],
        [1, 0],
      ],
      disagreements: [
        { pair: 1, start: 0.89, end: 0.89, first: '', second: 'A' },
        { pair: 1, start: 1, end: 1, first: 'A', second: '' },
      ],
    })
  })

  it('does not slide a tier along to make labels agree', () => {
    const times = [0, 0.06, 0.12, 0.18, 0.24]
    expect(compare(intervals([...'abab'], times), intervals([...'baba'], times))).toMatchObject({
      observed: 0,
      kappa: -1,
    })
    expect(compare(points([...'abab'], times), points([...'baba'], times)).observed).toBe(0)
  })

  it('lets the label decide between close candidates', () => {
    expect(compare(points(['L%', 'H%'], [1, 1.04]), points(['H%'], [1.01])).disagreements).toEqual([
      { pair: 0, start: 1, end: 1, first: 'L%', second: '' },
    ])
  })

  it('ignores blanks, outer spaces, composition and the order of points at one time', () => {
    const first = points(['%L', 'A ', ' ', 'か\u3099'], [1, 1, 2, 3])
    expect(compare(first, points(['A', '%L', 'が'], [1, 1, 3]))).toMatchObject({ pairs: 3, kappa: 1 })
  })

  it('measures each boundary once', () => {
    const { timing } = compare(intervals([...'abc'], [0, 1, 2, 3]), intervals([...'abx'], [0, 1.02, 1.95, 3.01]))
    expect(timing).toEqual({ count: 4, meanMs: -5, meanAbsoluteMs: 20, medianAbsoluteMs: 15, within20Ms: 0.75 })
  })

  it('pools rare labels in the table, but not in kappa', () => {
    const words = Array.from({ length: 20_000 }, (_, index) => `w${index}`)
    const agreement = compare(points(words), points(words.toReversed()))
    expect(agreement.categories).toHaveLength(40)
    expect(agreement.categories.at(-1)).toBe('(19961 other labels)')
    expect(agreement.confusion.flat().reduce((sum, count) => sum + count)).toBe(20_000)
    expect(agreement.kappa).toBeCloseTo(-1 / 19_999, 12)
  })

  it('refuses tiers of two types, and a tolerance out of range', () => {
    expect(() => compare(points([]), intervals([], []))).toThrow(/"tone" holds points and tier "word" holds intervals/)
    for (const tolerance of [-1, NaN, 50]) expect(() => compare(points([]), points([]), tolerance)).toThrow(UsageError)
  })
})
