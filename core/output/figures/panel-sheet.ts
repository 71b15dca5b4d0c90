/** Panels of F0 against normalised time on shared axes, as wide as a journal's page. */
import { bottomTicks, gridLines, leftTicks, linearScale, type Scale, type Tick } from './axes.ts'
import { across, COLOURS, figure, label, lines, PAGE_WIDTH, shortened, textWidth, uprightLabel } from './drawing.ts'
import { element, type Attributes } from './markup.ts'
import { printed } from './numbers.ts'

const MARGIN = { left: 52, right: 10, top: 2, bottom: 58 }

export const SPREAD_INK = {
  spread: { fill: COLOURS[0], 'fill-opacity': 0.25 },
  mean: { stroke: COLOURS[0], 'stroke-width': 2 },
}

export const SPREAD_LEGEND = [
  { text: 'Mean', ink: SPREAD_INK.mean },
  {
    text: '± 1 SD',
    ink: { stroke: COLOURS[0], 'stroke-opacity': SPREAD_INK.spread['fill-opacity'], 'stroke-width': 8 },
  },
]

export interface Panel {
  title: string
  /** Right of the title, where there is room. */
  aside: string
  count: number
  meanSeconds: number
  draw(width: number, y: Scale): string[]
}

interface Sheet {
  title: string
  panels: Panel[]
  rangeCents: number[]
  pitchTitle: string
  pitchTicks(y: Scale, most: number): Tick[]
  legend: { text: string; ink: Attributes }[]
  footnote?: string
}

interface Grid {
  columns: number
  /** Of a panel's plot, below its heading. */
  width: number
  height: number
  gap: number
  headingHeight: number
  fontSize: number
}

export function panelSheet(sheet: Sheet): string {
  const { panels, footnote } = sheet
  const grid = gridFor(panels.length)
  const { columns, width, height, gap, headingHeight, fontSize } = grid
  const y = linearScale(sheet.rangeCents, [height, 0])
  const pitchTicks = sheet.pitchTicks(y, height > 80 ? 7 : 5)
  const timeTicks: Tick[] = [
    { at: 0, text: '0', anchor: 'start' },
    { at: width / 2, text: '50' },
    { at: width, text: '100', anchor: 'end' },
  ]

  const drawn = panels.map((panel, index) => {
    const left = MARGIN.left + (index % columns) * (width + gap)
    const top = MARGIN.top + Math.floor(index / columns) * (height + headingHeight) + headingHeight
    const frame = { width, height, fill: 'none', stroke: 'currentColor', 'stroke-width': 0.6 }
    return element(
      'g',
      { transform: `translate(${left} ${top})` },
      heading(panel, grid),
      gridLines(pitchTicks, 0, width),
      element('g', { 'clip-path': 'url(#class-panel)' }, panel.draw(width, y)),
      element('rect', frame),
      index % columns === 0 ? leftTicks(pitchTicks, 0, fontSize - 1) : [],
      index + columns >= panels.length ? bottomTicks(timeTicks, height, fontSize - 1) : [],
    )
  })

  const right = MARGIN.left + columns * (width + gap) - gap
  const bottom = MARGIN.top + Math.ceil(panels.length / columns) * (height + headingHeight)
  return figure(
    sheet.title,
    right + MARGIN.right,
    bottom + MARGIN.bottom,
    element('clipPath', { id: 'class-panel' }, element('rect', { width, height })),
    drawn,
    uprightLabel(sheet.pitchTitle, [12, (headingHeight + bottom) / 2]),
    label('Time (% of the unit)', [(MARGIN.left + right) / 2, bottom + 30], { 'text-anchor': 'middle' }),
    legend(sheet.legend, bottom + 48),
    footnote ? label(footnote, [right, bottom + 51], { 'text-anchor': 'end', 'font-size': 10 }) : [],
  )
}

function gridFor(panels: number): Grid {
  const columns = panels > 36 ? 8 : panels > 20 ? 6 : [5, 6, 9].includes(panels) ? 3 : Math.max(1, Math.min(4, panels))
  const gap = columns > 4 ? 14 : 18
  const width = Math.min(400, Math.floor((PAGE_WIDTH - MARGIN.left - MARGIN.right + gap) / columns - gap))
  // 128 panels fit on one page.
  const height = panels <= 4 ? 170 : panels > 96 ? 40 : Math.round(Math.min(130, 0.75 * width))
  const fontSize = columns > 6 ? 8 : columns > 4 ? 9 : 11
  return { columns, width, height, gap, headingHeight: panels > 96 ? 15 : 2 * fontSize + 15, fontSize }
}

/** Size and duration go on a second line where the grid has room for one. */
function heading(panel: Panel, { width, headingHeight, fontSize }: Grid): string[] {
  const { meanSeconds, count } = panel
  const twoLines = headingHeight > 2 * fontSize
  const size = `n = ${printed(count)}`
  const aside = twoLines ? panel.aside : size
  const baseline = twoLines ? -fontSize - 5 : -3
  const title = shortened(panel.title, width - textWidth(aside, fontSize - 1) - 3, 1.05 * fontSize)
  const details = count > 0 ? `${size}, ${printed(1000 * meanSeconds)} ms` : size
  return [
    label(title, [0, baseline], { 'font-size': fontSize, 'font-weight': 'bold' }),
    label(aside, [width, baseline], { 'font-size': fontSize - 1, 'text-anchor': 'end' }),
    twoLines ? label(details, [0, -4], { 'font-size': fontSize - 1, 'fill-opacity': 0.75 }) : '',
  ]
}

function legend(entries: Sheet['legend'], y: number): string[] {
  let left = MARGIN.left
  return entries.flatMap(({ text, ink }) => {
    const entry = [lines([across(y, left, left + 20)], ink), label(text, [left + 25, y + 3.5], { 'font-size': 10 })]
    left += 38 + textWidth(text, 10)
    return entry
  })
}
