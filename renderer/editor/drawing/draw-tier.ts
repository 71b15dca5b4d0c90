import { firstIndexWhere } from '../../../core/methods/annotation/find-items.ts'
import { isDoubtful } from '../../../core/methods/annotation/origin.ts'
import type { Item, Tier } from '../../../core/methods/annotation/tier.ts'
import { clamp, lengthOf } from '../time-span.ts'
import { placePoints, type PlacedPoint } from './point-layout.ts'
import { xOf, type Surface } from './surface.ts'
import { textWidth } from './text-width.ts'

/** Items closer together than this are drawn as one, which bounds the work by the lane's width. */
const LEAST_PIXELS = 4
const LEAST_TEXT_PIXELS = 8
const POINT_TEXT_PIXELS = 120
const MOST_AT_ONE_TIME = 8

/** The indices of the items to draw, from the last that starts before the view to the first that starts after it. */
export function visibleIndices(items: readonly Item[], { span, width }: Pick<Surface, 'span' | 'width'>): number[] {
  const leastSeconds = (LEAST_PIXELS * lengthOf(span)) / width
  const indices: number[] = []
  let index = Math.max(0, firstIndexWhere(items, ({ start }) => start >= span.start) - 1)
  while (index < items.length) {
    indices.push(index)
    if (items[index].start > span.end) break
    const far = items[index].start + leastSeconds
    const next = firstIndexWhere(items, ({ start }) => start >= far)
    // The last of a crowd is kept if it is a long interval.
    const isLong = (items[next]?.start ?? Infinity) - items[next - 1].start > leastSeconds
    index = Math.max(index + 1, isLong ? next - 1 : next)
  }
  return indices
}

type Measure = (text: string) => number

/** The text, cut short to fit; nothing where not even one character does. */
function fitting(widthOf: Measure, text: string, room: number): string {
  if (text === '') return ''
  const line = text.replace(/\s+/g, ' ')
  const width = widthOf(line)
  if (width <= room * 1.4) return line
  const characters = [...line]
  const kept = Math.floor((characters.length * (room - 8)) / width)
  return kept > 0 ? `${characters.slice(0, kept).join('')}…` : ''
}

/**
 * Sets the font for an item, and gives the measure of text in it. Drafts are slanted. Setting a font is slow, so it is
 * done only where it changes.
 */
function fontSetter({ context, height, palette }: Surface): (item: Item) => Measure {
  let [font, isSlanted]: [string, boolean?] = ['']
  const widthOf: Measure = (text) => textWidth(context, font, text)
  return ({ draft = false }) => {
    if (draft !== isSlanted) context.font = font = `${draft ? 'italic ' : ''}${height < 26 ? 11 : 14}px ${palette.font}`
    isSlanted = draft
    return widthOf
  }
}

const colourOf = (item: Item, { palette }: Surface): string =>
  isDoubtful(item) ? palette.warning : item.draft ? palette.muted : palette.text

/** A doubtful draft stands in a box. Any character would read as part of the label, as `?` does in ToBI. */
function drawDoubt({ context, height }: Surface, centre: number, textPixels: number): void {
  context.strokeStyle = context.fillStyle
  context.lineWidth = 1
  const [left, top] = [Math.round(centre - textPixels / 2) - 1.5, Math.round(height / 2) - 8.5]
  context.strokeRect(left, top, Math.round(textPixels) + 4, 17)
}

function drawIntervals(surface: Surface, items: readonly Item[], selected: number): void {
  const { context, width, height, palette } = surface
  const edge = (time: number): number => clamp(xOf(surface, time), -2, width + 2)
  if (items[selected]) {
    const [left, right] = [edge(items[selected].start), edge(items[selected].end)]
    context.fillStyle = palette['accent-soft']
    context.fillRect(left, 0, right - left, height)
  }
  const roomy: [Item, number, number][] = []
  context.fillStyle = palette['line-strong']
  for (const index of visibleIndices(items, surface)) {
    const [left, right] = [edge(items[index].start), edge(items[index].end)]
    if (items[index].start > 0) context.fillRect(Math.round(left), 0, 1, height)
    // A derived tier has gaps.
    if (items[index + 1]?.start !== items[index].end) context.fillRect(Math.round(right), 0, 1, height)
    if (right - left > LEAST_TEXT_PIXELS) roomy.push([items[index], left, right])
  }
  const setFont = fontSetter(surface)
  for (const [item, left, right] of roomy) {
    const [widthOf, room] = [setFont(item), right - left - 2]
    const text = fitting(widthOf, item.text, room)
    if (!text) continue
    context.fillStyle = colourOf(item, surface)
    context.fillText(text, (left + right) / 2, height / 2 + 1, room)
    if (isDoubtful(item)) drawDoubt(surface, (left + right) / 2, Math.min(widthOf(text), room - 2))
  }
}

