/** Where a figure's panels lie, with their scales and ticks. */
import { rangeOf, scaleOf, ticksOf, WIDEST_TICK_TEXT, type Tick } from './axes.ts'
import { PAGE_WIDTH, textWidth } from './drawing.ts'
import type { Axis, Figure, Panel } from './figure.ts'
import type { Look, Plot } from './series-svg.ts'

export interface Size {
  width: number
  height: number
}

export interface PlacedPanel extends Plot {
  panel: Panel
  left: number
  top: number
  xTicks: Tick[]
  yTicks: Tick[]
  /** Shared axes are numbered only at the sheet's edge. */
  numbersX: boolean
  numbersY: boolean
}

export interface Layout {
  panels: PlacedPanel[]
  fontSize: number
  /** Of each panel's heading. */
  headingLines: number
  /** Of all the panels together. */
  bounds: { left: number; right: number; top: number; bottom: number }
  /** Below the horizontal axis and its title. */
  foot: number
}

const WIDEST_PANEL = 400
/** With more, headings take one line, so that 128 panels fit on a page. */
const MOST_ROOMY_PANELS = 96

function columnsFor(panels: number): number {
  return panels > 36 ? 8 : panels > 20 ? 6 : [5, 6, 9].includes(panels) ? 3 : Math.max(1, Math.min(4, panels))
}

/** @param tile the size to fill with one panel and its axes, where the window gives the rest around it */
export function layOut(figure: Figure, word: Look['word'], tile?: Size): Layout {
  const { panels, columns = columnsFor(panels.length) } = figure
  const fontSize = tile ? 10 : columns > 6 ? 8 : columns > 4 ? 9 : 11
  const isRoomy = panels.length <= MOST_ROOMY_PANELS
  const isTitled = !tile && panels.some(({ title }) => title !== undefined)
  const headingLines = !isTitled ? 0 : isRoomy && panels.some(({ details }) => details) ? 2 : 1
  const headingHeight = !isTitled ? 0 : isRoomy ? headingLines * fontSize + 15 : 15
  const axisHeight = (figure.x.ticks?.length === 0 ? 3 : 17) + (!figure.x.title ? 0 : tile ? 13 : 18)
  const top = (figure.heading && !tile ? 22 : 0) + (isTitled ? 2 : 6)

  const allSeries = panels.flatMap(({ series }) => series)
  const shared = { x: rangeOf(figure.x, allSeries, 'x'), y: rangeOf(figure.y, allSeries, 'y') }
  function axisOf(panel: Panel, side: 'x' | 'y', pixels: number[], most: number): [Plot['x'], Tick[]] {
    const axis: Axis = panel[side] ?? figure[side]
    const range = panel[side] ? rangeOf(axis, panel.series, side) : shared[side]
    const scale = scaleOf(axis, range, pixels)
    return [scale, ticksOf(axis, range, scale, most, word)]
  }

  // The margin depends on the ticks, which depend on the panels' size. So it is measured on a typical panel.
  const texts = panels.flatMap((panel, index) => (panel.y || index === 0 ? axisOf(panel, 'y', [200, 0], 7)[1] : []))
  const widths = texts.flatMap(({ text, note = '' }) => [text, note].map((it) => textWidth(it, fontSize - 1)))
  const tickWidth = Math.min(WIDEST_TICK_TEXT, Math.max(8, ...widths)) + 7
  const left = tickWidth + (!figure.y.title ? 2 : tile ? 12 : 20)
  const gap = panels.some(({ y }) => y) ? tickWidth + 10 : columns > 4 ? 14 : 18
  const room = (tile?.width ?? figure.width ?? PAGE_WIDTH) - left - (figure.rightMargin ?? (tile ? 6 : 12))
  const width = Math.min(isTitled ? WIDEST_PANEL : Infinity, Math.floor((room + gap) / columns - gap))
  const usualHeight = panels.length <= 4 ? 170 : isRoomy ? Math.round(Math.min(130, 0.75 * width)) : 40
  const height = tile ? tile.height - top - axisHeight : (figure.panelHeight ?? usualHeight)
  const rowGap = panels.some(({ x }) => x) ? 14 : isTitled ? 0 : 10
  const rowHeight = headingHeight + height + rowGap

  const placed = panels.map((panel, index): PlacedPanel => {
    const [x, xTicks] = axisOf(panel, 'x', [0, width], Math.min(11, width / 27))
    const [y, yTicks] = axisOf(panel, 'y', [height, 0], height > 80 ? 7 : 5)
    return {
      ...{ panel, x, y, xTicks, yTicks, width, height },
      left: left + (index % columns) * (width + gap),
      top: top + Math.floor(index / columns) * rowHeight + headingHeight,
      numbersX: panel.x !== undefined || index + columns >= panels.length,
      numbersY: panel.y !== undefined || index % columns === 0,
    }
  })
  const bottom = top + Math.ceil(panels.length / columns) * rowHeight - rowGap
  const bounds = { left, right: left + columns * (width + gap) - gap, top: top + headingHeight, bottom }
  return { panels: placed, fontSize, headingLines, bounds, foot: bottom + axisHeight }
}
