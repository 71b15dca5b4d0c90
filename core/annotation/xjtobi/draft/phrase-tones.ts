import { STEP_SECONDS } from '../../../pitch/track.ts'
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
const LEAST_FALL_SEMITONES = 1
const LEAST_RISE_SEMITONES = 1
/** A rise that ends nearer than this to the fall makes one peak with it, which is the A. */
const SHORTEST_PLATEAU_SECONDS = 0.07
/** The initial rise is over by the end of this mora. */
const RISE_MORAS = 3

/** The A lies in the accented mora or the next, or in the one after if neither has F0. */
function accentTone(moras: Mora[], accent: number, points: PitchPoint[]): Tone {
  const mora = moras[accent]
  const endOf = (later: number): number => moras[Math.min(moras.length - 1, accent + later)].end
  const shoulder = top(between(points, mora.start, endOf(1)), FALL_SLOPE) ?? between(points, mora.start, endOf(2)).at(0)
  if (!shoulder) return { time: Math.max(mora.start, mora.end - STEP_SECONDS), label: 'Ax' }
  const low = bottom(between(points, shoulder.time, endOf(3))) ?? shoulder
  if (shoulder.semitones - low.semitones >= LEAST_FALL_SEMITONES) return { time: shoulder.time, label: 'A' }
  return { time: (between(points, mora.start, mora.end).at(-1) ?? shoulder).time, label: 'A?' }
}

/** Where the initial rise starts, no later than `limit`. */
function initialLow(moras: Mora[], points: PitchPoint[], limit: number): Tone & { semitones?: number } {
  const low = bottom(between(points, moras[0].start, Math.min(limit, moras[0].end)), RISE_SLOPE)
  return low ? { ...low, label: '%L' } : { time: moras[0].start, label: '%Lx' }
}

function phrasalHigh(
  moras: Mora[],
  points: PitchPoint[],
  low: ReturnType<typeof initialLow>,
  limit: number,
  accented: boolean,
): Tone[] {
  const reach = Math.min(limit, moras[Math.min(moras.length, RISE_MORAS) - 1].end)
  const high = top(between(points, low.time + STEP_SECONDS / 2, reach), RISE_SLOPE)
  if (!high || (accented && limit - high.time < SHORTEST_PLATEAU_SECONDS)) return []
  const rises = low.semitones === undefined || high.semitones - low.semitones >= LEAST_RISE_SEMITONES
  return rises ? [{ time: high.time, label: 'H-' }] : []
}

/** The low in the last mora; in the one before, if the last is voiceless and F0 has already come down. */
function finalLow(moras: Mora[], points: PitchPoint[], after: number): Tone {
  const lowFrom = (fromLast: number): PitchPoint | undefined =>
    bottom(between(points, Math.max(after, moras[Math.max(0, moras.length - fromLast)].start)), RISE_SLOPE / 2)
  const low = lowFrom(1) ?? lowFrom(2)
  return low ? { time: low.time, label: 'L%' } : { time: spanOf(moras).end, label: 'L%x' }
}

export function phraseTones(phrase: PhrasePlan, next: PhrasePlan | undefined, melody: Melody): PhraseTones {
  const { moras } = phrase
  const points = moras.flatMap((mora) => pointsIn(melody, mora))
  const justAfter = (time: number): number => time + STEP_SECONDS / 2
  const accent = moras.findIndex(({ accented }) => accented)

  // A rise on the first two moras of an unaccented phrase is its initial rise, unless the labels say otherwise.
  const expected = phrase.movement === 'present' || phrase.movement === 'likely'
  const opening = moras[Math.min(moras.length - 1, 1)]
  const accentEnd = accent >= 0 ? moras[accent].end : opening.end
  const lastStart = moras[moras.length - 1].start
  const movement = boundaryMovement(
    phrase,
    next,
    points,
    justAfter(expected ? Math.min(accentEnd, lastStart) : accentEnd),
  )

  const bodyEnd = movement.at(0)?.time
  const body = bodyEnd === undefined ? points : points.filter(({ time }) => time < bodyEnd)
  // The last point is kept for the L%.
  const inner = bodyEnd === undefined ? body.slice(0, -1) : body
  const fall = accent >= 0 ? [accentTone(moras, accent, inner)] : []
  if (fall.length > 0 && bodyEnd !== undefined) fall[0].time = Math.min(fall[0].time, bodyEnd - STEP_SECONDS / 2)
  const limit = fall.at(0)?.time ?? Infinity
  const low = initialLow(moras, inner, limit)
  const high = accent === 0 || accent === 1 ? [] : phrasalHigh(moras, inner, low, limit, accent >= 0)
  const tones = [low, ...high, ...fall]
  const closing = movement.length > 0 ? movement : [finalLow(moras, body, justAfter(tones[tones.length - 1].time))]
  return { tones: [...tones, ...closing], hasMovement: movement.length > 0, peakSemitones: top(body)?.semitones }
}
