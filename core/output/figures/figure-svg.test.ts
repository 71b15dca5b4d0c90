import { Resvg } from '@resvg/resvg-js'
import { expect, it } from 'vitest'
import { msg, worded } from '../message.ts'
import { rangeOf } from './axes.ts'
import { figureSvg } from './figure-svg.ts'
import { PAPER_COLOURS, type Figure, type Series } from './figure.ts'
import { layOut } from './layout.ts'
import { curve, meanContour, nthInk } from './series.ts'
import { roundTicks } from './ticks.ts'

const figureOf = (...panels: Series[][]): Figure => ({
  title: 'A figure',
  x: { range: [0, 100] },
  y: { range: [100, 400], logarithmic: true },
  panels: panels.map((series) => ({ series })),
})

it.each<Series>([
  { kind: 'line', y: [200, 200], width: 4 },
  { kind: 'band', low: [190, 190], high: [210, 210] },
  { kind: 'points', x: [50], y: [200], radius: 4 },
  { kind: 'interval', x: [50, 50], y: [190, 210], width: 4 },
  { kind: 'bar', x: [60, 40], y: 200, thickness: 8 },
  { kind: 'box', x: [10, 20, 30, 70, 90], y: 200, thickness: 8 },
  { kind: 'rule', y: 200, width: 4 },
])('puts ink for a $kind where the axes say, and not above it', (series) => {
  const figure = figureOf([{ ...series, colour: 'orange', opacity: 1 }])
  const [{ left, top, width, height }] = layOut(figure, String).panels
  const image = new Resvg(figureSvg(figure), { background: 'white', font: { loadSystemFonts: false } }).render()
  const colourAt = (share: number) => {
    const at = 4 * (Math.round(top + share * height) * image.width + Math.round(left + width / 2))
    return `#${image.pixels.toString('hex', at, at + 3)}`
  }
  // 200 lies halfway from 100 to 400 on a logarithmic axis.
  expect([colourAt(0.5), colourAt(0.3)]).toEqual([PAPER_COLOURS.orange, '#ffffff'])
})

it('breaks a line at what is not a number', () => {
  const svg = figureSvg(figureOf([{ kind: 'line', y: [200, 200, NaN, 300, 300], colour: 'green' }]))
  expect(/d="([^"]*)"[^>]*#009e73/.exec(svg)[1].replace(/[^ML]/g, '')).toBe('MLML')
})

it('words messages in the given language, and leaves a user’s text of the same spelling alone', () => {
  const figure = { ...figureOf(meanContour([200, 210], [5, 5]), meanContour([250, 210], [5, 5])), heading: 'Mean' }
  const word = (text) => worded(text, { Mean: '平均' })
  expect(figureSvg(figure, { word, colours: PAPER_COLOURS }).match(/>(Mean|平均)</g)).toEqual(['>Mean<', '>平均<'])
})

it('leaves the heading and the legend off a tile', () => {
  const figure = { ...figureOf([{ kind: 'line', y: [200, 300], name: msg('Mean') }]), heading: 'Heading' }
  const svg = figureSvg(figure, undefined, { width: 160, height: 110 })
  expect(svg).toContain('viewBox="0 0 160 110"')
  expect(svg).not.toMatch(/Mean|Heading/)
})

it('fits a range round error bars, from zero where asked, and round nothing', () => {
  const series = curve([{ x: 1, y: 20, margin: 10 }], nthInk(0))
  expect(rangeOf({}, series, 'y')).toEqual([9, 31])
  expect(rangeOf({ fromZero: true }, series, 'y')).toEqual([0, 31.5])
  expect(rangeOf({ leastSpan: 4 }, [], 'y')).toEqual([-2, 2])
})

it('gives round ticks the decimals that they need', () => {
  expect(roundTicks(0.28, 0.42, 4)).toEqual({ values: [0.3, 0.35, 0.4], decimals: 2 })
  expect(roundTicks(1, 1, 4).values).toEqual([])
})
