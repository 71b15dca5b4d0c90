import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import type { ClassModel } from '../../../methods/classes/inventory.ts'
import { timeNormalised } from '../../../methods/classes/time-normalised.ts'
import { pathFinder, stateShares } from '../../../methods/classes/trajectory.ts'
import { mean } from '../../../methods/numerics/statistics.ts'
import type { Panel, Series } from '../../../output/figures/figure.ts'
import { countAndDuration, meanContour } from '../../../output/figures/series.ts'
import { msg } from '../../../output/message.ts'
import { classTitle } from '../files/class-title.ts'
import type { ProfiledClass } from '../open-inventory.ts'

/** A state that takes less of its members' time than this would be drawn as a spike. */
const LEAST_SHARE = 0.02

/** From cents to the unit of the axis. */
export type PitchOf = (cents: number) => number

interface Step {
  state: number
  /** From 0 to 1. */
  from: number
  to: number
  cents: number
  /** Where a line ends, which starts at `cents`. */
  endCents?: number
}

/** At most `most`, evenly spaced, so that the sample favours neither typical nor odd members. */
export function sampleOf<Member>(members: Member[], most: number): Member[] {
  const size = Math.min(most, members.length)
  return Array.from({ length: size }, (_, index) => members[Math.floor(((index + 0.5) * members.length) / size)])
}

/** Where the members' paths change state on average or, without members, where the model expects them to. */
function stateBoundaries(model: ClassModel, contours: Float32Array[]): number[] {
  if (contours.length === 0) {
    const [first, middle] = stateShares(model)
    return [first, first + middle]
  }
  const paths = contours.map(pathFinder(model))
  return (['middleStart', 'lastStart'] as const).map((boundary) =>
    mean(paths.map((path, member) => path[boundary] / contours[member].length)),
  )
}

/** The states or lines that these members use. */
export function stepsOf(model: ClassModel, contours: Float32Array[], leastShare = LEAST_SHARE): Step[] {
  const bounds = [0, ...stateBoundaries(model, contours), 1]
  return model.meansCents
    .map((cents, state) => ({
      state,
      from: bounds[state],
      to: bounds[state + 1],
      cents: model.knotsCents?.[state] ?? cents,
      endCents: model.knotsCents?.[state + 1],
    }))
    .filter(({ from, to }) => to - from >= leastShare)
}

function trajectory({ knotsCents, shapeCents }: ClassModel, steps: Step[], pitchOf: PitchOf): Series {
  const name = knotsCents || shapeCents ? msg('Class trajectory') : msg('HMM trajectory')
  const ink = { kind: 'line' as const, colour: 'orange' as const, width: 1.3, dash: [4, 1.5], name }
  if (shapeCents) return { ...ink, y: shapeCents.map((cents) => pitchOf(cents)) }
  const x = steps.flatMap(({ from, to }) => [100 * from, 100 * to])
  return { ...ink, x, y: steps.flatMap(({ cents, endCents = cents }) => [pitchOf(cents), pitchOf(endCents)]) }
}

/** Each member is a series of its own, so that the ink deepens where they overlap. */
export function classPanel(
  contourClass: ProfiledClass,
  contours: Float32Array[],
  most: number,
  pitchOf: PitchOf,
): Panel {
  const { chao, count, meanSeconds, meanCents, sdCents } = contourClass.profile
  const ink = { width: 0.4, opacity: 0.22, name: msg('Members') }
  const members = sampleOf(contours, most).map((cents): Series => ({
    kind: 'line',
    y: timeNormalised(cents, PROFILE_POINTS).map(pitchOf),
    ...ink,
  }))
  return {
    title: classTitle(contourClass),
    aside: chao && `[${chao}]`,
    details: countAndDuration(count, meanSeconds),
    series: [
      ...members,
      ...(count > 0 ? meanContour(meanCents, sdCents, pitchOf) : []),
      trajectory(contourClass, stepsOf(contourClass, contours), pitchOf),
    ],
  }
}

/** One member, with the named states along its own path. */
export function memberSeries(model: ClassModel, cents: Float32Array, pitchOf: PitchOf): Series[] {
  const steps = model.shapeCents ? [] : stepsOf(model, [cents], Number.EPSILON)
  const names = steps.map(({ state, from, to, cents: level, endCents = level }): Series => {
    const place = { x: 50 * (from + to), y: pitchOf((level + endCents) / 2) }
    return { kind: 'text', ...place, text: `q${state + 1}`, anchor: 'middle', size: 9, shift: [0, -9] }
  })
  return [
    trajectory(model, steps, pitchOf),
    { kind: 'line', y: cents.map(pitchOf), colour: 'blue', width: 2 },
    ...names,
  ]
}
