/** Waveform, spectrogram, F0 and tiers on one time axis, as wide as a journal's page. */
import { scaleLinear } from 'd3-scale'
import { area } from 'd3-shape'
import type { Tier } from '../../methods/annotation/tier.ts'
import type { PitchScale } from '../../methods/pitch/pitch-scale.ts'
import { bottomTicks, sideTicks, ticksOf, type Scale, type Tick } from './axes.ts'
import { label, lines, PAGE_WIDTH, svgDocument, uprightLabel, type Point } from './drawing.ts'
import { element } from './markup.ts'
import { contourLegend, contourLines, type ContourMark, type NamedContour } from './pitch-panel.ts'
import { tierRow } from './tier-rows.ts'

const MARGIN = { left: 70, right: 48, top: 4, bottom: 34 }
const WIDTH = PAGE_WIDTH - MARGIN.left - MARGIN.right
const HEIGHT = { waveform: 64, pitch: 190 }
const TICK_FONT_SIZE = 9
const INTENSITY_DB = [-80, 0]
const INTENSITY_INK = { stroke: '#d55e00', 'stroke-width': 1.2 }

/** Columns of a waveform or an image that give 300 dots an inch. */
export const FIGURE_COLUMNS = Math.ceil((WIDTH * 300) / 96)

interface Timed {
  start: number
  end: number
}

export interface RecordingView extends Timed {
  title: string
  /** A minimum and a maximum for each column. */
  waveform?: Timed & { extremes: Float32Array }
  intensity?: { start: number; stepSeconds: number; decibels: Float32Array }
  /** Without `ceilingHz`, its rows are on the F0 scale. */
  image?: Timed & { pngBase64: string; ceilingHz?: number }
  pitch?: { scale: PitchScale; contours: NamedContour[]; marks: ContourMark[] }
  tiers: Tier[]
}

function leftAxis(title: string, ticks: Tick[], height: number): string[] {
  return [...sideTicks(ticks, 0, TICK_FONT_SIZE), uprightLabel(title, [-36, height / 2])]
}

function rightAxis(title: string, ticks: Tick[], height: number): string[] {
  return [...sideTicks(ticks, WIDTH, TICK_FONT_SIZE, 'right'), uprightLabel(title, [WIDTH + 38, height / 2])]
}

/** Numbers at the very edge would run into those of the next panel. */
function innerTicks(bounds: number[], most: number, height: number): Tick[] {
  const ticks = ticksOf({}, bounds, scaleLinear(bounds, [height, 0]), most)
  return ticks.filter(({ at }) => at > TICK_FONT_SIZE / 2 && at < height - TICK_FONT_SIZE / 2)
}

function framed(id: string, height: number, ...content: (string | string[])[]): string[] {
  const box = { width: WIDTH, height }
  return [
    element('clipPath', { id }, element('rect', box)),
    element('g', { 'clip-path': `url(#${id})` }, ...content),
    element('rect', { ...box, fill: 'none', stroke: 'currentColor', 'stroke-width': 0.6 }),
  ]
}

function waveformPanel({ waveform, intensity }: RecordingView, x: Scale): string[] {
  if (!waveform) return []
  const { start, end, extremes } = waveform
  const height = HEIGHT.waveform
  const reach = 1.2 * (extremes.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) || 1)
  const y = scaleLinear([-reach, reach], [height, 0])
  const columns = extremes.length / 2
  const outline = area<unknown>()
    .x((_, column) => x(start + ((column + 0.5) * (end - start)) / columns))
    .y0((_, column) => y(extremes[2 * column]))
    .y1((_, column) => y(extremes[2 * column + 1]))
  const d = outline.digits(1)(Array.from({ length: columns })) ?? ''
  const yOfDb = scaleLinear(INTENSITY_DB, [height, 0])
  const level =
    intensity &&
    Array.from(intensity.decibels, (db, frame): Point => [
      x(intensity.start + frame * intensity.stepSeconds),
      yOfDb(db),
    ])
  const wave = element('path', { d, stroke: 'currentColor', 'stroke-width': 0.4 })
  return [
    ...framed('waveform', height, wave, level ? lines([level], INTENSITY_INK) : []),
    ...leftAxis('Amplitude', innerTicks([-reach, reach], 6, height), height),
    ...(level ? rightAxis('Level (dBFS)', innerTicks(INTENSITY_DB, 4, height), height) : []),
  ]
}

function pitchPanel({ image, pitch }: RecordingView, x: Scale): string[] {
  const height = HEIGHT.pitch
  const picture =
    image &&
    element('image', {
      ...{ x: x(image.start), width: x(image.end) - x(image.start), height, preserveAspectRatio: 'none' },
      // Drawing programs read the older form of link more widely than the newer.
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      'xlink:href': `data:image/png;base64,${image.pngBase64}`,
    })
  const drawn = pitch && contourLines(pitch.contours, pitch.marks, x, (hz) => height * (1 - pitch.scale.shareOf(hz)))
  const pitchTitle = pitch?.scale.unit === 'st' ? 'F0 (semitones re 100 Hz)' : 'F0 (Hz)'
  const pitchAxis = image?.ceilingHz ? rightAxis : leftAxis
  return [
    ...framed('pitch', height, picture ?? [], drawn ?? []),
    ...(image?.ceilingHz
      ? leftAxis('Frequency (kHz)', innerTicks([0, image.ceilingHz / 1000], 6, height), height)
      : []),
    ...(pitch ? pitchAxis(pitchTitle, innerTicks(pitch.scale.bounds, 11, height), height) : []),
  ]
}

/** @returns also how many labels had too little room */
export function recordingFigure(view: RecordingView): { svg: string; crowdedLabels: number } {
  const x = scaleLinear([view.start, view.end], [0, WIDTH])
  const rows = view.tiers.map((tier) => tierRow(tier, x, WIDTH, MARGIN.left))
  const timeAxis = [
    ...bottomTicks(ticksOf({}, [view.start, view.end], x, 11), 0, TICK_FONT_SIZE),
    label('Time (s)', [WIDTH / 2, 28], { 'text-anchor': 'middle' }),
  ]
  const parts = [
    contourLegend(view.pitch?.contours ?? [], WIDTH),
    { markup: waveformPanel(view, x), height: view.waveform ? HEIGHT.waveform : 0 },
    ...(view.image || view.pitch ? [{ markup: pitchPanel(view, x), height: HEIGHT.pitch }] : []),
    ...rows,
    { markup: timeAxis, height: MARGIN.bottom },
  ]
  let top = MARGIN.top
  const stacked = parts.map(({ markup, height }) => {
    const part = element('g', { transform: `translate(${MARGIN.left} ${top})` }, markup)
    top += height
    return part
  })
  return {
    svg: svgDocument(view.title, PAGE_WIDTH, top, stacked),
    crowdedLabels: rows.reduce((count, { crowded }) => count + crowded, 0),
  }
}
