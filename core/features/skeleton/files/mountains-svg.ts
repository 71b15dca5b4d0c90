/** The mountain that each group's mean parameters describe, from valley to valley, on shared axes. */
import type { ParameterGroup } from '../../../methods/skeleton/describe/parameter-table.ts'
import { covered } from '../../../methods/skeleton/mountains.ts'
import { hertzOfRondo } from '../../../methods/skeleton/rondo.ts'
import type { Register } from '../../../methods/skeleton/skeleton.ts'
import { bottomTicks, gridLines, leftTicks, linearScale, roundTicks } from '../../../output/figures/axes.ts'
import {
  across,
  figure,
  label,
  lines,
  PAGE_WIDTH,
  shortened,
  textWidth,
  uprightLabel,
} from '../../../output/figures/drawing.ts'
import type { Point } from '../../../output/figures/drawing.ts'
import { element, type Attributes } from '../../../output/figures/markup.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { footnote, groupTitle, PLOTTED_SOURCES } from './wording.ts'

const [LEFT, RIGHT, HEADING, HEIGHT, GAP] = [48, 10, 24, 110, 16]
const STEPS_A_SLOPE = 20

type Plotted = (typeof PLOTTED_SOURCES)[number]

function inkOf({ source, colour }: Plotted): Attributes {
  return { stroke: colour, 'stroke-width': 1.8, 'stroke-dasharray': source === 'fitted' ? undefined : '5 3' }
}

/** Seconds from the peak against λ, over each slope's response time. */
function meanMountain({ parameters, meanPeakRondo }: ParameterGroup, { source }: Plotted): Point[] {
  const slope = (side: 'rise' | 'fall'): Point[] => {
    const [seconds, amplitude] = [parameters[`${side}Seconds`][source], parameters[`${side}Amplitude`][source]]
    if (!seconds || !amplitude) return []
    return Array.from({ length: STEPS_A_SLOPE + 1 }, (_, step) => step / STEPS_A_SLOPE).map((share) => [
      (side === 'rise' ? -share : share) * seconds.mean,
      meanPeakRondo + amplitude.mean * covered(share),
    ])
  }
  return [...slope('rise').toReversed(), ...slope('fall')]
}

function paddedRange(values: number[]): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)]
  return [low - 0.08 * (high - low), high + 0.08 * (high - low)]
}

/** Amplitudes are on the RONDO scale. With a register for each group, the axis is in hertz, and logarithmic. */
export function mountainsSvg(groups: readonly ParameterGroup[], note: string, registers?: readonly Register[]): string {
  const columns = [5, 6, 9].includes(groups.length) ? 3 : Math.min(4, groups.length)
  const width = Math.min(300, Math.floor((PAGE_WIDTH - LEFT - RIGHT + GAP) / columns - GAP))
  // A lesser depth is a higher pitch, and is drawn higher.
  const depthOf = (rondo: number, group: number): number =>
    registers ? -Math.log(hertzOfRondo(rondo, registers[group])) : rondo
  const curves = groups.map((group, index) =>
    PLOTTED_SOURCES.map((plotted) =>
      meanMountain(group, plotted).map(([time, rondo]): Point => [time, depthOf(rondo, index)]),
    ),
  )
  const [times, depths] = [0, 1].map((axis) => paddedRange(curves.flat(2).map((point) => point[axis])))
  const [x, y] = [linearScale(times, [0, width]), linearScale(depths, [0, HEIGHT])]
  const pitchTicks = registers
    ? roundTicks(depths.map((depth) => Math.exp(-depth)).reverse(), 6, (hz) => y(-Math.log(hz)))
    : roundTicks(depths, 6, y)

  const panels = groups.map((group, index) => {
    const corner = [
      LEFT + (index % columns) * (width + GAP),
      Math.floor(index / columns) * (HEIGHT + HEADING) + HEADING,
    ]
    const size = `n = ${printed(group.peaks)}`
    return element(
      'g',
      { transform: `translate(${corner.join(' ')})` },
      label(shortened(groupTitle(group), width - textWidth(size, 10) - 3, 12), [0, -5], { 'font-weight': 'bold' }),
      label(size, [width, -5], { 'font-size': 10, 'text-anchor': 'end' }),
      gridLines(pitchTicks, 0, width),
      curves[index].flatMap((curve, place) =>
        curve.length > 0
          ? lines([curve.map(([time, depth]) => [x(time), y(depth)])], inkOf(PLOTTED_SOURCES[place]))
          : [],
      ),
      element('circle', { cx: x(0), cy: y(depthOf(group.meanPeakRondo, index)), r: 2.5 }),
      element('rect', { width, height: HEIGHT, fill: 'none', stroke: 'currentColor', 'stroke-width': 0.6 }),
      index % columns === 0 ? leftTicks(pitchTicks, 0, 10) : [],
      index + columns >= groups.length ? bottomTicks(roundTicks(times, width / 40, x), HEIGHT, 10) : [],
    )
  })

  const bottom = Math.ceil(groups.length / columns) * (HEIGHT + HEADING)
  return figure(
    'Mean mountains',
    PAGE_WIDTH,
    bottom + 54,
    panels,
    uprightLabel(registers ? 'F0 (Hz, logarithmic)' : 'RONDO scale (λ)', [12, (HEADING + bottom) / 2]),
    label('Time from the peak (s)', [LEFT + (columns * (width + GAP) - GAP) / 2, bottom + 30], {
      'text-anchor': 'middle',
    }),
    PLOTTED_SOURCES.flatMap((plotted, place) => [
      lines([across(bottom + 44, LEFT + 70 * place, LEFT + 70 * place + 20)], inkOf(plotted)),
      label(plotted.text, [LEFT + 70 * place + 25, bottom + 48], { 'font-size': 10 }),
    ]),
    note ? footnote(note, bottom + 48) : [],
  )
}
