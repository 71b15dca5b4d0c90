/** Finds the phones of some words in a range of frames, on the coarse grid. */
import type { AcousticModel } from './acoustic-model.ts'
import { coarseFrames, type Normalised } from './normalise.ts'
import type { Emission } from './phone-mapping.ts'
import { applyTransform } from './speaker-transform.ts'
import { scoreStates } from './state-scores.ts'
import { likeliestPath } from './viterbi.ts'
import { buildWordGraph, OTHER_SPEECH_ROW, PAUSE_ROW, type GraphText, type PhonePlace } from './word-graph.ts'
import { T } from './tune.ts'

/** A recording as the model hears it. */
export interface Hearing {
  model: AcousticModel
  features: Normalised
  transform: number[]
}

/** Frames count from the start of the search. */
export interface Visit {
  start: number
  end: number
  emission: Emission
  /** For every frame of the search. */
  scores: Float32Array
  isOtherSpeech: boolean
}

/** A phone, or all that lies between two words. */
export interface Segment {
  start: number
  end: number
  place?: PhonePlace
  visits: Visit[]
}

export interface Path {
  firstFrame: number
  /** They follow each other from frame 0. */
  segments: Segment[]
}

/** What speech that is not in the text scores in each frame: less than the right phones do, and more than wrong ones. */
export const OTHER_SPEECH_SCORE = -5

/** Undefined if the frames are too few for the phones that must be there. */
export function search(
  { model, features, transform }: Hearing,
  text: GraphText,
  start: number,
  end: number,
): Path | undefined {
  if (end <= start) return undefined
  const { states, emissions } = buildWordGraph(model, text)
  const scores = scoreStates(model, applyTransform(transform, coarseFrames(features, start, end)), emissions)
  const rows = scores.emissions
  rows[PAUSE_ROW] = scores.silence.map((s, t) =>
    features.loud[start + t] ? s : Math.max(s, T.quiet ?? -99) + (T.sb ?? 0),
  )
  rows[OTHER_SPEECH_ROW].fill(T.g ?? OTHER_SPEECH_SCORE)
  const path = likeliestPath(states, rows)
  if (!path) return undefined
  const segments: Segment[] = []
  for (let from = 0, to = 1; to <= path.length; to++) {
    if (path[to] === path[from]) continue
    const { place, row } = states[path[from]]
    if (segments.length === 0 || segments[segments.length - 1].place !== place)
      segments.push({ start: from, end: to, place, visits: [] })
    const segment = segments[segments.length - 1]
    segment.end = to
    segment.visits.push({
      start: from,
      end: to,
      emission: emissions[row],
      scores: rows[row],
      isOtherSpeech: row === OTHER_SPEECH_ROW,
    })
    from = to
  }
  return { firstFrame: start, segments }
}

/** The mean score of a segment's frames. */
export function meanScore({ start, end, visits }: Segment): number {
  let total = 0
  for (const visit of visits) for (let t = visit.start; t < visit.end; t++) total += visit.scores[t]
  return total / (end - start)
}
