/** Stretches of speech between pauses, of a length that can be labelled at one go. */
import { SILENCE, STEP_SECONDS, type Track } from '../pitch/track.ts'
import { framesIn, speechRuns } from './syllables/speech-runs.ts'
import { SPEECH, type Item } from './tier.ts'

export interface StretchSettings {
  /** A shorter silence is part of a stretch. */
  pauseSeconds: number
  /** A longer stretch is cut at its longest silences, as far as it has any. */
  longestSeconds: number
}

export const USUAL_STRETCHES: StretchSettings = { pauseSeconds: 0.5, longestSeconds: 15 }

/** How far voiceless consonants may reach beyond the sound that lies near a vowel. */
const CLUSTER_SECONDS = 0.15
/** Silence kept at each end, so that no weak onset or release is cut off. */
const MARGIN_SECONDS = 0.1
/** A lone sound with less of a vowel than this is a click or a knock. */
const SHORTEST_VOWEL_SECONDS = 0.03
/** A cut leaves at least this share of the longest length on either side, where there is such a silence. */
const LEAST_PART = 0.15

/** Frames `[first, pastLast]`. */
type Span = [number, number]

function audibleSpan(classes: Uint8Array, [first, pastLast]: Span): Span {
  const reach = framesIn(CLUSTER_SECONDS)
  let [start, end] = [first, pastLast]
  while (start > Math.max(0, first - reach) && classes[start - 1] !== SILENCE) start--
  while (end < Math.min(classes.length, pastLast + reach) && classes[end] !== SILENCE) end++
  return [start, end]
}

function cutAtLongestGaps(runs: Span[], longestFrames: number): Span[] {
  const [start, end] = [runs[0][0], runs[runs.length - 1][1]]
  if (runs.length === 1 || end - start <= longestFrames) return [[start, end]]
  const cuts = [...runs.keys()].slice(1)
  const inner = cuts.filter((at) => Math.min(runs[at - 1][1] - start, end - runs[at][0]) >= LEAST_PART * longestFrames)
  const gapAt = (at: number): number => runs[at][0] - runs[at - 1][1]
  const cut = (inner.length > 0 ? inner : cuts).reduce((best, at) => (gapAt(at) > gapAt(best) ? at : best))
  return [runs.slice(0, cut), runs.slice(cut)].flatMap((part) => cutAtLongestGaps(part, longestFrames))
}

/** In time order, and never touching: each has a silence of its own on either side, or an end of the recording. */
export function speechStretches(track: Track, { pauseSeconds, longestSeconds } = USUAL_STRETCHES): Item[] {
  const groups: { runs: Span[]; vowelFrames: number }[] = []
  for (const { span, vocalic } of speechRuns(track)) {
    const reached = groups.at(-1)?.runs.at(-1)?.[1] ?? -Infinity
    if (span[0] - reached >= framesIn(pauseSeconds)) groups.push({ runs: [], vowelFrames: 0 })
    const group = groups[groups.length - 1]
    group.runs.push(span)
    group.vowelFrames += vocalic.length
  }
  const spans = groups
    .filter(({ vowelFrames }) => vowelFrames >= framesIn(SHORTEST_VOWEL_SECONDS))
    .flatMap(({ runs }) => cutAtLongestGaps(runs, framesIn(longestSeconds)))

  const margin = framesIn(MARGIN_SECONDS)
  const middleBefore = (at: number): number => Math.floor((spans[at - 1][1] + spans[at][0]) / 2)
  return spans.map((span, at) => {
    const [first, pastLast] = audibleSpan(track.classes, span)
    const start = Math.max(first - margin, at > 0 ? middleBefore(at) + 1 : 0)
    const end = Math.min(pastLast + margin, at + 1 < spans.length ? middleBefore(at + 1) - 1 : track.classes.length - 1)
    return { start: start * STEP_SECONDS, end: end * STEP_SECONDS, text: SPEECH }
  })
}
