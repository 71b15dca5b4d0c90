import { label, shortened, textWidth } from './drawing.ts'
import { element } from './markup.ts'

export const SAMPLE_WIDTH = 24
const LINE_HEIGHT = 15
const FONT_SIZE = 10

export interface LegendEntry {
  text: string
  /** Markup from 0 to `SAMPLE_WIDTH`, along the line y = 0. */
  sample: string
}

/** From the top left corner, in as many lines as `width` calls for. */
export function legend(entries: LegendEntry[], width: number): { markup: string[]; height: number } {
  let [left, height] = [0, entries.length > 0 ? LINE_HEIGHT : 0]
  const indent = SAMPLE_WIDTH + 5
  const markup = entries.map(({ text: whole, sample }) => {
    const text = shortened(whole, width - indent, FONT_SIZE)
    const length = indent + textWidth(text, FONT_SIZE)
    if (left > 0 && left + length > width) [left, height] = [0, height + LINE_HEIGHT]
    const transform = `translate(${left.toFixed(1)} ${height - 8})`
    left += length + 12
    return element('g', { transform }, sample, label(text, [indent, 3.5], { 'font-size': FONT_SIZE }))
  })
  return { markup, height }
}
