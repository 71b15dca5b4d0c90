import { element, escaped, type Attributes } from './markup.ts'

export type Point = [x: number, y: number]

/** 180 mm, the width of a journal's page, at 96 pixels an inch. */
export const PAGE_WIDTH = 680

/** Told apart by colour-blind readers, and visible on white and on a dark window. */
export const COLOURS = ['#1f7fc4', '#d55e00', '#009e73', '#cc79a7', '#c99400', '#56b4e9']

const FONTS = "Helvetica, Arial, 'Liberation Sans', 'Noto Sans', 'DejaVu Sans', sans-serif"

/** Figures use presentation attributes alone, since the window's content policy forbids inline styles. */
export function figure(title: string, width: number, height: number, ...content: (string | string[])[]): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) }
  const frame = { xmlns: 'http://www.w3.org/2000/svg', ...size, viewBox: `0 0 ${size.width} ${size.height}` }
  const ink = { fill: 'currentColor', 'font-family': FONTS, 'font-size': 11, 'stroke-linejoin': 'round' }
  return `${element('svg', { ...frame, role: 'img', 'aria-label': title, ...ink }, ...content)}\n`
}

export function label(text: string, [x, y]: Point, attributes: Attributes = {}): string {
  return element('text', { x, y, ...attributes }, escaped(text))
}

/** Centred on the point, and reading upwards. */
export function uprightLabel(text: string, [x, y]: Point): string {
  return label(text, [0, 0], { transform: `translate(${x} ${y.toFixed(1)}) rotate(-90)`, 'text-anchor': 'middle' })
}

function pathData(points: Point[]): string {
  return `M${points.map((point) => point.map((value) => Number(value.toFixed(1))).join(',')).join(' ')}`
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

/** Any number of polylines in one element. */
export function lines(polylines: Point[][], attributes: Attributes = {}): string {
  if (polylines.length === 0) return ''
  return element('path', { d: polylines.map(pathData).join(''), fill: 'none', stroke: 'currentColor', ...attributes })
}

/** The area between two curves that run the same way. */
export function band(upper: Point[], lower: Point[], attributes: Attributes): string {
  return element('path', { d: `${pathData([...upper, ...lower.toReversed()])}Z`, ...attributes })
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
