import { english } from '../message.ts'
import { bottomTicks, sideTicks, type Tick } from './axes.ts'
import { across, down, label, lines, shortened, svgDocument, textWidth, uprightLabel } from './drawing.ts'
import { PAPER_COLOURS, type Figure, type Series, type Shape } from './figure.ts'
import { layOut, type Layout, type PlacedPanel, type Size } from './layout.ts'
import { legend, SAMPLE_WIDTH, type LegendEntry } from './legend.ts'
import { element } from './markup.ts'
import { seriesSvg, type Look } from './series-svg.ts'

const PAPER: Look = { word: english, colours: PAPER_COLOURS }
const RULE = { 'stroke-width': 0.6 }
const NOTE_HEIGHT = 14

function headingOf({ panel, width }: PlacedPanel, { fontSize, headingLines }: Layout, { word }: Look): string[] {
  if (headingLines === 0) return []
  const details = (panel.details ?? []).map((text) => word(text))
  const aside = (headingLines === 1 && details.at(0)) || word(panel.aside ?? '')
  const baseline = headingLines === 2 ? -fontSize - 5 : -4
  const title = shortened(word(panel.title ?? ''), width - textWidth(aside, fontSize - 1) - 3, 1.05 * fontSize)
  const small = { 'font-size': fontSize - 1 }
  return [
    label(title, [0, baseline], { 'font-size': fontSize, 'font-weight': 'bold' }),
    label(aside, [width, baseline], { ...small, 'text-anchor': 'end' }),
    headingLines === 2 ? label(details.join(', '), [0, -4], { ...small, 'fill-opacity': 0.75 }) : '',
  ]
}

function panelSvg(placed: PlacedPanel, figure: Figure, layout: Layout, look: Look): string {
  const { panel, left, top, width, height, xTicks, yTicks } = placed
  const grid = [
    ...((panel.x ?? figure.x).grid ? xTicks.map(({ at }) => down(at, 0, height)) : []),
    ...((panel.y ?? figure.y).grid ? yTicks.map(({ at }) => across(at, 0, width)) : []),
  ]
  const axes = [...(yTicks.length > 0 ? [down(0, 0, height)] : []), across(height, 0, width)]
  // Numbers at the very ends would run into those of the next panel, or off a tile.
  const inward = (tick: Tick): Tick => ({
    ...tick,
    anchor: tick.at < 1 ? 'start' : tick.at > width - 4 ? 'end' : undefined,
  })
  const drawn = (series: Series[]): string[] => series.map((it) => seriesSvg(it, placed, look))
  const isClipped = ({ kind }: Series): boolean => kind === 'line' || kind === 'band'
  return element(
    'g',
    { transform: `translate(${left.toFixed(1)} ${top})` },
    headingOf(placed, layout, look),
    lines(grid, { 'stroke-width': 0.5, 'stroke-opacity': 0.14 }),
    element('g', { 'clip-path': `url(#${clipId(placed)})` }, drawn(panel.series.filter(isClipped))),
    drawn(panel.series.filter((it) => !isClipped(it))),
    layout.headingLines > 0
      ? element('rect', { width, height, fill: 'none', stroke: 'currentColor', ...RULE })
      : lines(axes, RULE),
    placed.numbersY ? sideTicks(yTicks, 0, layout.fontSize - 1) : [],
    placed.numbersX ? bottomTicks(panel.x ? xTicks : xTicks.map(inward), height, layout.fontSize - 1) : [],
  )
}

/** Figures on one page share their ids, so the id tells the size. */
const clipId = ({ width, height }: Size): string => `panel-${width}x${Math.round(height)}`

/** A piece of the series. A faint line needs more ink there, where it has no others to lie on. */
function sampleOf(series: Series, look: Look): string {
  const x = [0, SAMPLE_WIDTH]
  const samples: Partial<Record<Shape['kind'], Series>> = {
    band: { ...series, kind: 'band', x, low: [4, 4], high: [-4, -4] },
    points: { ...series, kind: 'points', x: [SAMPLE_WIDTH / 2], y: [0] },
    bar: { ...series, kind: 'bar', x, y: 0, thickness: 8 },
    box: { ...series, kind: 'box', x: [0, 5, 12, 19, SAMPLE_WIDTH], y: 0, thickness: 8 },
  }
  const line: Series = { ...series, kind: 'line', x, y: [0, 0], opacity: Math.max(0.6, series.opacity ?? 1) }
  return seriesSvg(samples[series.kind] ?? line, { x: Number, y: Number, width: Infinity, height: 0 }, look)
}

function legendEntries({ panels }: Figure, look: Look): LegendEntry[] {
  const named = panels.flatMap(({ series }) =>
    series.flatMap((it) => (it.name ? [[look.word(it.name), it] as const] : [])),
  )
  return Array.from(new Map(named), ([text, series]) => ({ text, sample: sampleOf(series, look) }))
}

/** By default for paper, in English. A `tile` has that size, and no headings, legend or notes. */
export function figureSvg(figure: Figure, look = PAPER, tile?: Size): string {
  const { word } = look
  const layout = layOut(figure, word, tile)
  const { panels, bounds, foot } = layout
  const width = tile?.width ?? bounds.right + (figure.rightMargin ?? 12)
  const lettering = { 'font-size': tile ? 10 : 11 }
  const [xTitle, yTitle] = [figure.x, figure.y].map(({ title = '' }) => word(title))
  const content = [
    ...panels
      .slice(0, 1)
      .map((it) => element('clipPath', { id: clipId(it) }, element('rect', { width: it.width, height: it.height }))),
    ...panels.map((panel) => panelSvg(panel, figure, layout, look)),
    uprightLabel(yTitle, [tile ? 9 : 12, (bounds.top + bounds.bottom) / 2], lettering),
    label(xTitle, [(bounds.left + bounds.right) / 2, foot - 4], { 'text-anchor': 'middle', ...lettering }),
  ]
  if (tile) return svgDocument(word(figure.title), width, tile.height, content)

  const room = width - bounds.left
  const key = legend(legendEntries(figure, look), room)
  const notes = (figure.notes ?? []).map((note, line) =>
    label(word(note), [bounds.left, foot + key.height + (line + 1) * NOTE_HEIGHT], { 'font-size': 10 }),
  )
  return svgDocument(
    word(figure.title),
    width,
    foot + key.height + notes.length * NOTE_HEIGHT + 6,
    label(shortened(word(figure.heading ?? ''), 1.05 * room, 11), [bounds.left, 15], { 'font-weight': 'bold' }),
    content,
    element('g', { transform: `translate(${bounds.left.toFixed(1)} ${foot + 3})` }, key.markup),
    notes,
  )
}
