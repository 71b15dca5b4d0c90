import { describe, expect, it } from 'vitest'
import type { Item } from '../tier.ts'
import { Agreement, compareLabellings, type Labelling } from './agreement.ts'
import { cohensKappa, fleissKappa, krippendorffsAlpha, observedAgreement, pairsOf } from './coefficients.ts'

/** A row is a labeller, a letter a label, `-` a place left unmarked, and `.` one not worked on. */
const placesOf = (...rows: string[]) =>
  [...rows[0]].map((_, at) => rows.map((row) => (row[at] === '.' ? null : row[at].replace('-', ''))))
const inFours = (...rows: string[]) => [...Map.groupBy(placesOf(...rows), (_, at) => at >> 2).values()]

// Synthetic. The values are those of irr 0.84.1 and psych 2.2.9 in R 4.2.2, as bench/agreement-reference.R prints them.
const WHOLE = [
  'H-L--HB-L-H--HL-B--HH-L--B-H-L-H--LH-B--H-L-HH-L',
  'H-L-HHB-H-H---L-B--HL-L--L-H-L-HH-LH-B--H---HH-B',
  'H-B--HB-L-L--HL-L--HH----B-H-L--H-LL-B-HH-L-H--L',
]
const GAPPY = [WHOLE[0].slice(0, 36).padEnd(48, '.'), WHOLE[1], WHOLE[2].slice(12).padStart(48, '.')]
const [two, three, gappy] = [WHOLE.slice(0, 2), WHOLE, GAPPY].map((rows) => inFours(...rows))

describe('against R', () => {
  it.each([
    ['kappa2 and cohen.kappa', cohensKappa(two, pairsOf(2)), [0.744, 0.601883393311, 0.84043823829]],
    ['kappa2 with gaps', cohensKappa(gappy, [[0, 2]]), [0.673913043478, 0.293423847043, 0.870089194216]],
    ['kappam.light', cohensKappa(three, pairsOf(3)), [0.657874865118, 0.576116646495, 0.726599081846]],
    ['kappam.fleiss', fleissKappa(three), [0.657703164463, 0.575559946813, 0.726706484682]],
    ['kripp.alpha', krippendorffsAlpha(two), [0.746582194065, 0.606342599153, 0.841782574943]],
    ['kripp.alpha with gaps', krippendorffsAlpha(gappy), [0.641643364164, 0.527593191001, 0.732972224392]],
  ])('has the value of %s, and the interval of a jackknife that calls it', (_, { value, interval }, expected) => {
    expect([value, ...(interval ?? [])]).toEqual(expected.map((it) => expect.closeTo(it, 7)))
  })

  it('has the share of agree, and the details of kappam.fleiss', () => {
    expect(observedAgreement(two, pairsOf(2)).value).toBeCloseTo(0.833333333, 8)
    const places = placesOf(...WHOLE).map((labels, start) => {
      return { start, end: start, labels, marks: labels.map((label) => (label ? [label] : [])) }
    })
    const agreement = new Agreement([places], 3, true)
    const kappas = agreement.byLabel().map(({ label, kappa }) => `${label} ${kappa.value?.toFixed(3)}`)
    expect(kappas).toEqual(['H 0.623', 'L 0.500', 'B 0.636'])
    expect(agreement.presence().fleiss.value).toBeCloseTo(0.778, 3)
  })
})

it('has Fleiss’s kappa with gaps as by his formulas, with each place’s own number of labellers', () => {
  // Places HHH, HL, LLH and LL agree in 1, 0, 1/3 and 1 of their pairs, and H has 1, 1/2, 1/3 and 0 of their labels.
  const [observed, high] = [(1 + 0 + 1 / 3 + 1) / 4, (1 + 1 / 2 + 1 / 3 + 0) / 4]
  const chance = high ** 2 + (1 - high) ** 2
  expect(fleissKappa(inFours('HHL.H', 'HLLL.', 'H.HL.')).value).toBeCloseTo((observed - chance) / (1 - chance), 12)
  // His own design: as many labellers at each place, but not the same ones.
  const spread = placesOf(...WHOLE).map((labels, at) => labels.toSpliced(at % 4, 0, null))
  expect(fleissKappa([spread]).value).toBeCloseTo(0.657703164463, 7)
})

it('lets a labeller who saw two places of 48 hardly move the mean of Cohen’s kappas', () => {
  const joined = inFours(WHOLE[0], WHOLE[1], WHOLE[0].slice(0, 2).padEnd(48, '.'))
  expect(cohensKappa(joined, pairsOf(3)).value).toBeCloseTo((48 * 0.744 + 2 + 2) / 52, 7)
})

it('has no interval for perfect agreement, and no value where one label is all there is', () => {
  for (const of of [fleissKappa, krippendorffsAlpha]) {
    expect(of(inFours('HLHLHLHLHH', 'HLHLHLHLHH', 'HLH.HLHLHH'))).toEqual({ value: expect.closeTo(1), interval: null })
    expect(of(inFours('HHHHHHH', 'HHHHHHH', 'HH.HHHH'))).toEqual({ value: null, interval: null })
    expect(of([])).toEqual({ value: null, interval: null })
  }
})

describe('places', () => {
  const units: Item[] = [0, 1, 2, 4].map((start) => ({ start, end: start + 1, text: 'word' }))
  const tier = (labels: Record<number, string>, more = {}): Labelling => ({
    ...{ name: 'tone', type: 'point', role: 'tone', ...more },
    items: Object.entries(labels)
      .map(([time, text]) => ({ start: +time, end: +time, text }))
      .sort((a, b) => a.start - b.start),
  })
  const labelsOf = (tiers, more = {}) =>
    compareLabellings(tiers, { toleranceSeconds: 0.1, ...more }).places.map(({ labels }) => labels)

  it('are words, marked or not, wherever in a word its accent was put', () => {
    expect(labelsOf([tier({ 0.1: 'H*', 3.2: 'L*' }), tier({ 0.9: 'H*', 3.9: 'L*' })], { units })).toEqual([
      ['H*', 'H*'],
      ['', ''],
      ['L*', ''],
      ['', 'L*'],
    ])
  })

  it('give a mark just past a boundary to the word that it ends or begins', () => {
    const tones = [tier({ 0.5: 'H*', 1.03: 'L-L%', 1.98: '%H' }), tier({ 0.98: 'H* L-L%', 2: '%H' })]
    expect(labelsOf(tones, { units }).map(String)).toEqual(['H* L-L%,H* L-L%', ',', '%H,%H', ','])
    const breaks = [tier({ 1: '1', 2.02: '3' }, { role: 'break' }), tier({ 0.99: '1', 2: '4' }, { role: 'break' })]
    expect(labelsOf(breaks, { units }).map(String)).toEqual(['1,1', '3,4', ',', ','])
    expect(labelsOf(tones, { units, isCounted: (label) => label === 'H*' }).map(String)).toEqual([
      'H*,H*',
      ',',
      ',',
      ',',
    ])
  })

  it('are the aligned labels of three labellers, less what one has not reached', () => {
    const unworked = [{ start: 2, end: Infinity }]
    const tiers = [
      tier({ 1: 'H', 5: 'L' }),
      tier({ 1.05: 'H', 1.5: 'L' }),
      tier({ 1.52: 'B' }, { unworked }),
      undefined,
    ]
    expect(labelsOf(tiers)).toEqual([
      ['H', 'H', '', null],
      ['', 'L', 'B', null],
      ['L', '', null, null],
    ])
  })
})
