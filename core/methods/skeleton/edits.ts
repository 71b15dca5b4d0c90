/** What a person can do to a skeleton. Each edit gives the changes that make it, and none if it would change nothing. */
import type { PeaksChange } from '../annotation/edits/change.ts'
import { firstIndexWhere } from '../annotation/find-items.ts'
import { STEP_SECONDS } from '../pitch/track.ts'
import { SHORTEST_RESPONSE_SECONDS } from './mountains.ts'
import { changedPeaks } from './peak-changes.ts'
import { pointAt, type Place } from './places.ts'
import type { Point, Register, Skeleton, SkeletonPeak } from './skeleton.ts'
import { recoveredContour } from './valleys.ts'

/** How far from a new peak its valleys lie, where the neighbours leave that open. */
const NEW_RESPONSE_SECONDS = 0.15
const SIDES = ['rise', 'fall'] as const

const within = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))
const inRegister = (hz: number, { bottomHz, topHz }: Register): number => within(hz, bottomHz, topHz)

/** Puts `after` in place of the peaks from `first` up to `pastLast`. */
function replaced(peaks: SkeletonPeak[], first: number, pastLast: number, after: SkeletonPeak[]): PeaksChange[] {
  return changedPeaks(peaks.slice(first, pastLast), after)
}

/** The skeleton after the changes. The one given is not altered. */
export function withPeakChanges({ register, peaks }: Skeleton, changes: readonly PeaksChange[]): Skeleton {
  const changed = changes.reduce((now, { from, to, after }) => {
    const first = firstIndexWhere(now, ({ time }) => time >= from)
    return now.slice(0, first).concat(after, now.slice(firstIndexWhere(now, ({ time }) => time > to)))
  }, peaks)
  return { register, peaks: changed }
}

/** The least and greatest time for a point. Where a fit has left it beyond them, it may stay. */
function timeLimits(peaks: SkeletonPeak[], place: Place, seconds: number, isShared: boolean): [number, number] {
  const { time, rise, fall } = peaks[place.index]
  const [earlier, later] = [peaks[place.index - 1], peaks[place.index + 1]] as (SkeletonPeak | undefined)[]
  const [low, high] = {
    rise: [isShared ? 0 : (earlier?.fall.time ?? 0), time - STEP_SECONDS],
    peak: [
      Math.max(rise.time, earlier?.time ?? 0) + STEP_SECONDS,
      Math.min(fall.time, later?.time ?? seconds) - STEP_SECONDS,
    ],
    fall: [time + STEP_SECONDS, isShared ? seconds : (later?.rise.time ?? seconds)],
  }[place.part]
  const now = pointAt(peaks, place).time
  return [Math.min(low, now), Math.max(high, now)]
}

/**
 * The nearest place to `wanted` for one point, or for two valleys that move as one. Points keep their order in time,
 * a peak stays at least as high as its valleys, and all stay in the register and the recording.
 */
function reachablePoint({ peaks, register }: Skeleton, places: Place[], wanted: Point, seconds: number): Point {
  return places.reduce(({ time, hz }, place): Point => {
    const peak = peaks[place.index]
    const ordered = place.part === 'peak' ? Math.max(hz, peak.rise.hz, peak.fall.hz) : Math.min(hz, peak.hz)
    return {
      time: within(time, ...timeLimits(peaks, place, seconds, places.length > 1)),
      hz: inRegister(ordered, register),
    }
  }, wanted)
}

/** The fitted parameters describe a peak only while its points are where the fit put them. */
function withPoint({ time, hz, rise, fall, checked }: SkeletonPeak, part: Place['part'], point: Point): SkeletonPeak {
  return { time, hz, rise, fall, ...(checked && { checked }), ...(part === 'peak' ? point : { [part]: point }) }
}

