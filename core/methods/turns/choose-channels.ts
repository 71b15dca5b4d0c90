/** Which channel holds whom, by how loud each is under their labels. */
import type { Signal } from '../../audio/signal.ts'
import { LOWEST_DB, measureLevels } from '../pitch/levels.ts'
import { frameCount } from '../pitch/track.ts'
import { joinedSpans } from './own-signal.ts'
import { difference, union, widened, type Span } from './time-sets.ts'

const EXCERPTS = 60
const EXCERPT_SECONDS = 0.25
/** A channel must be this much louder than the first to be preferred, and than any other to be a speaker's own. */
const LOUDER_DB = 3
const SEPARATION_DB = 5
/** Sound dies away within this long of its label. */
const DECAY_SECONDS = 0.05

/** The median level of excerpts from all over the spans, in dB re full scale. NaN where there are none. */
export async function levelIn(signal: Signal, spans: Span[]): Promise<number> {
  const joined = joinedSpans(signal, spans)
  const length = Math.min(joined.samples, Math.round(EXCERPT_SECONDS * signal.sampleRate))
  const count = Math.min(EXCERPTS, Math.floor(joined.samples / length))
  const levels: number[] = []
  for (let excerpt = 0; excerpt < count; excerpt++) {
    const first = Math.floor((excerpt * joined.samples) / count)
    const part: Signal = { ...joined, samples: length, read: (start, size) => joined.read(first + start, size) }
    levels.push(Math.max(LOWEST_DB, ...(await measureLevels(part, frameCount(length, signal.sampleRate))).levelsDb))
  }
  return levels.sort((a, b) => a - b)[levels.length >> 1] ?? NaN
}

/** What to measure: where each speaker talks alone and, last, where nobody has labels. */
export function spansToCompare(speech: Span[][], seconds: number): Span[][] {
  const whole = [{ start: 0, end: seconds }]
  const unlabelled = difference(whole, widened(speech.flat(), DECAY_SECONDS))
  const alone = speech.map((own) => difference(own, union(speech.filter((it) => it !== own).flat())))
  return [...alone.map((spans, at) => (spans.length > 0 ? spans : speech[at])), unlabelled]
}

/** The index of the greatest value, if it leads by `leadDb`. */
function clearlyGreatest(values: number[], leadDb: number): number | undefined {
  const [first, second] = values.toSorted((a, b) => b - a)
  return first - second >= leadDb ? values.indexOf(first) : undefined
}

/** Hum or hiss is loud too, but no louder under the labels than between them. */
function loudestChannel(speechDb: number[], unlabelledDb: number[]): number {
  const rise = (channel: number): number => speechDb[channel] - unlabelledDb[channel]
  const isSteady = (channel: number): boolean => rise(channel) < LOUDER_DB && rise(channel) < rise(0) - LOUDER_DB
  const levels = speechDb.map((level, channel) => (isSteady(channel) ? -Infinity : level))
  const loudest = levels.indexOf(Math.max(...levels))
  return levels[loudest] - levels[0] >= LOUDER_DB ? loudest : 0
}

/**
 * A channel, from 0, for each speaker. Those who have none of their own share the loudest.
 * @param levelsDb for each list of `spansToCompare`, its level in each channel
 */
export function chooseChannels(levelsDb: number[][]): number[] {
  const [speakers, unlabelled] = [levelsDb.slice(0, -1), levelsDb[levelsDb.length - 1]]
  const means = unlabelled.map((_, channel) => speakers.reduce((sum, own) => sum + own[channel], 0) / speakers.length)
  const common = loudestChannel(means, unlabelled)
  if (speakers.length === 1) return [common]
  // Microphones differ in gain, so a speaker is first held against the others on each channel.
  const own = speakers.map((levels) => {
    const leads = levels.map((level, channel) => level - means[channel])
    const channel = clearlyGreatest(leads, SEPARATION_DB)
    if (channel !== undefined && leads[channel] >= LOUDER_DB / 2) return channel
    return channel === undefined ? undefined : loudestChannel(levels, unlabelled)
  })
  return own.map((channel) => channel ?? common)
}
