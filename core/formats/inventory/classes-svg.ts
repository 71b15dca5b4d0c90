import { toHz } from '../../classes/rms-error.ts'
import { classTitle } from './class-title.ts'
import type { InventoryDocument } from './document.ts'
import { element } from './markup.ts'
import { printed } from './numbers.ts'
import { bottomTicks, gridLines, leftTicks, linearScale, roundTicks, type Scale, type Tick } from './figures/axes.ts'
import { drawPanel, PANEL_INK, panelOf, spreadEdge, type ClassPanel } from './figures/class-panel.ts'
import { across, figure, label, lines, PAGE_WIDTH, shortened, textWidth, uprightLabel } from './figures/drawing.ts'

const MOST_PANELS = 256
const MOST_MEMBERS_IN_PANEL = 80
const MOST_MEMBERS_ON_SHEET = 2000

/** The pitch axis may cut off this share of the members' points at either end, so that one octave error cannot set it. */
const CUT_SHARE = 0.005

const MARGIN = { left: 52, right: 10, top: 2, bottom: 58 }

const PITCH_TITLES = {
  none: 'F0 (Hz, logarithmic)',
  speaker: 'F0 (cents re speaker’s mean)',
  unit: 'F0 (cents re unit’s mean)',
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

/** A panel for each class on shared axes, as wide as a journal's page. Of more than 256 classes, the largest. */
export function classesSvg(document: InventoryDocument): string {
  const panels = panelsOf(document)
  const grid = gridFor(panels.length)
  const { columns, width, height, gap, headingHeight, fontSize } = grid
  const range = pitchRangeCents(panels)
  const y = linearScale(range, [height, 0])
  const pitchTicks = pitchTicksOf(document, range, y, height > 80 ? 7 : 5)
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
      element('g', { 'clip-path': 'url(#class-panel)' }, drawPanel(panel, width, y)),
      element('rect', frame),
      index % columns === 0 ? leftTicks(pitchTicks, 0, fontSize - 1) : [],
      index + columns >= panels.length ? bottomTicks(timeTicks, height, fontSize - 1) : [],
    )
  })

  const right = MARGIN.left + columns * (width + gap) - gap
  const bottom = MARGIN.top + Math.ceil(panels.length / columns) * (height + headingHeight)
  const omission = `The ${panels.length} largest of ${printed(document.classes.length)} classes`
  return figure(
    `The contour classes of ${document.name}`,
    right + MARGIN.right,
    bottom + MARGIN.bottom,
    element('clipPath', { id: 'class-panel' }, element('rect', { width, height })),
    drawn,
    uprightLabel(PITCH_TITLES[document.settings.normalise], [12, (headingHeight + bottom) / 2]),
    label('Time (% of the unit)', [(MARGIN.left + right) / 2, bottom + 30], { 'text-anchor': 'middle' }),
    legend(bottom + 48),
    panels.length < document.classes.length
      ? label(omission, [right, bottom + 51], { 'text-anchor': 'end', 'font-size': 10 })
      : [],
  )
}

function panelsOf({ classes, units }: InventoryDocument): ClassPanel[] {
  const largest = new Set(classes.toSorted((one, other) => other.count - one.count).slice(0, MOST_PANELS))
  const members = Map.groupBy(units, ({ classId }) => classId)
  const mostDrawn = Math.min(MOST_MEMBERS_IN_PANEL, Math.floor(MOST_MEMBERS_ON_SHEET / largest.size))
  return classes
    .filter((contourClass) => largest.has(contourClass))
    .map((contourClass) => {
      const contours = (members.get(contourClass.id) ?? []).map(({ cents }) => cents)
      return panelOf(contourClass, contours, mostDrawn)
    })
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

/** Name and Chao numbers, with size and duration on a second line where the grid has room for one. */
function heading({ contourClass }: ClassPanel, { width, headingHeight, fontSize }: Grid): string[] {
  const { chao, meanSeconds, count } = contourClass.profile
  const twoLines = headingHeight > 2 * fontSize
  const size = `n = ${printed(count)}`
  const aside = twoLines ? chao && `[${chao}]` : size
  const baseline = twoLines ? -fontSize - 5 : -3
  const title = shortened(classTitle(contourClass), width - textWidth(aside, fontSize - 1) - 3, 1.05 * fontSize)
  const details = count > 0 ? `${size}, ${printed(1000 * meanSeconds)} ms` : size
  return [
    label(title, [0, baseline], { 'font-size': fontSize, 'font-weight': 'bold' }),
    label(aside, [width, baseline], { 'font-size': fontSize - 1, 'text-anchor': 'end' }),
    twoLines ? label(details, [0, -4], { 'font-size': fontSize - 1, 'fill-opacity': 0.75 }) : '',
  ]
}

function pitchRangeCents(panels: ClassPanel[]): number[] {
  const points = Float32Array.from(panels.flatMap(({ members }) => members.flatMap((cents) => [...cents]))).sort()
  const cut = Math.floor(CUT_SHARE * points.length)
  const shown = panels.flatMap(({ contourClass, steps }) => [
    ...spreadEdge(contourClass, 1),
    ...spreadEdge(contourClass, -1),
    ...steps.map(({ cents }) => cents),
  ])
  if (points.length > 0) shown.push(points[cut], points[points.length - 1 - cut])
  const [low, high] = shown.length > 0 ? [Math.min(...shown), Math.max(...shown)] : [0, 0]
  const margin = Math.max(50, 0.04 * (high - low))
  return [low - margin, high + margin]
}

function pitchTicksOf({ settings, referenceHz }: InventoryDocument, range: number[], y: Scale, most: number): Tick[] {
  const ticks =
    settings.normalise === 'none'
      ? roundTicks(range.map(toHz), most, (hz) => y(1200 * Math.log2(hz / referenceHz)))
      : roundTicks(range, most, y)
  // On a logarithmic axis the upper numbers would run into each other.
  return ticks.reduce<Tick[]>(
    (kept, tick) => ((kept.at(-1)?.at ?? Infinity) - tick.at < 8 ? kept : [...kept, tick]),
    [],
  )
}

function legend(y: number): string[] {
  const entries = [
    { text: 'Members', ink: { ...PANEL_INK.member, 'stroke-opacity': 0.6 } },
    { text: 'Mean', ink: PANEL_INK.mean },
    {
      text: '± 1 SD',
      ink: { stroke: PANEL_INK.spread.fill, 'stroke-opacity': PANEL_INK.spread['fill-opacity'], 'stroke-width': 8 },
    },
    { text: 'HMM trajectory', ink: PANEL_INK.trajectory },
  ]
  let left = MARGIN.left
  return entries.flatMap(({ text, ink }) => {
    const entry = [lines([across(y, left, left + 20)], ink), label(text, [left + 25, y + 3.5], { 'font-size': 10 })]
    left += 38 + textWidth(text, 10)
    return entry
  })
}
