/** The contour as a labeller reads it: smooth, and only where F0 belongs to the intonation. */
import { frameSpan, IRREGULAR, STEP_SECONDS, type Track } from '../../../pitch/track.ts'
import type { Item } from '../../tier.ts'
import type { Span } from './mora.ts'

export interface PitchPoint {
  time: number
  semitones: number
}

/** Semitones re 1 Hz for each frame; NaN where F0 is missing or perturbed. */
export type Melody = Float32Array

/** Obstruents and the flap. */
const PERTURBING = /^(?:(?:[kgsztcdhFfbpvjGr]|[sc]h|ts)[jyw]?|cl|<cl>|Q)$/
/** Frames dropped at the two ends of a voiced stretch, where consonants push F0 about. */
const ONSET_FRAMES = 3
const OFFSET_FRAMES = 2
/** A short vowel keeps this many frames in its middle, and a shorter stretch is dropped. */
const FEWEST_FRAMES = 4
/** A step between frames that no larynx makes. */
const JUMP_SEMITONES = 1.2
/** A frame this far below the loudest within reach is a closure or a dying voice. */
const DIP_DB = 20
/** The same inside a perturbing consonant. Louder frames there are a weakened consonant, or a misaligned vowel. */
const CONSONANT_DIP_DB = 4
const DIP_REACH_FRAMES = 12
const SMOOTHING_REACH_FRAMES = 4

function usableFrames({ voiced, classes, intensityDb }: Track, phones: Item[]): Uint8Array {
  const deepestDipDb = new Uint8Array(voiced.length).fill(DIP_DB)
  for (const { start, end, text } of phones) {
    if (!text.split(',').every((part) => PERTURBING.test(part))) continue
    deepestDipDb.fill(CONSONANT_DIP_DB, ...frameSpan(start, end, voiced.length))
  }
  return voiced.map((isVoiced, frame) => {
    if (!isVoiced || classes[frame] === IRREGULAR) return 0
    const last = Math.min(voiced.length - 1, frame + DIP_REACH_FRAMES)
    for (let near = Math.max(0, frame - DIP_REACH_FRAMES); near <= last; near++) {
      if (intensityDb[near] - intensityDb[frame] > deepestDipDb[frame]) return 0
    }
    return 1
  })
}

export function melodyOf(track: Track, phones: Item[]): Melody {
  const usable = usableFrames(track, phones)
  const raw = track.f0Hz.map((hertz) => 12 * Math.log2(hertz))
  const melody = new Float32Array(raw.length).fill(NaN)
  for (let start = 0, end = 1; start < raw.length; start = end++) {
    if (!usable[start]) continue
    while (usable[end] && Math.abs(raw[end] - raw[end - 1]) < JUMP_SEMITONES) end++
    const spare = end - start - FEWEST_FRAMES
    if (spare < 0) continue
    const share = Math.min(1, spare / (ONSET_FRAMES + OFFSET_FRAMES))
    const [first, last] = [start + Math.ceil(share * ONSET_FRAMES), end - 1 - Math.floor(share * OFFSET_FRAMES)]
    for (let frame = first; frame <= last; frame++) {
      // A window that shrinks evenly at the ends leaves a slope as it is.
      const reach = Math.min(SMOOTHING_REACH_FRAMES, frame - first, last - frame)
      let total = 0
      for (let near = frame - reach; near <= frame + reach; near++) total += raw[near]
      melody[frame] = total / (2 * reach + 1)
    }
  }
  return melody
}

export function pointsIn(melody: Melody, { start, end }: Span): PitchPoint[] {
  const points: PitchPoint[] = []
  const [first, pastLast] = frameSpan(start, end, melody.length)
  for (let frame = first; frame < pastLast; frame++) {
    if (!Number.isNaN(melody[frame])) points.push({ time: frame * STEP_SECONDS, semitones: melody[frame] })
  }
  return points
}

/** The points from `start` to `end`, both included. */
export function between(points: PitchPoint[], start: number, end = Infinity): PitchPoint[] {
  return points.filter(({ time }) => time >= start && time <= end)
}

function best(points: PitchPoint[], score: (point: PitchPoint) => number): PitchPoint | undefined {
  let winner: PitchPoint | undefined
  for (const point of points) if (!winner || score(point) > score(winner)) winner = point
  return winner
}

/**
 * Where a line of the given slope, in semitones a second, touches the points from above. With no slope that is the
 * peak; a rising line finds the shoulder at which a rise eases, and a falling one that at which a fall sets in.
 */
export function top(points: PitchPoint[], slope = 0): PitchPoint | undefined {
  return best(points, ({ time, semitones }) => semitones - slope * time)
}

/** Where a line of the given slope touches the points from below. */
export function bottom(points: PitchPoint[], slope = 0): PitchPoint | undefined {
  return best(points, ({ time, semitones }) => slope * time - semitones)
}
