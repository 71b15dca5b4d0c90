/** Settles what a label file's times leave open, once its audio is known. */
import type { PraatClock } from '../../audio/praat-clock.ts'
import { formatError } from '../../errors.ts'
import { msg, type Message } from '../../output/message.ts'
import type { Labels, ReadTier } from '../label-syntax.ts'
import { isOnPraatClock, movedTime, withoutPraatLag } from '../praat-lag.ts'
import { medianSeconds } from './transcript.ts'

/** Recognisers let their last utterance run past the end of the sound. */
const FITTING_SHARE = 1.1
/** Labels in seconds may outlast a recording that has been cut, but hardly by more than this factor. */
const MOST_OVERRUN = 10
/** As whole seconds, the labels of a recording that they outlast are not this long. */
const SHORTEST_MEDIAN_UNITS = 20
/** Not even phones are shorter, so that such labels count frames. */
const SHORTEST_MEDIAN_SECONDS = 0.015

export interface LabelledAudio {
  sampleRate: number
  seconds: number
  /** The one that the file links under this audio's name, where it links several. */
  originSeconds?: number
  praatClock?: PraatClock
}

export interface TimedTiers {
  tiers: ReadTier[]
  /** What was concluded, where a person may want to check it. */
  note?: Message
}

function retimed(tiers: ReadTier[], timeOf: (time: number) => number): ReadTier[] {
  return tiers.map((tier) => ({
    ...tier,
    items: tier.items.map((item) => ({ ...item, start: timeOf(item.start), end: timeOf(item.end) })),
  }))
}

/** The largest unit in which the labels fit the audio. */
function inSettledUnit(tiers: ReadTier[], assumed: number, { seconds, sampleRate }: LabelledAudio): TimedTiers {
  const numberOf = (time: number): number => (assumed === 1 ? time : Number((time * assumed).toPrecision(15)))
  const numbers = retimed(tiers, numberOf).flatMap(({ items }) => items)
  const latest = numbers.reduce((time, { end }) => Math.max(time, end), 0)
  const isWhole = numbers.every(({ start, end }) => Number.isInteger(start) && Number.isInteger(end))
  const median = medianSeconds(numbers.filter(({ start, end }) => end > start))
  const overrun = latest / seconds
  const isLong = assumed !== 1 || (isWhole && !(median < SHORTEST_MEDIAN_UNITS))
  if (overrun <= (isLong ? FITTING_SHARE : MOST_OVERRUN))
    return { tiers: assumed === 1 ? tiers : retimed(tiers, numberOf) }
  if (assumed !== 1 && overrun / assumed <= MOST_OVERRUN) return { tiers }

  const units: [number, Message][] = [
    [1000, msg('milliseconds')],
    [sampleRate, msg('samples')],
    [1e7, msg('units of 100 ns')],
  ]
  const [unitsASecond, unit] =
    units.slice(0, isWhole ? undefined : 1).find(([it]) => overrun / it <= FITTING_SHARE) ?? []
  if (!unitsASecond || !unit || median / unitsASecond < SHORTEST_MEDIAN_SECONDS) {
    throw formatError(
      'its times have no unit and run to {end}, which fits the {seconds} s of the audio in no usual unit; give them in seconds, under a heading such as start_s',
      { end: latest, seconds: seconds.toFixed(2) },
    )
  }
  const note = msg('its times have no unit, and were read as {unit}, which fit the length of the audio', { unit })
  return { tiers: retimed(tiers, (time) => numberOf(time) / unitsASecond), note }
}

/** The tiers in seconds from the start of the audio. It refuses times that fit in no unit. */
export function timedByAudio(labels: Omit<Labels, 'warnings'>, audio: LabelledAudio): TimedTiers {
  const { tiers, assumedSampleRate, assumedUnitsASecond, endSeconds, media } = labels
  const { sampleRate, seconds, originSeconds, praatClock } = audio
  if (labels.isUntimed)
    return { tiers: tiers.map((tier) => ({ ...tier, items: tier.items.map((item) => ({ ...item, end: seconds })) })) }
  if (assumedUnitsASecond) return inSettledUnit(tiers, assumedUnitsASecond, audio)
  if (assumedSampleRate && assumedSampleRate !== sampleRate)
    return { tiers: retimed(tiers, (time) => Math.round(time * assumedSampleRate) / sampleRate) }
  if (media && originSeconds !== undefined && originSeconds !== media[0].originSeconds)
    return { tiers: retimed(tiers, (time) => movedTime(time, originSeconds - media[0].originSeconds)) }
  if (endSeconds !== undefined && isOnPraatClock(endSeconds, praatClock))
    return { tiers: withoutPraatLag({ tiers, endSeconds }, seconds, praatClock) }
  return { tiers }
}
