/** Aligns one passage: cuts it into sections, searches and refines each, and puts the words together with their confidence. */
import { sum } from '../numerics/statistics.ts'
import { confidenceOf } from './confidence.ts'
import { boundaryKey, type CorpusModel } from './corpus-model.ts'
import { FINE, FRAME_SECONDS, type Features } from './features.ts'
import { searchSection } from './long-search.ts'
import { fineFrames } from './normalise.ts'
import { refineBoundaries } from './refine.ts'
import type { AlignedPassage, AlignedWord, Passage, Span } from './script.ts'
import { mapPhone } from './phone-mapping.ts'
import type { Hearing, Path } from './search.ts'
import { sectionsOf, type Section } from './sections.ts'
import type { UnitPlace } from './word-graph.ts'

export interface RefinedPath extends Path {
  /** The path's fine frames, and the segments' edges among them. */
  frames: Float32Array
  edges: number[]
}

type FoundUnit = UnitPlace & Span & { misfit: number }

/** What each phone of a word that was not found counts as. */
const MISSING_MISFIT = 0.8
const LEAST_UNTRANSCRIBED_SECONDS = 0.15
/** A learnt shift takes no more than this share of the segment that it shortens. */
const MOST_SHIFTED = 0.4

/** Where the sound is too short for its phones, they share it evenly, with no confidence. */
function spreadEvenly({ pieces, startSeconds, endSeconds }: Section): FoundUnit[] {
  const places = pieces.flatMap((piece) => piece.variants[0].map((unit, index) => ({ piece, variant: 0, index, unit })))
  const time = (i: number): number =>
    i === places.length ? endSeconds : startSeconds + ((endSeconds - startSeconds) * i) / places.length
  return places.map((place, i) => ({ ...place, startSeconds: time(i), endSeconds: time(i + 1), misfit: 1 }))
}

function shiftedTimes({ segments }: Path, times: number[], { shifts }: CorpusModel): number[] {
  return times.map((time, i) => {
    if (i === 0 || i === segments.length) return time
    const shift = shifts[boundaryKey(segments[i - 1].place?.unit, segments[i].place?.unit)] ?? 0
    return time + Math.max(MOST_SHIFTED * (times[i - 1] - time), Math.min(MOST_SHIFTED * (times[i + 1] - time), shift))
  })
}

const frameAt = ({ frames, startSeconds }: Features, seconds: number): number =>
  Math.max(0, Math.min(frames, Math.round((seconds - startSeconds) / FRAME_SECONDS)))

export function sectionsIn({ model, features }: Hearing, passage: Passage): Section[] {
  return sectionsOf(model, passage.words, {
    startSeconds: Math.max(features.startSeconds, passage.startSeconds ?? 0),
    endSeconds: Math.min(features.endSeconds, passage.endSeconds ?? Infinity),
  })
}

export function* refinedPaths(hearing: Hearing, corpus: CorpusModel, section: Section): Generator<RefinedPath> {
  const { features } = hearing
  const [start, end] = [frameAt(features, section.startSeconds), frameAt(features, section.endSeconds)]
  for (const path of searchSection(hearing, section, start, end)) {
    const frames = fineFrames(features, path.firstFrame, path.firstFrame + path.segments[path.segments.length - 1].end)
    yield { ...path, frames, edges: refineBoundaries(path, frames, corpus) }
  }
}

function alignSection(hearing: Hearing, corpus: CorpusModel, section: Section, untranscribed: Span[]): FoundUnit[] {
  const { features } = hearing
  const [start, end] = [frameAt(features, section.startSeconds), frameAt(features, section.endSeconds)]
  const timeOf = (frame: number): number =>
    frame === start
      ? section.startSeconds
      : frame === end
        ? section.endSeconds
        : features.startSeconds + frame * FRAME_SECONDS
  const units: FoundUnit[] = []
  for (const path of refinedPaths(hearing, corpus, section)) {
    const { firstFrame, segments, edges } = path
    const times = shiftedTimes(
      path,
      edges.map((edge) => timeOf(firstFrame + edge / FINE)),
      corpus,
    )
    segments.forEach((segment, i) => {
      if (segment.place)
        units.push({ ...segment.place, startSeconds: times[i], endSeconds: times[i + 1], misfit: segment.misfit })
      for (const visit of segment.visits.filter(({ isOtherSpeech }) => isOtherSpeech)) {
        const startSeconds = Math.max(times[i], timeOf(firstFrame + visit.start))
        const endSeconds = Math.min(times[i + 1], timeOf(firstFrame + visit.end))
        const last = untranscribed.at(-1)
        if (last && last.endSeconds >= startSeconds) last.endSeconds = endSeconds
        else if (endSeconds - startSeconds >= LEAST_UNTRANSCRIBED_SECONDS)
          untranscribed.push({ startSeconds, endSeconds })
      }
    })
  }
  const keepsStart = !section.isStartFixed || units.at(0)?.startSeconds === section.startSeconds
  const keepsEnd = !section.isEndFixed || units.at(-1)?.endSeconds === section.endSeconds
  return keepsStart && keepsEnd ? units : spreadEvenly(section)
}

function wordsOf({ model }: Hearing, { words }: Passage, units: FoundUnit[]): AlignedWord[] {
  const byWord = new Map<number, FoundUnit[]>()
  for (const unit of units) byWord.set(unit.piece.word, [...(byWord.get(unit.piece.word) ?? []), unit])
  return [...byWord].map(([index, found]) => {
    const { label, pronunciations } = words[index]
    const { variant, startSeconds } = found[0]
    const { endSeconds } = found[found.length - 1]
    // Sounds that the model cannot match fit any speech, which bears nothing out.
    const unmatched = found.filter(({ unit }) => unit.matches.length === 0).length / found.length
    const confidence = confidenceOf(found.map(({ misfit }) => misfit)) * (1 - unmatched / 2)
    const phones = (pronunciations[variant] ?? []).map(({ label, ipa }) => {
      const own = found.splice(0, mapPhone(model, ipa).length)
      return { label, ipa, startSeconds: own[0].startSeconds, endSeconds: own[own.length - 1].endSeconds }
    })
    return { index, label, pronunciation: variant, startSeconds, endSeconds, phones, confidence }
  })
}

const secondsOf = (spans: Span[]): number => sum(spans.map((span) => span.endSeconds - span.startSeconds))

export function alignPassage(hearing: Hearing, corpus: CorpusModel, passage: Passage): AlignedPassage {
  const untranscribed: Span[] = []
  const units = sectionsIn(hearing, passage).flatMap((section) => alignSection(hearing, corpus, section, untranscribed))
  const words = wordsOf(hearing, passage, units)
  const found = new Set(words.map(({ index }) => index))
  const missing = passage.words.flatMap((word, index) =>
    found.has(index) ? [] : new Array<number>(word.pronunciations[0]?.length || 1).fill(MISSING_MISFIT),
  )
  const isPicked = secondsOf(untranscribed) > secondsOf(words)
  const confidence =
    passage.words.length > 0 ? confidenceOf([...units.map(({ misfit }) => misfit), ...missing], isPicked) : 1
  return { fits: confidence >= 0.5, confidence, words, untranscribed }
}
