/** Speech as the learner takes it: cut at long pauses, and measured against its speaker's voice. */
import { firstIndexWhere } from '../annotation/find-items.ts'
import type { Item } from '../annotation/tier.ts'
import { semitoneSums, voiceLevelOf, type VoiceLevel } from '../measures/f0-scales.ts'
import { mean } from '../numerics/statistics.ts'
import { semitonesOf } from '../pitch/pitch-scale.ts'
import { frameSpan, IRREGULAR, STEP_SECONDS, type Track } from '../pitch/track.ts'

const LEAST_PAUSE_SECONDS = 0.8
/** Speech that goes on for longer is cut at a shorter pause, since a passage is always labelled whole. */
const LONGEST_SECONDS = 60
/** Of the silence on each side of a passage, this much is measured. */
const MARGIN_SECONDS = 0.2
const SMOOTHING_FRAMES = 3
const LEAST_SD_SEMITONES = 0.5

export interface Span {
  start: number
  end: number
}

/** One value a frame, from `firstFrame` of the recording. */
export interface Prosody {
  firstFrame: number
  /** In the voice's standard deviations from its mean, with straight lines across unvoiced frames. */
  pitch: Float32Array
  /** In tens of decibels below the passage's loudest frame. */
  loudness: Float32Array
  voicing: Float32Array
  /** 1 in a creaky frame. */
  creak: Float32Array
}

/** The spans of a recording's passages meet, and cover all time. */
export interface Passage extends Span {
  prosody: Prosody
  /** The other tiers, without their pauses: units by their role, and the rest by name. `syllable` is never empty. */
  tiers: Map<string, Item[]>
  /** What the X-JToBI rules draft for the tier, where they apply. */
  rules?: Item[]
}

export interface Example extends Passage {
  /** The person's, without blanks. */
  labels: Item[]
  /** Examples of one group are left out together. */
  group: string
}

export const middleOf = ({ start, end }: Span): number => (start + end) / 2

export function itemsIn(items: readonly Item[], { start, end }: Span): Item[] {
  const from = (time: number): number => firstIndexWhere(items, (item) => middleOf(item) >= time)
  return items.slice(from(start), from(end))
}

export function voiceOf(tracks: readonly Track[]): VoiceLevel {
  const { mean, sd } = voiceLevelOf(
    tracks.map(({ f0Hz, voiced }) => semitoneSums(f0Hz.map((hz, frame) => (voiced[frame] ? hz : NaN)))),
  )
  return { mean: mean || 0, sd: Math.max(LEAST_SD_SEMITONES, sd || 0) }
}

function smoothed(values: Float32Array): Float32Array {
  return values.map((_, frame) => {
    const [first, last] = [Math.max(0, frame - SMOOTHING_FRAMES), Math.min(values.length - 1, frame + SMOOTHING_FRAMES)]
    let total = 0
    for (let at = first; at <= last; at++) total += values[at]
    return total / (last - first + 1)
  })
}

function prosodyOf(track: Track, { start, end }: Span, voice: VoiceLevel): Prosody {
  const [from, pastLast] = frameSpan(start - MARGIN_SECONDS, end + MARGIN_SECONDS, track.f0Hz.length)
  const firstFrame = Math.max(0, Math.min(from, pastLast - 1))
  const pitch = new Float32Array(Math.max(1, pastLast - firstFrame))
  let last = -1
  for (let at = 0; at < pitch.length; at++) {
    if (!track.voiced[firstFrame + at]) continue
    pitch[at] = (semitonesOf(track.f0Hz[firstFrame + at]) - voice.mean) / voice.sd
    for (let gap = last + 1; gap < at; gap++)
      pitch[gap] = last < 0 ? pitch[at] : pitch[last] + ((pitch[at] - pitch[last]) * (gap - last)) / (at - last)
    last = at
  }
  pitch.fill(pitch[last] ?? 0, last + 1)
  const part = (values: Float32Array | Uint8Array): Float32Array =>
    new Float32Array(values.subarray(firstFrame, firstFrame + pitch.length))
  const levels = smoothed(part(track.intensityDb))
  const loudest = levels.reduce((a, b) => Math.max(a, b))
  return {
    firstFrame,
    pitch: smoothed(pitch),
    loudness: levels.map((db) => Math.max(-4, (db - loudest) / 10)),
    voicing: part(track.voicing),
    creak: part(track.classes).map((frameClass) => Number(frameClass === IRREGULAR)),
  }
}

/** A run of syllables, halved as often as need be at the widest gap near its middle. */
function shortSpans(run: Item[]): Span[] {
  const span = { start: run[0].start, end: run[run.length - 1].end }
  if (span.end - span.start <= LONGEST_SECONDS || run.length < 2) return [span]
  const gapBefore = (index: number): number => run[index].start - run[index - 1].end
  let cut = run.length >> 1
  for (let index = Math.ceil(run.length / 4); index < 0.75 * run.length; index++)
    if (gapBefore(index) > gapBefore(cut)) cut = index
  return [...shortSpans(run.slice(0, cut)), ...shortSpans(run.slice(cut))]
}

/** None without syllables. */
export function passagesOf(track: Track, voice: VoiceLevel, tiers: Passage['tiers'], rules?: Item[]): Passage[] {
  const runs: Item[][] = []
  tiers.get('syllable')?.forEach((syllable, index, all) => {
    if (index > 0 && syllable.start - all[index - 1].end < LEAST_PAUSE_SECONDS) runs[runs.length - 1].push(syllable)
    else runs.push([syllable])
  })
  const spoken = runs.flatMap(shortSpans)
  const cutBefore = (index: number): number =>
    ((spoken[index - 1]?.end ?? -Infinity) + (spoken[index]?.start ?? Infinity)) / 2
  return spoken.map((speech, index) => {
    const span = { start: cutBefore(index), end: cutBefore(index + 1) }
    return {
      ...span,
      prosody: prosodyOf(track, speech, voice),
      tiers: new Map([...tiers].map(([name, items]) => [name, itemsIn(items, span)])),
      rules: rules && itemsIn(rules, span),
    }
  })
}

export const syllablesOf = ({ tiers }: Passage): Item[] => tiers.get('syllable') ?? []

export function spokenSpan(passage: Passage): Span {
  const syllables = syllablesOf(passage)
  return { start: syllables[0].start, end: syllables[syllables.length - 1].end }
}

/** The index in the prosody's arrays that is nearest to `time`. */
export function frameAt({ firstFrame, pitch }: Prosody, time: number): number {
  return Math.max(0, Math.min(pitch.length - 1, Math.round(time / STEP_SECONDS) - firstFrame))
}

export function meanIn(prosody: Prosody, values: Float32Array, { start, end }: Span): number {
  return mean(values.subarray(frameAt(prosody, start), frameAt(prosody, end) + 1))
}

/** The time of the highest (1) or lowest (−1) F0 of a span. */
export function extremeIn(prosody: Prosody, { start, end }: Span, sign: 1 | -1): number {
  const { pitch, firstFrame } = prosody
  let best = frameAt(prosody, start)
  for (let at = best, last = frameAt(prosody, end); at <= last; at++)
    if (sign * pitch[at] > sign * pitch[best]) best = at
  return Math.max(start, Math.min(end, (firstFrame + best) * STEP_SECONDS))
}
