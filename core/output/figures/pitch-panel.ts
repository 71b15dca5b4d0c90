/** F0 contours and their marks, in ink that shows on a spectrogram and tells them apart in grey print. */
import type { ContourStretch } from '../../methods/pitch/landmarks.ts'
import type { Scale } from './axes.ts'
import { across, label, lines, shortened, textWidth, type Point } from './drawing.ts'
import { element, type Attributes } from './markup.ts'

const INKS = {
  recorded: { stroke: '#0b63e5' },
  classes: { stroke: '#b37400', 'stroke-dasharray': '12 3' },
  mapped: { stroke: '#6b3fd4', 'stroke-dasharray': '7 3 0.5 3' },
  generated: { stroke: '#c2186f', 'stroke-dasharray': '4 3' },
  skeleton: { stroke: '#00753f', 'stroke-dasharray': '1 3.5' },
}
const LINE = { 'stroke-width': 1.6, 'stroke-linecap': 'round' }
const LEGEND_LINE_HEIGHT = 14

export interface NamedContour {
  kind: keyof typeof INKS
  title: string
  line: ContourStretch
}

export interface ContourMark {
  kind: 'tone' | 'peak' | 'valley'
  time: number
  hz: number
}

/** A lone frame is given twice, and so shows as a dot. */
function voicedRuns({ start, stepSeconds, f0Hz, voiced }: ContourStretch, x: Scale, y: Scale): Point[][] {
  const runs: Point[][] = []
  f0Hz.forEach((hz, frame) => {
    if (!voiced[frame]) return
    if (!voiced[frame - 1]) runs.push([])
    runs[runs.length - 1].push([x(start + frame * stepSeconds), y(hz)])
  })
  return runs.map((run) => (run.length > 1 ? run : [run[0], run[0]]))
}

function markAt(kind: ContourMark['kind'], [x, y]: Point): string {
  if (kind === 'tone')
    return element('circle', { cx: x, cy: y, r: 2.3, fill: 'white', stroke: 'black', 'stroke-width': 0.8 })
  const tip = kind === 'peak' ? -3.4 : 3.4
  const corners: Point[] = [
    [x, y + tip],
    [x - 3.2, y - 0.7 * tip],
    [x + 3.2, y - 0.7 * tip],
    [x, y + tip],
  ]
  const { stroke } = INKS.skeleton
  return lines([corners], { stroke, 'stroke-width': 0.9, fill: kind === 'peak' ? stroke : 'white' })
}

/** Only voiced frames are drawn, as in print. All the haloes lie under all the lines. */
export function contourLines(contours: NamedContour[], marks: ContourMark[], x: Scale, y: Scale): string[] {
  const runs = contours.map(({ line }) => voicedRuns(line, x, y))
  return [
    lines(runs.flat(), { ...LINE, stroke: 'white', 'stroke-width': 3.6 }),
    ...contours.map(({ kind }, index) => lines(runs[index], { ...LINE, ...INKS[kind], 'data-contour': kind })),
    ...marks.map(({ kind, time, hz }) => markAt(kind, [x(time), y(hz)])),
  ]
}

/** From the top left corner, in as many lines as `width` calls for. A lone contour needs none. */
export function contourLegend(contours: NamedContour[], width: number): { markup: string[]; height: number } {
  if (contours.length < 2) return { markup: [], height: 0 }
  let [left, height] = [0, LEGEND_LINE_HEIGHT]
  const markup = contours.flatMap(({ kind, title }) => {
    const text = shortened(title, width - 30, 10)
    const length = 30 + textWidth(text, 10)
    if (left + length > width) [left, height] = [0, height + LEGEND_LINE_HEIGHT]
    const ink: Attributes = { ...LINE, ...INKS[kind] }
    const entry = [
      lines([across(height - 8, left + 1, left + 26)], ink),
      label(text, [left + 30, height - 4.5], { 'font-size': 10 }),
    ]
    left += length + 8
    return entry
  })
  return { markup, height: height + 2 }
}
