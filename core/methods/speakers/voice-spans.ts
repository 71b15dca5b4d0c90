/** Which of a speaker's two voices has which part of a recording. */
import { firstIndexWhere } from '../annotation/find-items.ts'
import { sum } from '../numerics/statistics.ts'
import type { Span } from '../turns/time-sets.ts'
import type { Passage } from './passages.ts'
import { HIGH, LOW, type VoiceNumber } from './two-voices.ts'

/** A voice with less of a recording than this is a slip of the comparison: creak, a laugh or a cough. */
const LEAST_PART = { frames: 75, share: 0.03 }

/** A recording's spans lie end to end and cover it. */
export interface VoiceSpan extends Span {
  voice: VoiceNumber
}

/** Voices change in the middle of the gap between their passages. None without a passage. */
export function voiceSpansOf(passages: Passage[], voices: VoiceNumber[], seconds: number): VoiceSpan[] {
  if (passages.length === 0) return []
  const [low, high] = [LOW, HIGH].map((voice) => sum(passages.map((it, at) => (voices[at] === voice ? it.frames : 0))))
  if (Math.min(low, high) < Math.max(LEAST_PART.frames, LEAST_PART.share * (low + high)))
    return [{ start: 0, end: seconds, voice: high > low ? HIGH : LOW }]
  const firsts = [...passages.keys()].filter((at) => voices[at] !== voices[at - 1])
  const edges = [0, ...firsts.slice(1).map((at) => (passages[at - 1].end + passages[at].start) / 2), seconds]
  return firsts.map((first, at) => ({ start: edges[at], end: edges[at + 1], voice: voices[first] }))
}

export function voiceAt(spans: VoiceSpan[], seconds: number): VoiceNumber | undefined {
  return (spans[firstIndexWhere(spans, ({ end }) => end > seconds)] ?? spans.at(-1))?.voice
}
