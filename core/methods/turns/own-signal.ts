/** What the tracker hears of one speaker's channel in a dialogue. */
import { ENVELOPE_STEP_SECONDS, type Envelope } from '../../audio/envelope.ts'
import type { Signal } from '../../audio/signal.ts'
import { firstIndexWhere } from '../annotation/find-items.ts'
import { LOWEST_DB } from '../pitch/levels.ts'
import { STEP_SECONDS } from '../pitch/track.ts'
import type { Span } from './time-sets.ts'

/** The speaker's loud level is the peak that this share of their speech stays under. */
const LOUD_SHARE = 0.95
/** The gain holds this long on both sides of a peak, so that it does not follow the syllables. */
const HOLD_SECONDS = 0.25

const stepAt = (seconds: number): number => Math.max(0, Math.round(seconds / ENVELOPE_STEP_SECONDS))

/**
 * A gain for each step of the envelope, which brings what is louder than the speaker down to their level, except where
 * they speak alone. The tracker judges frames against the loudest voice, and would take a soft speaker for background.
 * Nothing is silenced, so the track still holds when a turn is made longer.
 */
export function levellingGains({ extremes }: Envelope, solo: Span[]): Float32Array {
  const peaks = new Uint8Array(extremes.length / 2).map((_, step) =>
    Math.max(-extremes[2 * step], extremes[2 * step + 1]),
  )
  const isSolo = new Uint8Array(peaks.length)
  for (const { start, end } of solo) isSolo.fill(1, stepAt(start), stepAt(end))
  const own = peaks.filter((_, step) => isSolo[step]).sort()
  const loud = Math.max(1, own[Math.floor(LOUD_SHARE * own.length)] ?? Infinity)
  const hold = stepAt(HOLD_SECONDS)
  const gains = new Float32Array(peaks.length).fill(1)
  peaks.forEach((peak, step) => {
    if (peak <= loud || isSolo[step]) return
    for (let near = Math.max(0, step - hold); near <= Math.min(peaks.length - 1, step + hold); near++)
      if (!isSolo[near]) gains[near] = Math.min(gains[near], loud / peak)
  })
  return gains
}

/** Straight between the middles of the steps. */
function gainAt(gains: Float32Array, seconds: number): number {
  const place = Math.min(gains.length - 1, Math.max(0, seconds / ENVELOPE_STEP_SECONDS - 0.5))
  const step = Math.floor(place)
  return gains[step] + (place - step) * (gains[Math.min(step + 1, gains.length - 1)] - gains[step])
}

export function withGains(signal: Signal, gains: Float32Array): Signal {
  const { sampleRate, samples } = signal
  return {
    sampleRate,
    samples,
    async read(start, count) {
      const range = await signal.read(start, count)
      const near = gains.subarray(Math.max(0, stepAt(start / sampleRate) - 1), stepAt((start + count) / sampleRate) + 1)
      if (near.some((gain) => gain < 1))
        for (let at = 0; at < count; at++) range[at] *= gainAt(gains, (start + at) / sampleRate)
      return range
    },
  }
}

/** The levels of a track that was made `withGains`, as they are in the recording. */
export function levelsWithoutGains(intensityDb: Float32Array, gains: Float32Array): Float32Array {
  return intensityDb.map((level, frame) =>
    level > LOWEST_DB ? level - 20 * Math.log10(gainAt(gains, frame * STEP_SECONDS)) : level,
  )
}

/** The spans of a signal, one straight after another. */
export function joinedSpans(signal: Signal, spans: Span[]): Signal {
  const { sampleRate } = signal
  let samples = 0
  const parts = spans.map(({ start, end }) => {
    const [first, pastLast] = [start, end].map((seconds) => Math.round(seconds * sampleRate))
    return { shift: first - samples, from: samples, to: (samples += pastLast - first) }
  })
  return {
    sampleRate,
    samples,
    async read(start, count) {
      const range = new Float32Array(count)
      const [firstPart, pastLastPart] = [
        firstIndexWhere(parts, ({ to }) => to > start),
        firstIndexWhere(parts, ({ from }) => from >= start + count),
      ]
      for (const { shift, from, to } of parts.slice(firstPart, pastLastPart)) {
        const first = Math.max(from, start)
        range.set(await signal.read(first + shift, Math.min(to, start + count) - first), first - start)
      }
      return range
    },
  }
}
