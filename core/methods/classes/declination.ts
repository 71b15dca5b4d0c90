import { mean, sum } from '../numerics/statistics.ts'

export interface TimedLevel {
  recordingId: number
  start: number
  end: number
  /** The unit's mean pitch. */
  levelCents: number
}

/** After a pause this long, pitch is reset. */
const PAUSE_SECONDS = 0.3

/** An utterance of this many units has a line halfway between its own and its speaker's usual one. */
const PRIOR_UNITS = 8
/** The variance of places that are spread evenly over a length of 1. */
const EVEN_SPREAD = 1 / 12

/**
 * The height of the declination line at each of one speaker's units, which are in time order within a recording. A short
 * utterance's own line would follow its tones, so each is drawn towards the speaker's mean level and mean fall.
 */
export function declinationCents(units: TimedLevel[]): number[] {
  const utterances = utterancesOf(units).map(regressionOf)
  const usualLevel = mean(units.map(({ levelCents }) => levelCents))
  const usualSlope = sum(utterances.map(({ moment }) => moment)) / (sum(utterances.map(({ spread }) => spread)) || 1)
  return utterances.flatMap(({ places, level, moment, spread }) => {
    if (places.length === 1) return usualLevel
    const centre = (places.length * level + PRIOR_UNITS * usualLevel) / (places.length + PRIOR_UNITS)
    const slope = (moment + PRIOR_UNITS * EVEN_SPREAD * usualSlope) / (spread + PRIOR_UNITS * EVEN_SPREAD)
    return places.map((place) => centre + slope * place)
  })
}

function utterancesOf(units: TimedLevel[]): TimedLevel[][] {
  const utterances: TimedLevel[][] = []
  units.forEach((unit, index) => {
    const last = index > 0 ? units[index - 1] : undefined
    if (last?.recordingId !== unit.recordingId || unit.start - last.end >= PAUSE_SECONDS) utterances.push([])
    utterances[utterances.length - 1].push(unit)
  })
  return utterances
}

/** Places are centred, and the first and the last are 1 apart. */
function regressionOf(units: TimedLevel[]): { places: number[]; level: number; moment: number; spread: number } {
  const times = units.map(({ start, end }) => (start + end) / 2)
  const [middle, length] = [mean(times), times[times.length - 1] - times[0] || 1]
  const places = times.map((time) => (time - middle) / length)
  return {
    places,
    level: mean(units.map(({ levelCents }) => levelCents)),
    moment: sum(units.map(({ levelCents }, unit) => places[unit] * levelCents)),
    spread: sum(places.map((place) => place ** 2)),
  }
}
