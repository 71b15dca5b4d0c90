import { between, bottom, top, type PitchPoint } from './melody.ts'
import { pauseBetween, spanOf, type PhrasePlan } from './mora.ts'
import type { Tone } from './tone.ts'

/** The least rise that makes a movement. Inside running speech a small rise is the next phrase's beginning. */
const LEAST_RISE_SEMITONES = { present: 0.3, likely: 1, beforePause: 2, running: 3 }
/** A quicker rise is the recovery from a consonant or from creak. */
const SHORTEST_RISE_SECONDS = 0.05
const LEAST_FALL_SEMITONES = 2
/** A rise begins where the contour gets this steep, in semitones a second. */
const RISE_SLOPE = 8
/** A low stretch this long in the last syllable, before the rise, makes LH% of H%. */
const LOW_STRETCH_SECONDS = 0.1
const LOW_BAND_SEMITONES = 0.7

/** The low point and later high point that lie furthest apart, the high one no earlier than `from`. */
function greatestRise(points: PitchPoint[], from: number): [PitchPoint, PitchPoint] | undefined {
  let rise: [PitchPoint, PitchPoint] | undefined
  let [low, size] = [points[0], 0]
  for (const point of points) {
    if (point.semitones <= low.semitones) low = point
    if (point.time >= from && point.semitones - low.semitones > size) {
      rise = [low, point]
      size = point.semitones - low.semitones
    }
  }
  return rise
}

/** The tones of the phrase's boundary pitch movement from its L% on, all later than `after`; or none. */
export function boundaryMovement(
  phrase: PhrasePlan,
  next: PhrasePlan | undefined,
  points: PitchPoint[],
  after: number,
): Tone[] {
  const { moras, movement } = phrase
  if (movement === 'absent') return []
  const nucleus = Math.max(
    0,
    moras.findLastIndex(({ dependent }) => !dependent),
  )
  const syllable = spanOf(moras.slice(nucleus))
  // A movement that the labels vouch for may start, and even peak, in the mora before.
  const known = movement === 'present'
  const from = movement === 'unknown' ? syllable.start : moras[Math.max(0, nucleus - 1)].start
  const tail = between(points, Math.max(after, from))
  const least =
    LEAST_RISE_SEMITONES[movement === 'unknown' ? (pauseBetween(phrase, next) ? 'beforePause' : 'running') : movement]
  const rise = greatestRise(tail, known ? from : syllable.start)
  const shortest = known ? 0 : SHORTEST_RISE_SECONDS
  if (!rise || rise[1].semitones - rise[0].semitones < least || rise[1].time - rise[0].time < shortest) {
    if (!known) return []
    const start = Math.min(Math.max(syllable.start, after), syllable.end)
    return [
      { time: start, label: tail.length > 0 ? 'L%' : 'L%x' },
      { time: syllable.end, label: tail.length > 0 ? 'H%?' : 'H%x' },
    ]
  }

  const [low, peak] = rise
  const foot = bottom(between(tail, low.time, peak.time).slice(0, -1), RISE_SLOPE) ?? low
  const end = bottom(between(tail, peak.time)) ?? peak
  if (peak.semitones - end.semitones >= LEAST_FALL_SEMITONES) {
    const again = top(between(tail, end.time)) ?? end
    const closing: Tone[] =
      again.semitones - end.semitones >= LEAST_RISE_SEMITONES.beforePause
        ? [
            { time: end.time, label: 'pL' },
            { time: again.time, label: 'HLH%' },
          ]
        : [{ time: end.time, label: 'HL%' }]
    return [{ time: foot.time, label: 'L%' }, { time: peak.time, label: 'pH' }, ...closing]
  }
  const lowFrom = between(tail, syllable.start).find(({ semitones }) => semitones <= low.semitones + LOW_BAND_SEMITONES)
  if (lowFrom && foot.time - lowFrom.time >= LOW_STRETCH_SECONDS) {
    return [
      { time: lowFrom.time, label: 'L%' },
      { time: foot.time, label: 'pL' },
      { time: peak.time, label: 'LH%' },
    ]
  }
  return [
    { time: foot.time, label: 'L%' },
    { time: peak.time, label: 'H%' },
  ]
}
