/** Finds the phones of some words in a range of frames, on the coarse grid. */
import { sum } from '../numerics/statistics.ts'
import type { AcousticModel } from './acoustic-model.ts'
import { coarseFrames, type Normalised } from './normalise.ts'
import type { Emission } from './phone-mapping.ts'
import { applyTransform } from './speaker-transform.ts'
import { scoreStates } from './state-scores.ts'
import { likeliestPath } from '../kernels/viterbi.ts'
import { buildWordGraph, OTHER_SPEECH_ROW, PAUSE_ROW, type GraphText, type UnitPlace } from './word-graph.ts'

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
  place?: UnitPlace
  visits: Visit[]
  /** 0 if no phone would fit the frames better, and 1 if one drawn by chance would fit as well. */
  misfit: number
}

export interface Path {
  firstFrame: number
  /** They follow each other from frame 0. */
  segments: Segment[]
}

/** The misfit of speech that is not in the text: more than that of the right phones, and less than that of wrong ones. */
const OTHER_SPEECH_MISFIT = 0.45
/** What a pause loses in a frame of full activity. The model hears only the telephone band, where a fricative can pass for silence. */
const ACTIVE_PAUSE_COST = 4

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
  rows[PAUSE_ROW] = scores.silence.map((score, t) => score - ACTIVE_PAUSE_COST * features.activity[start + t])
  rows[OTHER_SPEECH_ROW] = scores.chance.map((chance) => OTHER_SPEECH_MISFIT * chance)
  const path = likeliestPath(states, rows)
  if (!path) return undefined
  const segments: Segment[] = []
  for (let from = 0, to = 1; to <= path.length; to++) {
    if (path[to] === path[from]) continue
    const { place, row } = states[path[from]]
    if (segments.length === 0 || segments[segments.length - 1].place !== place)
      segments.push({ start: from, end: to, place, visits: [], misfit: 0 })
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
  for (const segment of segments) {
    const total = sum(segment.visits.map((visit) => sum(visit.scores.subarray(visit.start, visit.end))))
    segment.misfit = total / sum(scores.chance.subarray(segment.start, segment.end))
  }
  return { firstFrame: start, segments }
}
