/**
 * The F0 and the durations of a step. The contours are mixed, the length is scaled, and then F0 is moved, so that a shift is in
 * the milliseconds that are heard. A stretch moves as a whole and has its set value from edge to edge; F0 glides to it outside.
 * A point moves between the stretch's edges, which stay.
 */
import type { ContourStretch } from '../../pitch/landmarks.ts'
import { frameSpan, STEP_SECONDS } from '../../pitch/track.ts'
import { valueAt } from '../resynthesis/contour-at.ts'
import type { Variant } from '../resynthesis/psola.ts'
import { inverseMap, mapTime, type TimeMap } from '../resynthesis/time-map.ts'
import type { Step } from './steps.ts'

/** Times are the recording's, and contours have a value for each of its frames. */
export interface Continuum {
  start: number
  end: number
  /** The peak or tone that moves. */
  point?: number
  glideSeconds: number
  recordedHz: Float32Array
  /** The contours that `mix` goes between. Only their frames in the stretch are read. */
  fromHz: Float32Array
  toHz: Float32Array
}

/** 1 at no distance, and 0 from `width` on. */
const taper = (distance: number, width: number): number =>
  distance <= 0 ? 1 : distance < width ? 0.5 + 0.5 * Math.cos((Math.PI * distance) / width) : 0

/** One of the end contours at a time of the recording. Outside the stretch it glides to the recorded one. */
function joinedHz({ start, end, glideSeconds, recordedHz }: Continuum, contour: Float32Array, time: number): number {
  const ownHz = valueAt(recordedHz, time / STEP_SECONDS)
  if (contour === recordedHz) return ownHz
  const [first, pastLast] = frameSpan(start, end, recordedHz.length)
  const hz = valueAt(contour, Math.min(pastLast - 1, Math.max(first, time / STEP_SECONDS)))
  return ownHz * (hz / ownHz) ** taper(Math.max(start - time, time - end), glideSeconds)
}

export function stepVariant(continuum: Continuum, step: Step): Variant {
  const { start, end, point, glideSeconds, fromHz, toHz } = continuum
  const times: TimeMap = { from: [start, end], to: [start, start + step.stretch * (end - start)] }
  const [unstretched, newEnd, shift] = [inverseMap(times), times.to[1], step.shiftMs / 1000]
  const raised = (share: number): number => 2 ** ((share * step.semitones) / 12)
  function unmovedHz(seconds: number): number {
    const time = mapTime(unstretched, seconds)
    return joinedHz(continuum, fromHz, time) ** (1 - step.mix) * joinedHz(continuum, toHz, time) ** step.mix
  }

  function withPointMoved(place: number, seconds: number): number {
    const own = mapTime({ from: [start, place + shift, newEnd], to: [start, place, newEnd] }, seconds)
    return unmovedHz(own) * raised(taper(Math.abs(own - place), own < place ? place - start : newEnd - place))
  }

  function withStretchMoved(seconds: number): number {
    const inside = Math.min(newEnd, Math.max(start, seconds - shift))
    const share = taper(Math.abs(seconds - shift - inside), glideSeconds)
    // Behind the stretch, the contour is drawn out to fill the gap.
    const [edge, anchor] = shift > 0 ? [start, start - glideSeconds] : [newEnd, newEnd + glideSeconds]
    const behind = (seconds - anchor) / (edge + shift - anchor)
    if (behind < 1) return unmovedHz(behind > 0 ? anchor + behind * (edge - anchor) : seconds) * raised(share)
    // Ahead of it, what it covers is lost: squeezed into the glide, that would be heard as a wobble.
    return unmovedHz(seconds) * (unmovedHz(inside) / unmovedHz(inside + shift)) ** share * raised(share)
  }

  return {
    times,
    hzAt: (seconds) =>
      point === undefined ? withStretchMoved(seconds) : withPointMoved(mapTime(times, point), seconds),
  }
}

/** The part of the recording that any of the steps changes. */
export function reachOf(continuum: Continuum, steps: Step[]): { start: number; end: number } {
  const { start, end, point, glideSeconds } = continuum
  const shifts = [0, ...(point === undefined ? steps.map(({ shiftMs }) => shiftMs / 1000) : [])]
  return { start: start + Math.min(...shifts) - glideSeconds, end: end + Math.max(...shifts) + glideSeconds }
}

/** A step's F0 over a part of the recording, in the step's own times. */
export function stepLine(
  { times, hzAt }: Variant,
  voiced: Uint8Array,
  part: Record<'start' | 'end', number>,
): ContourStretch {
  const [first, pastLast] = frameSpan(part.start, mapTime(times, part.end) + STEP_SECONDS, Infinity)
  const seconds = Array.from({ length: pastLast - first }, (_, frame) => (first + frame) * STEP_SECONDS)
  const back = inverseMap(times)
  return {
    start: first * STEP_SECONDS,
    stepSeconds: STEP_SECONDS,
    f0Hz: Float32Array.from(seconds, hzAt),
    voiced: Uint8Array.from(seconds, (time) => voiced[Math.round(mapTime(back, time) / STEP_SECONDS)] ?? 0),
  }
}
