import { frameSpan, STEP_SECONDS } from '../../../pitch/track.ts'
import { TONE_REACH_SECONDS } from '../cross-check.ts'
import { boundaryMovement } from './boundary-movement.ts'
import { between, bottom, pointsIn, top, type Melody, type PitchPoint } from './melody.ts'
import { spanOf, type Mora, type PhrasePlan } from './mora.ts'
import type { Tone } from './tone.ts'

export interface PhraseTones {
  /** From %L to the final boundary tone. */
  tones: Tone[]
  hasMovement: boolean
  /** The highest F0 before any boundary pitch movement; undefined without F0. */
  peakSemitones: number | undefined
}

/** Slopes in semitones a second. Declination is gentler than an accent's fall, and a plateau than an initial rise. */
const FALL_SLOPE = -10
const RISE_SLOPE = 6
/** Of lows that are nearly equal, this favours the last. */
const FINAL_SLOPE = 4
const LEAST_FALL_SEMITONES = 1
const CLEAR_FALL_SEMITONES = 2
const FALL_SECONDS = 0.3
const LEAST_RISE_SEMITONES = 1
/** A rise that ends nearer than this to the fall makes one peak with it, which is the A. */
const SHORTEST_PLATEAU_SECONDS = 0.07
/** The same with an accent on the second mora, where a consonant's dip easily cuts one peak in two. */
const SHORTEST_EARLY_PLATEAU_SECONDS = 0.15
/** The initial rise is over within this many moras with F0 after the first mora, and within the larger count in all. */
const RISE_MORAS = { voiced: 2, all: 5 }
/** F0 that has come down less than this has no final low to find. */
const LEAST_DESCENT_SEMITONES = 0.5
/** A last mora this far above the one before, with no rise to it, is creak or a tracking error. */
const STRAY_SEMITONES = 3
const LONGEST_SPILL_SECONDS = 0.04
/** A phrase's last tone stays near enough to its break index to be read with it. */
const FINAL_REACH_SECONDS = 0.8 * TONE_REACH_SECONDS

const justAfter = (time: number): number => time + STEP_SECONDS / 2

function moraEnd(moras: Mora[], index: number): number {
  return moras[Math.min(moras.length - 1, index)].end
}

/** The A lies in the accented mora or the next, or in the one after if neither has F0. */
function accentTone(moras: Mora[], accent: number, points: PitchPoint[], melody: Melody): Tone {
  const mora = moras[accent]
  const shoulder =
    top(between(points, mora.start, moraEnd(moras, accent + 1)), FALL_SLOPE) ??
    between(points, mora.start, moraEnd(moras, accent + 2)).at(0)
  if (!shoulder) return { time: Math.max(mora.start, mora.end - STEP_SECONDS), label: 'Ax' }
  // A late fall ends in the next phrase, and one before a voiceless ending cannot be seen at all.
  const later = pointsIn(melody, { start: shoulder.time, end: shoulder.time + FALL_SECONDS })
  const falls = later.some(({ semitones }) => shoulder.semitones - semitones >= LEAST_FALL_SEMITONES)
  if (falls || between(later, mora.end).length === 0) return { time: shoulder.time, label: 'A' }
  return { time: (between(points, mora.start, mora.end).at(-1) ?? shoulder).time, label: 'A?' }
}

/** The %L and any H-, from the points up to the accent's fall. */
function initialRise(moras: Mora[], points: PitchPoint[], accent: number, fallTime: number): Tone[] {
  const opening = between(points, moras[0].start, moras[0].end)
  const low = bottom(opening, RISE_SLOPE)
  const from = justAfter(low?.time ?? moras[0].start)
  const rising = moras
    .slice(1, RISE_MORAS.all)
    .filter(({ start, end }) => between(points, start, end - STEP_SECONDS / 2).length > 0)
    .slice(0, RISE_MORAS.voiced)
  const high = top(between(points, from, (rising.at(-1) ?? moras[0]).end), RISE_SLOPE)
  const rises = high && (!low || high.semitones - low.semitones >= LEAST_RISE_SEMITONES)
  // With no rise there is no turning point: the phrase starts where its F0 does, unless that is still coming down.
  const turns = rises || (low && accent !== 0 && opening[0].semitones - low.semitones >= CLEAR_FALL_SEMITONES)
  const tones: Tone[] = [
    low ? { time: (turns ? low : opening[0]).time, label: '%L' } : { time: moras[0].start, label: '%Lx' },
  ]
  const shortestPlateau = accent === 1 ? SHORTEST_EARLY_PLATEAU_SECONDS : SHORTEST_PLATEAU_SECONDS
  if (rises && accent !== 0 && fallTime - high.time >= shortestPlateau) {
    tones.push({ time: high.time, label: 'H-' })
  }
  return tones
}

