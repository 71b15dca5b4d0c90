import { Resvg } from '@resvg/resvg-js'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { figureSvg } from '../../../output/figures/figure-svg.ts'
import { chainOf, sampleDocument, stepOf } from '../files/testing/sample-document.ts'
import { classesFigure } from './class-figures.ts'
import { stepsOf } from './class-panel.ts'
import { dendrogramFigure } from './dendrogram-figure.ts'
import { runsFigure } from './runs-figure.ts'
import { treeTop } from './tree-top.ts'

const classesSvg = (document) => figureSvg(classesFigure(document))
const errorCurveSvg = (runs, unit) => figureSvg(runsFigure(runs, unit))
const dendrogramSvg = (tree, classes) => figureSvg(dendrogramFigure(tree, classes))

/** Throws unless the figure is well-formed. */
const parsed = (svg: string) => new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' })
const namesOf = (count: number) => Array.from({ length: count }, (_, index) => `C${index + 1}`)

function placeOf(svg: string, text: string, anchor: string): { x: number; y: number } {
  const [, x, y] = new RegExp(`<text x="([^"]*)" y="([^"]*)" text-anchor="${anchor}"[^>]*>${text}<`).exec(svg) ?? []
  return { x: Number(x), y: Number(y) }
}

it('every figure is well-formed and free of styles, whatever the names', async () => {
  const anyName = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('</text><a>', '\0\uffff\ud800', ']]>&'),
  )
  await fc.assert(
    fc.property(anyName, (name) => {
      const document = sampleDocument([name, name], 4, name)
      const run = { name, history: document.history }
      for (const svg of [
        classesSvg(document),
        errorCurveSvg([run, run], 'hz'),
        dendrogramSvg(chainOf(2), document.classes),
      ]) {
        expect(parsed(svg).width).toBeGreaterThan(0)
        expect(svg.isWellFormed()).toBe(true)
        for (const [, tag] of svg.matchAll(/<(\w+)/g)) expect(tag).toMatch(/^(svg|g|path|rect|circle|text|clipPath)$/)
        expect(svg).not.toContain(' style="')
      }
    }),
    { seed: 1, numRuns: 40 },
  )
})

describe('the sheet of classes', () => {
  it('fits 128 classes on a page, and draws a bounded number of members', () => {
    const svg = classesSvg(sampleDocument(namesOf(128), 5000))
    expect(svg.match(/>C\d+</g)).toHaveLength(128)
    expect(parsed(svg).width).toBeLessThanOrEqual(680)
    expect(parsed(svg).height).toBeLessThanOrEqual(960)
    expect(svg.length).toBeLessThan(800_000)
  })

  it('says when it leaves classes out', () => {
    const svg = classesSvg(sampleDocument(namesOf(300), 300))
    expect(svg.match(/>C\d+</g)).toHaveLength(256)
    expect(svg).toContain('The 256 largest of 300 classes')
  })

  it('changes state where the members do, and omits a state that they skip', () => {
    const contours = [Float32Array.of(-1200, 0, 0, 0), Float32Array.of(-1200, -1200, -1200, 0)]
    expect(stepsOf(sampleDocument().classes[0], contours)).toEqual([
      { state: 0, from: 0, to: 0.5, cents: -1200 },
      { state: 1, from: 0.5, to: 1, cents: 0 },
    ])
  })

  it('draws an unnormalised level at its frequency on the axis', () => {
    const document = sampleDocument(['a'], 1)
    document.settings.normalise = 'none'
    const svg = classesSvg(document)
    const stepFunction = /d="M0,([\d.]+)L[^"]*"[^>]*stroke-dasharray/.exec(svg)
    const [at60, at80] = ['60', '80'].map((hz) => placeOf(svg, hz, 'end').y - 3.5)
    expect(60 * (80 / 60) ** ((Number(stepFunction?.[1]) - at60) / (at80 - at60))).toBeCloseTo(55, 1)
  })
})

describe('the error curve', () => {
  it.each([
    ['cents', '100'],
    ['hz', '10'],
  ] as const)('puts a step where the axes say, in %s', (unit, tick) => {
    const svg = errorCurveSvg([{ name: 'a', history: [stepOf(1), stepOf(4)] }], unit)
    const [, cx, cy] = [...svg.matchAll(/cx="([^"]*)" cy="([^"]*)"/g)][1]
    expect(Number(cx)).toBeCloseTo(placeOf(svg, '4', 'middle').x, 1)
    expect(Number(cy)).toBeCloseTo(placeOf(svg, tick, 'end').y - 3.5, 1)
  })

  it('draws no runs, an empty run and an error of zero', () => {
    for (const runs of [[], [{ name: 'a', history: [] }], [{ name: 'a', history: [stepOf(1, 0), stepOf(2, NaN)] }]]) {
      expect(errorCurveSvg(runs, 'cents')).not.toMatch(/NaN|Infinity/)
    }
  })
})

describe('the dendrogram', () => {
  it('opens the highest merges first, and names a closed branch by most of its leaves', () => {
    const merges = [
      { left: 0, right: 1, height: 1 },
      { left: 5, right: 2, height: 2 },
      { left: 3, right: 4, height: 5 },
      { left: 6, right: 7, height: 9 },
    ]
    expect(treeTop({ merges, classOfLeaf: [7, 7, 8, 8, 9] }, 3).tips).toEqual([
      { node: 6, height: 2, classId: 7 },
      { node: 3, height: 0, classId: 8 },
      { node: 4, height: 0, classId: 9 },
    ])
  })

  it('names merged neighbours once', () => {
    const svg = dendrogramSvg({ ...chainOf(3), classOfLeaf: [1, 1, 2] }, [
      { id: 1, name: 'fall' },
      { id: 2, name: 'C2' },
    ])
    expect(svg.match(/>(1 fall|C2)</g)).toEqual(['>1 fall<', '>C2<'])
  })

  it.each([1, 20_000])('is bounded for %i leaves', (leaves) => {
    const svg = dendrogramSvg(chainOf(leaves), [])
    expect(parsed(svg).height).toBeLessThan(2000)
    expect(svg).not.toContain('NaN')
  })
})

it('says which part of each unit the classes show, unless it is the whole', () => {
  const document = sampleDocument(namesOf(2), 4, 'tones')
  const trimmed = { ...document, settings: { ...document.settings, unitPart: 'rhyme', trimStart: 0.3 } }
  expect(classesSvg(document)).toContain('% of the unit')
  expect(classesSvg(trimmed)).not.toContain('% of the unit')
  expect(classesSvg(trimmed)).toMatch(/rhyme.*first 30 %/)
})
