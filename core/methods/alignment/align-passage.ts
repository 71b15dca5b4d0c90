/** Aligns one passage: cuts it into sections, searches and refines each, and puts the words together with their confidence. */
import { mean } from '../numerics/statistics.ts'
import { boundaryKey, type CorpusModel } from './corpus-model.ts'
import { FINE, FRAME_SECONDS } from './features.ts'
import { searchSection } from './long-search.ts'
import { fineFrames } from './normalise.ts'
import { refineBoundaries } from './refine.ts'
import type { AlignedPassage, AlignedWord, Passage, Span } from './script.ts'
import { meanScore, type Hearing, type Path } from './search.ts'
import { sectionsOf, type Section } from './sections.ts'
import type { PhonePlace } from './word-graph.ts'

export interface RefinedPath extends Path {
  /** The path's fine frames, and the segments' edges among them. */
  frames: Float32Array
  edges: number[]
}

type FoundPhone = PhonePlace & Span & { score: number }

/** The mean score of a word's phones at which its confidence is one half, and how many nats raise the odds e-fold. */
const DOUBTFUL_SCORE = -4.5
const SCORE_SCALE = 1
const LEAST_UNTRANSCRIBED_SECONDS = 0.15
/** A learnt shift takes no more than this share of the segment that it shortens. */
const MOST_SHIFTED = 0.4

const confidenceOf = (score: number): number => 1 / (1 + Math.exp((DOUBTFUL_SCORE - score) / SCORE_SCALE))

/** Where the sound is too short for its phones, they share it evenly, with no confidence. */
function spreadEvenly({ pieces, startSeconds, endSeconds }: Section): FoundPhone[] {
  const places = pieces.flatMap((piece) =>
    piece.variants[0].map((phone, index) => ({ piece, variant: 0, index, phone })),
  )
  const time = (i: number): number =>
    i === places.length ? endSeconds : startSeconds + ((endSeconds - startSeconds) * i) / places.length
  return places.map((place, i) => ({ ...place, startSeconds: time(i), endSeconds: time(i + 1), score: -Infinity }))
}

function shiftedTimes({ segments }: Path, times: number[], { shifts }: CorpusModel): number[] {
  return times.map((time, i) => {
    if (i === 0 || i === segments.length) return time
    const shift = shifts[boundaryKey(segments[i - 1].place?.phone, segments[i].place?.phone)] ?? 0
    return time + Math.max(MOST_SHIFTED * (times[i - 1] - time), Math.min(MOST_SHIFTED * (times[i + 1] - time), shift))
  })
}

function alignSection(
  hearing: Hearing,
  corpus: CorpusModel,
  section: Section,
  untranscribed: Span[],
  onPath?: (path: RefinedPath) => void,
): FoundPhone[] {
  const { features } = hearing
  const frameAt = (seconds: number): number =>
    Math.max(0, Math.min(features.frames, Math.round((seconds - features.startSeconds) / FRAME_SECONDS)))
  const [start, end] = [frameAt(section.startSeconds), frameAt(section.endSeconds)]
  const timeOf = (frame: number): number =>
    frame === start
      ? section.startSeconds
      : frame === end
        ? section.endSeconds
        : features.startSeconds + frame * FRAME_SECONDS
  const phones: FoundPhone[] = []
  for (const path of searchSection(hearing, section, start, end)) {
    const { firstFrame, segments } = path
    const frames = fineFrames(features, firstFrame, firstFrame + segments[segments.length - 1].end)
    const edges = refineBoundaries(path, frames, corpus)
    onPath?.({ ...path, frames, edges })
    const times = shiftedTimes(
      path,
      edges.map((edge) => timeOf(firstFrame + edge / FINE)),
      corpus,
    )
    segments.forEach((segment, i) => {
      if (segment.place)
        phones.push({ ...segment.place, startSeconds: times[i], endSeconds: times[i + 1], score: meanScore(segment) })
      for (const visit of segment.visits.filter(({ isOtherSpeech }) => isOtherSpeech)) {
        const startSeconds = Math.max(times[i], timeOf(firstFrame + visit.start))
        const endSeconds = Math.min(times[i + 1], timeOf(firstFrame + visit.end))
        if (endSeconds - startSeconds >= LEAST_UNTRANSCRIBED_SECONDS) untranscribed.push({ startSeconds, endSeconds })
      }
    })
  }
  const keepsStart = !section.isStartFixed || phones.at(0)?.startSeconds === section.startSeconds
  const keepsEnd = !section.isEndFixed || phones.at(-1)?.endSeconds === section.endSeconds
  return keepsStart && keepsEnd ? phones : spreadEvenly(section)
}

function wordsOf({ words }: Passage, phones: FoundPhone[]): AlignedWord[] {
  const byWord = new Map<number, FoundPhone[]>()
  for (const phone of phones) byWord.set(phone.piece.word, [...(byWord.get(phone.piece.word) ?? []), phone])
  return [...byWord].map(([index, found]) => {
    const pronunciation = found[0].variant
    const said = words[index].pronunciations[pronunciation] ?? []
    return {
      index,
      label: words[index].label,
      pronunciation,
      startSeconds: found[0].startSeconds,
      endSeconds: found[found.length - 1].endSeconds,
      phones: said.map(({ label, ipa }, i) => ({
        label,
        ipa,
        startSeconds: found[i].startSeconds,
        endSeconds: found[i].endSeconds,
      })),
      confidence: confidenceOf(mean(found.map(({ score }) => score))),
    }
  })
}

export function alignPassage(
  hearing: Hearing,
  corpus: CorpusModel,
  passage: Passage,
  onPath?: (path: RefinedPath) => void,
): AlignedPassage {
  const { features, model } = hearing
  const span = {
    startSeconds: Math.max(features.startSeconds, passage.startSeconds ?? 0),
    endSeconds: Math.min(features.endSeconds, passage.endSeconds ?? Infinity),
  }
  const untranscribed: Span[] = []
  const phones = sectionsOf(model, passage.words, span).flatMap((section) =>
    alignSection(hearing, corpus, section, untranscribed, onPath),
  )
  const words = wordsOf(passage, phones)
  const found = words.reduce((total, word) => total + word.confidence, 0)
  const confidence = passage.words.length > 0 ? found / passage.words.length : 1
  return { fits: confidence >= 0.5, confidence, words, untranscribed }
}