/** The low in the last mora; in the one before, if the last has no true F0 and any accent has fallen by then. */
function finalLow(moras: Mora[], points: PitchPoint[], after: number): Tone {
  const { end } = spanOf(moras)
  const lowFrom = ({ start }: Mora): PitchPoint | undefined =>
    bottom(between(points, Math.max(justAfter(after), start, end - FINAL_REACH_SECONDS)), FINAL_SLOPE)
  const descentTo = (low: PitchPoint): number =>
    (top(between(points, after, low.time)) ?? low).semitones - low.semitones
  const penult = moras.at(-2)
  const last = lowFrom(moras[moras.length - 1])
  let earlier = penult && lowFrom(penult)
  if (earlier && penult?.accented && descentTo(earlier) < CLEAR_FALL_SEMITONES) earlier = undefined
  const low = !last || (earlier && last.semitones - earlier.semitones >= STRAY_SEMITONES) ? earlier : last
  if (!low) return { time: end, label: 'L%x' }
  return { time: (descentTo(low) >= LEAST_DESCENT_SEMITONES ? low : points[points.length - 1]).time, label: 'L%' }
}

/** The time by which the initial rise and the accent's peak are over, so that a later rise is a movement. */
function movementFrom({ moras, movement }: PhrasePlan, accent: number): number {
  // An accent's peak is often a mora late. Where a movement is expected, though, the last mora is always open to it.
  if (movement === 'unknown') return moraEnd(moras, Math.max(0, accent) + 1)
  return Math.min(moraEnd(moras, accent >= 0 ? accent : 1), moras[moras.length - 1].start)
}

/** A movement that ends long before its phrase is held to the end, or lost in voicelessness. */
function reachingEnd(movement: Tone[], points: PitchPoint[], end: number): Tone[] {
  const last = movement.at(-1)
  if (!last || end - last.time <= FINAL_REACH_SECONDS) return movement
  const held = between(points, end - FINAL_REACH_SECONDS).at(-1)
  return movement.with(-1, held ? { ...last, time: held.time } : { time: end, label: `${last.label}x` })
}

/** Leaves out voicing that only spills over from the phrase before and dies in the first consonant. */
function ownPoints(moras: Mora[], melody: Melody): PitchPoint[] {
  const { start, end } = moras[0]
  const [first, middle] = frameSpan(start, start + Math.min(LONGEST_SPILL_SECONDS, (end - start) / 2), melody.length)
  const spill = melody[first - 1] > 0 ? melody.subarray(first, middle).findIndex(Number.isNaN) : 0
  return moras.flatMap((mora) => pointsIn(melody, mora)).slice(Math.max(0, spill))
}

export function phraseTones(phrase: PhrasePlan, next: PhrasePlan | undefined, melody: Melody): PhraseTones {
  const { moras } = phrase
  const points = ownPoints(moras, melody)
  const accent = moras.findIndex(({ accented }) => accented)

  const movement = boundaryMovement(phrase, next, points, justAfter(movementFrom(phrase, accent)))
  const bodyEnd = movement.at(0)?.time
  const body = bodyEnd === undefined ? points : points.filter(({ time }) => time < bodyEnd)
  // The last point is kept for the L%.
  const inner = bodyEnd === undefined ? body.slice(0, -1) : body
  const fall = accent >= 0 ? [accentTone(moras, accent, inner, melody)] : []
  if (fall.length > 0 && bodyEnd !== undefined) fall[0].time = Math.min(fall[0].time, bodyEnd - STEP_SECONDS / 2)
  const limit = fall.at(0)?.time ?? Infinity
  const tones = [...initialRise(moras, between(inner, -Infinity, limit), accent, limit), ...fall]
  const closing =
    movement.length > 0
      ? reachingEnd(movement, points, spanOf(moras).end)
      : [finalLow(moras, body, tones[tones.length - 1].time)]
  return { tones: [...tones, ...closing], hasMovement: movement.length > 0, peakSemitones: top(body)?.semitones }
}
