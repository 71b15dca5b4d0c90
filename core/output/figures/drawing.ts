import { line } from 'd3-shape'
import { element, escaped, type Attributes } from './markup.ts'

export type Point = [x: number, y: number]

/** 180 mm, the width of a journal's page, at 96 pixels an inch. */
export const PAGE_WIDTH = 680

/** Noto Sans has the whole IPA, and comes with the program. The others stand in where a reader lacks it. */
const FONTS = "'Noto Sans', Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"

const pathOf = line()
  .defined(([x, y]) => Number.isFinite(x + y))
  .digits(1)

/** Figures use presentation attributes alone, since the window's content policy forbids inline styles. */
export function svgDocument(title: string, width: number, height: number, ...content: (string | string[])[]): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) }
  const frame = { xmlns: 'http://www.w3.org/2000/svg', ...size, viewBox: `0 0 ${size.width} ${size.height}` }
  const ink = { fill: 'currentColor', 'font-family': FONTS, 'font-size': 11, 'stroke-linejoin': 'round' }
  return `${element('svg', { ...frame, role: 'img', 'aria-label': title, ...ink }, ...content)}\n`
}

export function label(text: string, [x, y]: Point, attributes: Attributes = {}): string {
  return text && element('text', { x, y, ...attributes }, escaped(text))
}

/** Centred on the point, and reading upwards. */
export function uprightLabel(text: string, [x, y]: Point, attributes: Attributes = {}): string {
  const transform = `translate(${x} ${y.toFixed(1)}) rotate(-90)`
  return label(text, [0, 0], { transform, 'text-anchor': 'middle', ...attributes })
}

export function across(y: number, left: number, right: number): Point[] {
  return [
    [left, y],
    [right, y],
  ]
}

export function down(x: number, top: number, bottom: number): Point[] {
  return [
    [x, top],
    [x, bottom],
  ]
}

/** Any number of polylines in one element. A point that is not a number breaks its line. */
export function lines(polylines: Point[][], attributes: Attributes = {}): string {
  const d = polylines.map((points) => pathOf(points) ?? '').join('')
  return d && element('path', { d, fill: 'none', stroke: 'currentColor', ...attributes })
}

/** An estimate, since no font is at hand. It errs on the wide side. */
export function textWidth(text: string, fontSize: number): number {
  const ems = (character: string): number => {
    if (/\p{M}/u.test(character)) return 0
    if (character >= '\u2e80' || /[MWmw%@]/.test(character)) return 1
    return /[ .,:;'()ijlt]/.test(character) ? 0.36 : /\p{Lu}/u.test(character) ? 0.76 : 0.6
  }
  return fontSize * Array.from(text, ems).reduce((total, width) => total + width, 0)
}

/** The text, or as much as fits before an ellipsis. */
export function shortened(text: string, width: number, fontSize: number): string {
  if (textWidth(text, fontSize) <= width) return text
  let kept = ''
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (textWidth(`${kept}${segment}…`, fontSize) > width) break
    kept += segment
  }
  return `${kept.trimEnd()}…`
}
