/** F0 contours and their marks, in ink that shows on a spectrogram and tells them apart in grey print. */
import type { ContourStretch } from '../../methods/pitch/landmarks.ts'
import type { Scale } from './axes.ts'
import { across, lines, type Point } from './drawing.ts'
import { legend, SAMPLE_WIDTH } from './legend.ts'
import { element } from './markup.ts'

const INKS = {
  recorded: { stroke: '#0b63e5' },
  classes: { stroke: '#b37400', 'stroke-dasharray': '12 3' },
  mapped: { stroke: '#6b3fd4', 'stroke-dasharray': '7 3 0.5 3' },
  generated: { stroke: '#c2186f', 'stroke-dasharray': '4 3' },
  skeleton: { stroke: '#00753f', 'stroke-dasharray': '1 3.5' },
}
const LINE = { 'stroke-width': 1.6, 'stroke-linecap': 'round' }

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

function voicedPoints({ start, stepSeconds, f0Hz, voiced }: ContourStretch, x: Scale, y: Scale): Point[] {
  return Array.from(f0Hz, (hz, frame) => [x(start + frame * stepSeconds), voiced[frame] ? y(hz) : NaN])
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
  const runs = contours.map(({ line }) => voicedPoints(line, x, y))
  return [
    lines(runs, { ...LINE, stroke: 'white', 'stroke-width': 3.6 }),
    ...contours.map(({ kind }, index) => lines([runs[index]], { ...LINE, ...INKS[kind], 'data-contour': kind })),
    ...marks.map(({ kind, time, hz }) => markAt(kind, [x(time), y(hz)])),
  ]
}

/** A lone contour needs none. */
export function contourLegend(contours: NamedContour[], width: number): ReturnType<typeof legend> {
  const entries = contours.map(({ kind, title }) => ({
    text: title,
    sample: lines([across(0, 1, SAMPLE_WIDTH)], { ...LINE, ...INKS[kind] }),
  }))
  return legend(entries.length > 1 ? entries : [], width)
}