/** All the points in view or, where they outnumber the lane's room, a sample. Points of one time come together. */
export function visiblePointIndices(items: readonly Item[], view: Pick<Surface, 'span' | 'width'>): number[] {
  const sample = visibleIndices(items, view)
  if (sample.length === 0) return []
  const range = (from: number, to: number, most: number): number[] => {
    const first = firstIndexWhere(items, ({ start }) => start >= items[from].start)
    const pastLast = firstIndexWhere(items, ({ start }) => start > items[to].start)
    return Array.from({ length: Math.min(most, pastLast - first) }, (_, offset) => first + offset)
  }
  const [first, last] = [sample[0], sample[sample.length - 1]]
  const room = Math.ceil(view.width / LEAST_PIXELS)
  if (last - first < room) return range(first, last, 2 * room)
  return [...new Set(sample.flatMap((index) => range(index, index, MOST_AT_ONE_TIME)))]
}

function drawPoints(surface: Surface, items: readonly Item[], selected: number): PlacedPoint[] {
  const { context, height, palette } = surface
  const setFont = fontSetter(surface)
  const texts = new Map<number, string>()
  const points = placePoints(
    visiblePointIndices(items, surface).map((index) => {
      const widthOf = setFont(items[index])
      const text = fitting(widthOf, items[index].text, POINT_TEXT_PIXELS)
      texts.set(index, text)
      const time = items[index].start
      return { index, time, x: xOf(surface, time), width: widthOf(text) }
    }),
    surface.width,
  )
  for (const { index, time, x, left, width, hasRoom } of points) {
    const { draft } = items[index]
    // Points of one time share their ticks.
    context.fillStyle = time === items[selected]?.start ? palette.accent : palette['line-strong']
    // A draft has dotted ticks and slanted, fainter text.
    for (const top of draft ? [0, 4, height - 6, height - 2] : [0, height - 6])
      context.fillRect(Math.round(x) - 1, top, 2, draft ? 2 : 6)
    if (index === selected && items[index].text === '') context.fillRect(Math.round(x) - 1, 0, 2, height)
    if (!hasRoom) {
      context.fillRect(left, height / 2 + 3, 2, 2)
      continue
    }
    setFont(items[index])
    context.fillStyle = index === selected ? palette.accent : colourOf(items[index], surface)
    context.fillText(texts.get(index) ?? '', left + width / 2, height / 2 + 1)
    if (isDoubtful(items[index])) drawDoubt(surface, left + width / 2, width)
  }
  return points
}

/**
 * @param selected the index of the item to mark, or -1
 * @returns where a point tier's labels were put
 */
export function drawTier(surface: Surface, { type, items }: Tier, selected: number): PlacedPoint[] {
  Object.assign(surface.context, { textAlign: 'center', textBaseline: 'middle' })
  if (type === 'point') return drawPoints(surface, items, selected)
  drawIntervals(surface, items, selected)
  return []
}

/** A small triangle at the foot of the lane for each problem in view. */
export function drawProblems(surface: Surface, times: readonly number[]): void {
  const { context, height, palette } = surface
  context.beginPath()
  let drawnAt = -Infinity
  for (const time of times) {
    const x = xOf(surface, time)
    if (x < drawnAt + LEAST_PIXELS) continue
    context.moveTo(x - 6, height)
    context.lineTo(x, height - 8)
    context.lineTo(x + 6, height)
    drawnAt = x
  }
  context.fillStyle = palette.cursor
  context.fill()
}
