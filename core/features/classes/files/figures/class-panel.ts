import { PROFILE_POINTS } from '../../../../methods/classes/describe/class-profile.ts'
import { pathWeights } from '../../../../methods/classes/path-weights.ts'
import { timeNormalised } from '../../../../methods/classes/time-normalised.ts'
import { stateShares } from '../../../../methods/classes/trajectory.ts'
import { viterbi } from '../../../../methods/classes/viterbi.ts'
import { mean } from '../../../../methods/numerics/statistics.ts'
import type { DocumentClass } from '../document.ts'
import type { Attributes } from '../../../../output/figures/markup.ts'
import type { Scale } from '../../../../output/figures/axes.ts'
import { band, COLOURS, lines, type Point } from '../../../../output/figures/drawing.ts'
import { SPREAD_INK } from '../../../../output/figures/panel-sheet.ts'

/** A state that takes less of its members' time than this would be drawn as a spike. */
const LEAST_SHARE = 0.02

/** In a narrower panel the lines are thinner, or they would hide the members. */
const FULL_WEIGHT_WIDTH = 110

export const PANEL_INK = {
  member: { 'stroke-width': 0.4, 'stroke-opacity': 0.22 },
  ...SPREAD_INK,
  trajectory: { stroke: COLOURS[1], 'stroke-width': 1.3, 'stroke-dasharray': '4 1.5' },
}

/** What is drawn of one class, in cents. */
export interface ClassPanel {
  contourClass: DocumentClass
  members: Float32Array[]
  /** The states that its members use, with times from 0 to 1. */
  steps: { from: number; to: number; cents: number }[]
}

/** At most `most`, evenly spaced through the corpus, so that the sample favours neither typical nor odd members. */
function sampleOf(contours: Float32Array[], most: number): Float32Array[] {
  const size = Math.min(most, contours.length)
  return Array.from({ length: size }, (_, index) => contours[Math.floor(((index + 0.5) * contours.length) / size)])
}

export function panelOf(contourClass: DocumentClass, contours: Float32Array[], mostDrawn: number): ClassPanel {
  const bounds = [0, ...stateBoundaries(contourClass, contours), 1]
  return {
    contourClass,
    members: sampleOf(contours, mostDrawn).map((cents) => timeNormalised(cents, PROFILE_POINTS)),
    steps: contourClass.meansCents
      .map((cents, state) => ({ from: bounds[state], to: bounds[state + 1], cents }))
      .filter(({ from, to }) => to - from >= LEAST_SHARE),
  }
}

/** Where the members' paths change state on average or, without members, where the model expects them to. */
function stateBoundaries(contourClass: DocumentClass, contours: Float32Array[]): number[] {
  if (contours.length === 0) {
    const [first, middle] = stateShares(contourClass)
    return [first, first + middle]
  }
  const weights = pathWeights(contourClass)
  const paths = contours.map((cents) => viterbi(cents, weights))
  return (['middleStart', 'lastStart'] as const).map((boundary) =>
    mean(paths.map((path, member) => path[boundary] / contours[member].length)),
  )
}

/** The mean contour, moved by so many standard deviations. Empty for a class without members. */
export function spreadEdge({ profile }: DocumentClass, deviations: number): number[] {
  return profile.count > 0 ? profile.meanCents.map((cents, point) => cents + deviations * profile.sdCents[point]) : []
}

export function drawPanel({ contourClass, members, steps }: ClassPanel, width: number, y: Scale): string[] {
  const curve = (cents: ArrayLike<number>): Point[] =>
    Array.from(cents, (value, point) => [(width * point) / (cents.length - 1), y(value)])
  const stepFunction = steps.flatMap(({ from, to, cents }) => [from, to].map((time): Point => [width * time, y(cents)]))
  const weighted = (ink: { 'stroke-width': number }): Attributes => ({
    ...ink,
    'stroke-width': ink['stroke-width'] * Math.min(1, width / FULL_WEIGHT_WIDTH),
  })
  const trajectory = lines([stepFunction], weighted(PANEL_INK.trajectory))
  if (contourClass.profile.count === 0) return [trajectory]
  const [upper, centre, lower] = [1, 0, -1].map((deviations) => curve(spreadEdge(contourClass, deviations)))
  return [
    // Each is an element of its own, so that the ink deepens where members overlap.
    ...members.map((cents) => lines([curve(cents)], PANEL_INK.member)),
    band(upper, lower, PANEL_INK.spread),
    lines([centre], weighted(PANEL_INK.mean)),
    trajectory,
  ]
}
