/** Each kind of series as SVG, in a panel whose top left corner is at 0. */
import { area } from 'd3-shape'
import type { Text } from '../message.ts'
import type { Scale } from './axes.ts'
import { across, down, label, lines, shortened, textWidth, type Point } from './drawing.ts'
import { xValuesOf, type Colour, type Series } from './figure.ts'
import { element } from './markup.ts'

export interface Look {
  word: (text: Text) => string
  colours: Record<Colour, string>
}

export interface Plot {
  x: Scale
  y: Scale
  width: number
  height: number
}

const CAP = 3
/** In a narrower panel thick lines are thinner, or they would hide what lies behind. */
const FULL_WEIGHT_WIDTH = 110

export function seriesSvg(series: Series, { x, y, width, height }: Plot, { word, colours }: Look): string {
  const { opacity, dash } = series
  const colour = series.colour ? colours[series.colour] : 'currentColor'
  const weight = series.width ?? 1
  const stroke = {
    stroke: colour,
    'stroke-width': weight > 1 ? weight * Math.min(1, width / FULL_WEIGHT_WIDTH) : weight,
    'stroke-dasharray': dash?.join(' '),
    'stroke-opacity': opacity,
  }
  const fill = (usual: number): Record<string, string | number> => ({ fill: colour, 'fill-opacity': opacity ?? usual })
  switch (series.kind) {
    case 'line': {
      const points = Array.from(xValuesOf(series, series.y.length), (at, i): Point => [x(at), y(series.y[i])])
      // With round ends, a lone point leaves a dot.
      return lines([points], { ...stroke, 'stroke-linecap': dash ? undefined : 'round' })
    }
    case 'band': {
      const outline = area<number>()
        .defined((_, i) => Number.isFinite(series.low[i] + series.high[i]))
        .x((at) => x(at))
        .y0((_, i) => y(series.low[i]))
        .y1((_, i) => y(series.high[i]))
      const d = outline.digits(1)(Array.from(xValuesOf(series, series.low.length)))
      return d ? element('path', { d, ...fill(0.25) }) : ''
    }
    case 'points': {
      const r = series.radius ?? 2.2
      const dots = Array.from(series.x, (at, i) => element('circle', { cx: x(at), cy: y(series.y[i]), r }))
      return element('g', fill(1), dots)
    }
    case 'interval': {
      const ends = [0, 1].map((end): Point => [x(series.x[end]), y(series.y[end])])
      const isLevel = series.y[0] === series.y[1]
      const caps = ends.map(([h, v]) => (isLevel ? down(h, v - CAP, v + CAP) : across(v, h - CAP, h + CAP)))
      return lines([ends, ...caps], stroke)
    }
    case 'bar':
    case 'box': {
      const [places, middle] = [Array.from(series.x, (at) => x(at)), y(series.y)]
      const row = { y: middle - series.thickness / 2, height: series.thickness, ...fill(0.55) }
      if (series.kind === 'bar')
        return element('rect', { x: Math.min(...places), width: Math.abs(places[1] - places[0]), ...row })
      const [least, lower, median, upper, most] = places
      return [
        lines([across(middle, least, lower), across(middle, upper, most)], { stroke: colour }),
        element('rect', { x: lower, width: upper - lower, ...row, stroke: colour }),
        lines([down(median, row.y, row.y + row.height)], { 'stroke-width': 1.5 }),
      ].join('')
    }
    case 'rule': {
      const upright = series.x === undefined ? [] : [down(x(series.x), 0, height)]
      return lines(series.y === undefined ? upright : [...upright, across(y(series.y), 0, width)], stroke)
    }
    case 'text': {
      const { size = 11, mostWidth = Infinity, shift = [0, 0] } = series
      const after = word(series.after ?? '')
      const text = shortened(word(series.text), mostWidth - textWidth(after, size), size) + after
      const place: Point = [x(series.x) + shift[0], y(series.y) + shift[1] + 0.35 * size]
      return label(text, place, { 'text-anchor': series.anchor, 'font-size': size, fill: colour, opacity })
    }
  }
}