/** Moves points, given in time order, as far towards `wanted` as they can go, and checks their peaks. */
export function movePoints(skeleton: Skeleton, places: Place[], wanted: Point, seconds: number): PeaksChange[] {
  const { peaks, register } = skeleton
  const point = reachablePoint(skeleton, places, wanted, seconds)
  const now = places.map((place) => pointAt(peaks, place))
  if (now.every(({ time, hz }) => time === point.time && hz === point.hz)) return []
  const moved = places.map(({ index, part }): SkeletonPeak => {
    const peak = withPoint(peaks[index], part, point)
    // A register that has since been lowered may have left the valleys above all that their peak can reach.
    for (const side of SIDES) peak[side] = { ...peak[side], hz: Math.min(peak[side].hz, peak.hz, register.topHz) }
    return { ...peak, checked: true }
  })
  return replaced(peaks, places[0].index, places[0].index + places.length, moved)
}

/**
 * Adds a checked peak, with its valleys on the contour so far. A neighbour whose slope it interrupts hands that valley
 * over, and gets one between the two. There is no room within the shortest response time of another peak.
 */
export function addPeak(skeleton: Skeleton, wanted: Point, seconds: number): PeaksChange[] {
  const { peaks, register } = skeleton
  const peak = { time: within(wanted.time, 0, seconds), hz: inRegister(wanted.hz, register) }
  const index = firstIndexWhere(peaks, ({ time }) => time > peak.time)
  const neighbours = { rise: peaks[index - 1], fall: peaks[index] } as Record<'rise' | 'fall', SkeletonPeak | undefined>
  const around = SIDES.flatMap((side) => neighbours[side] ?? [])
  if (around.some(({ time }) => Math.abs(time - peak.time) < SHORTEST_RESPONSE_SECONDS)) return []

  function onContour(time: number, highestHz: number): Point {
    const [hz] = recoveredContour({ register, peaks: around }, 1, time / STEP_SECONDS)
    return { time, hz: inRegister(Math.min(hz, highestHz), register) }
  }

  function sideOf(side: 'rise' | 'fall'): { valley: Point; kept: SkeletonPeak[] } {
    const [sign, other] = side === 'rise' ? ([-1, 'fall'] as const) : ([1, 'rise'] as const)
    const distanceTo = (point: Point | undefined): number => (point ? sign * (point.time - peak.time) : NaN)
    const neighbour = neighbours[side]
    if (neighbour && distanceTo(neighbour[other]) < SHORTEST_RESPONSE_SECONDS) {
      const valley = onContour((neighbour.time + peak.time) / 2, Math.min(peak.hz, neighbour.hz))
      return { valley, kept: [withPoint(neighbour, other, valley)] }
    }
    const handedOver = distanceTo(neighbours[other]?.[side])
    const reach = handedOver >= SHORTEST_RESPONSE_SECONDS ? handedOver : NEW_RESPONSE_SECONDS
    const free = within(peak.time + sign * reach, 0, seconds)
    const time = neighbour && distanceTo(neighbour[other]) <= reach ? neighbour[other].time : free
    return { valley: onContour(time, peak.hz), kept: neighbour ? [neighbour] : [] }
  }

  const [before, after] = SIDES.map(sideOf)
  const added: SkeletonPeak = { ...peak, rise: before.valley, fall: after.valley, checked: true }
  return replaced(peaks, Math.max(0, index - 1), index + 1, [...before.kept, added, ...after.kept])
}

/** Its neighbours become checked, since a fit puts no peak between two checked ones. */
export function removePeak({ peaks }: Skeleton, index: number): PeaksChange[] {
  const neighbours = [index - 1, index + 1].flatMap((at) => peaks[at] ?? [])
  const after = neighbours.map((peak): SkeletonPeak => ({ ...peak, checked: true }))
  return replaced(peaks, Math.max(0, index - 1), index + 2, after)
}

export function toggleChecked({ peaks }: Skeleton, index: number): PeaksChange[] {
  const { checked, ...unchecked } = peaks[index]
  return replaced(peaks, index, index + 1, [checked ? unchecked : { ...unchecked, checked: true }])
}
