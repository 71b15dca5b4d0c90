/**
 * The costs of unit selection (Hunt and Black's scheme, as in Ni and Kawai's section 3.2). The paper gives no weights.
 * These are set so that each of the differences below costs as much as a semitone of F0 throughout a unit.
 */
import type { Span } from '../annotation/xjtobi/spans.ts'
import { semitonesOf } from '../pitch/pitch-scale.ts'
import { nearestFrame, type Source, type Unit, type UnitPitch } from './units.ts'

const WEIGHTS = {
  /** A label that shares a tenth less of its letters. */
  label: 10,
  /** Another phone on one side. */
  context: 1,
  /** Half of the unit voiced in one and not in the other. */
  voicing: 2,
  /** A unit 28 % longer. */
  duration: 4,
  /** Two cuts in place of units that follow each other. */
  cut: 0.5,
  /** 8 dB between the spectra at a cut. */
  spectrum: 1 / 8,
  /** A leap of two semitones at a cut. */
  leap: 0.5,
}
const POINTS = 5

/** In the middles of equal parts of the span. */
export function pitchOver(source: Source, { start, end }: Span, points = POINTS): UnitPitch {
  const pitch: UnitPitch = { semitones: [], voiced: [] }
  for (let point = 0; point < points; point++) {
    const frame = nearestFrame(source, start + ((point + 0.5) / points) * (end - start))
    pitch.semitones.push(semitonesOf(source.f0Hz[frame]))
    pitch.voiced.push(source.voiced[frame])
  }
  return pitch
}

export const pitchOf = (unit: Unit): UnitPitch => (unit.pitch ??= pitchOver(unit.source, unit))

/** The mean absolute difference in semitones, where the points at which `wanted` is unvoiced count as equal. */
export function f0Cost(wanted: UnitPitch, found: UnitPitch, offsetSemitones = 0): number {
  let total = 0
  for (let point = 0; point < wanted.voiced.length; point++)
    total += wanted.voiced[point] * Math.abs(found.semitones[point] - offsetSemitones - wanted.semitones[point])
  return total / wanted.voiced.length
}

export function voicingCost(wanted: UnitPitch, found: UnitPitch): number {
  let differing = 0
  for (let point = 0; point < wanted.voiced.length; point++) differing += wanted.voiced[point] ^ found.voiced[point]
  return (WEIGHTS.voicing * differing) / wanted.voiced.length
}

export function durationCost(wanted: Span, found: Span): number {
  return WEIGHTS.duration * Math.abs(Math.log((found.end - found.start) / (wanted.end - wanted.start)))
}

export function contextCost(wanted: Unit, found: Unit): number {
  return WEIGHTS.context * (Number(wanted.before !== found.before) + Number(wanted.after !== found.after))
}

/** By the letters that the labels share at their starts and ends, so that `uai2` may stand for `uai4`. */
export function labelCost(wanted: string, found: string): number {
  if (wanted === found) return 0
  const shorter = Math.min(wanted.length, found.length)
  let [head, tail] = [0, 0]
  while (head < shorter && wanted[head] === found[head]) head++
  while (head + tail < shorter && wanted.at(-1 - tail) === found.at(-1 - tail)) tail++
  return WEIGHTS.label * (1 - (head + tail) / Math.max(wanted.length, found.length))
}

/** Of cutting from the end of one unit to the start of another that does not follow it, given the band levels there. */
export function joinCost(first: Unit, second: Unit, firstEnd: Float32Array, secondStart: Float32Array): number {
  let squares = 0
  for (let band = 0; band < firstEnd.length; band++) squares += (firstEnd[band] - secondStart[band]) ** 2
  const from = nearestFrame(first.source, first.end)
  const to = nearestFrame(second.source, second.start)
  const isVoiced = first.source.voiced[from] && second.source.voiced[to]
  const leap = isVoiced ? Math.abs(12 * Math.log2(second.source.f0Hz[to] / first.source.f0Hz[from])) : 0
  return WEIGHTS.cut + WEIGHTS.spectrum * Math.sqrt(squares / firstEnd.length) + WEIGHTS.leap * leap
}
