/** Tiers as rows of a figure, with lettering that shrinks, turns or takes a second line before it is given up. */
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import type { Scale } from './axes.ts'
import { across, down, label, lines, shortened, textWidth } from './drawing.ts'
import { element } from './markup.ts'

const ROW_HEIGHT = 21
const LINE_HEIGHT = 10
const POINT_LINES = 2
const MOST_STACKED_LINES = 8
const FONT_SIZES = [10, 9, 8, 7, 6.5]
const SMALLEST = FONT_SIZES[FONT_SIZES.length - 1]
/** `textWidth` errs on the wide side. */
const CROWDING = 1.15
const POINT_FONT_SIZE = 9
const POINT_TEXT_WIDTH = 120
const TICK_LENGTH = 4
const RULE = { 'stroke-width': 0.5 }

export interface TierRow {
  /** With its top at 0. */
  markup: string[]
  height: number
  /** Labels that had no room, or room for only a part. */
  crowded: number
}

const slant = ({ draft }: Item): string | undefined => draft && 'italic'

function intervalRow(items: Item[], x: Scale, width: number): TierRow {
  let crowded = 0
  const texts = items.map((item) => {
    const [left, right] = [Math.max(0, x(item.start)), Math.min(width, x(item.end))]
    const [text, room, middle] = [item.text.trim(), CROWDING * (right - left), (left + right) / 2]
    if (text === '') return ''
    const ink = { 'text-anchor': 'middle', 'font-style': slant(item) }
    const level = (words: string, size: number): string =>
      label(words, [middle, ROW_HEIGHT / 2 + 0.33 * size], { ...ink, 'font-size': size })
    const size = FONT_SIZES.find((it) => textWidth(text, it) <= room)
    if (size) return level(text, size)
    // On its side, a lone letter reads as another.
    if (text.length > 1 && room >= 0.8 * SMALLEST && textWidth(text, SMALLEST) <= ROW_HEIGHT) {
      const transform = `translate(${middle.toFixed(1)} ${ROW_HEIGHT / 2}) rotate(-90)`
      return label(text, [0, 0.28 * SMALLEST], { ...ink, 'font-size': SMALLEST, transform })
    }
    // What the figure's edge has cut short is not crowded.
    if (left > 0 && right < width) crowded++
    const part = shortened(text, right - left, SMALLEST)
    return part === '…' ? '' : level(part, SMALLEST)
  })
  const edges = [...new Set(items.flatMap(({ start, end }) => [x(start), x(end)]))].filter((at) => at > 0 && at < width)
  const boundaries = edges.map((at) => down(at, 0, ROW_HEIGHT))
  return { markup: [lines(boundaries, RULE), ...texts], height: ROW_HEIGHT, crowded }
}

function pointRow(items: Item[], x: Scale, width: number): TierRow {
  let crowded = 0
  const lineEnds: number[] = []
  let previous: { time: number; line: number } | undefined
  const texts = items.map((item, index) => {
    const text = shortened(item.text.trim(), POINT_TEXT_WIDTH, POINT_FONT_SIZE)
    if (text === '') return ''
    const half = textWidth(text, POINT_FONT_SIZE) / 2
    const middle = Math.min(width - half, Math.max(half, x(item.start)))
    // Points of one time stand one under another in their order, on as many lines as that takes.
    const sharesTime = [items[index - 1], items[index + 1]].some((other) => other?.start === item.start)
    let line = previous?.time === item.start ? previous.line + 1 : 0
    while (lineEnds[line] > middle - half) line++
    const hasRoom = line < (sharesTime ? MOST_STACKED_LINES : POINT_LINES)
    if (!hasRoom || text !== item.text.trim()) crowded++
    if (!hasRoom) return ''
    previous = { time: item.start, line }
    lineEnds[line] = middle + half
    const ink = { 'text-anchor': 'middle', 'font-size': POINT_FONT_SIZE, 'font-style': slant(item) }
    return label(text, [middle, ROW_HEIGHT / 2 + 0.35 * POINT_FONT_SIZE + line * LINE_HEIGHT], ink)
  })
  const height = ROW_HEIGHT + Math.max(0, lineEnds.length - 1) * LINE_HEIGHT
  const ticks = items.flatMap(({ start }) => [
    down(x(start), 0, TICK_LENGTH),
    down(x(start), height - TICK_LENGTH, height),
  ])
  return { markup: [lines(ticks, { 'stroke-width': 0.7 }), ...texts], height, crowded }
}

/** The part of the tier that `x` puts between 0 and `width`, with its name in `margin` to the left. */
export function tierRow({ name, type, items }: Tier, x: Scale, width: number, margin: number): TierRow {
  const row =
    type === 'point'
      ? pointRow(
          items.filter(({ start }) => x(start) >= 0 && x(start) <= width),
          x,
          width,
        )
      : intervalRow(
          items.filter(({ start, end }) => x(end) > 0 && x(start) < width),
          x,
          width,
        )
  const { height } = row
  const heading = label(shortened(name, CROWDING * (margin - 5), 9), [-5, height / 2 + 3], {
    'text-anchor': 'end',
    'font-size': 9,
  })
  const frame = lines([down(0, 0, height), across(height, 0, width), down(width, 0, height)], { 'stroke-width': 0.6 })
  return { ...row, markup: [heading, frame, element('g', { 'data-tier': name }, row.markup)] }
}
