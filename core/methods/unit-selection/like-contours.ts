/** The stretches whose contour is most like a given one, by unit selection's target costs of F0, voicing and duration. */
import type { Span } from '../annotation/xjtobi/spans.ts'
import { frameSpan, STEP_SECONDS } from '../pitch/track.ts'
import { durationCost, f0Cost, pitchOver, voicingCost } from './costs.ts'
import type { Source, UnitPitch } from './units.ts'

/** Heights are taken from the voice's mean, from the stretch's own, or as they are. */
export const LEVELS = ['speaker', 'unit', 'none'] as const
export type Level = (typeof LEVELS)[number]

const LEAST_VOICED_FRAMES = 3
const [POINTS_A_UNIT, MOST_POINTS] = [10, 60]
/** Voicing and length only part contours that are otherwise alike. */
const OTHER_COSTS_SHARE = 0.2

export interface VoicedPart extends Span {
  pitch: UnitPitch
}

/** From the first voiced frame of a span of so many units to the last, so that a voiceless onset does not shift a tone. */
export function voicedPart(source: Source, { start, end }: Span, units: number): VoicedPart | undefined {
  let [first, pastLast] = frameSpan(start, end, source.voiced.length)
  while (first < pastLast && !source.voiced[first]) first++
  while (pastLast > first && !source.voiced[pastLast - 1]) pastLast--
  if (pastLast - first < LEAST_VOICED_FRAMES) return undefined
  const span = { start: (first - 0.5) * STEP_SECONDS, end: (pastLast - 0.5) * STEP_SECONDS }
  return {
    start: span.start,
    end: span.end,
    pitch: pitchOver(source, span, Math.min(MOST_POINTS, POINTS_A_UNIT * units)),
  }
}

/** How much higher `found` lies on average, at the points where `wanted` is voiced. */
export function meanOffset(wanted: UnitPitch, found: UnitPitch): number {
  let [total, points] = [0, 0]
  wanted.voiced.forEach((voiced, point) => {
    total += voiced * (found.semitones[point] - wanted.semitones[point])
    points += voiced
  })
  return total / points
}

/** @param offsetSemitones is first taken from `found`. `semitones` is the mean absolute difference that is left. */
export function unlikeness(
  wanted: VoicedPart,
  found: VoicedPart,
  offsetSemitones: number,
): { semitones: number; cost: number } {
  const voicedShare = wanted.pitch.voiced.reduce((total, voiced) => total + voiced) / wanted.pitch.voiced.length
  const semitones = f0Cost(wanted.pitch, found.pitch, offsetSemitones) / voicedShare
  const others = voicingCost(wanted.pitch, found.pitch) + durationCost(wanted, found)
  return { semitones, cost: semitones + OTHER_COSTS_SHARE * others }
}
