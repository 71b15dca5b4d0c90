/** The stretch of a unit on which its pitch is taken. */
import { frameSpan, STEP_SECONDS, type Track } from '../pitch/track.ts'
import type { Segment } from './syllables/stretches.ts'
import { centredIn, type Span } from './xjtobi/spans.ts'

export const UNIT_PARTS = ['whole', 'rhyme', 'vowel', 'voiced', 'voiced-rhyme'] as const
export type UnitPart = (typeof UNIT_PARTS)[number]

/** What is known of the unit's recording. */
export interface PartEvidence {
  track: Pick<Track, 'voiced' | 'intensityDb'>
  /** In time order; absent where the recording has no phones. */
  phones?: readonly Pick<Segment, 'start' | 'end' | 'kind'>[]
}

/** Nasals, liquids and voiced obstruents are mostly weaker than their vowel by more than this. */
const VOWEL_WITHIN_DB = 6
/** A shorter run of voicing at a unit's edge is the neighbour's, or a stray. */
const SHORTEST_RUN_FRAMES = 6

/**
 * The vowel runs from the unit's first nucleus to its last, and the rhyme on to the unit's end. Without phones, the vowel
 * is the loudest voiced stretch. A voiced part runs from the first voicing to the last, and may hold unvoiced frames.
 * Undefined if the unit has no such part.
 */
export function partOf(unit: Span, part: UnitPart, evidence: PartEvidence): Span | undefined {
  if (part === 'whole') return { start: unit.start, end: unit.end }
  if (part === 'voiced') return voicedPart(unit, evidence.track)
  const vowel = vowelOf(unit, evidence)
  if (!vowel || part === 'vowel') return vowel
  const rhyme = { start: vowel.start, end: unit.end }
  return part === 'rhyme' ? rhyme : voicedPart(rhyme, evidence.track)
}

function vowelOf(unit: Span, { phones = [], track }: PartEvidence): Span | undefined {
  const own = centredIn(phones, unit)
  const nuclei = own.filter(({ kind }) => kind === 'nucleus' || kind === 'length')
  if (nuclei.length > 0) return within(unit, nuclei[0].start, nuclei[nuclei.length - 1].end)
  const isKnown = own.length > 0 && own.every(({ kind }) => kind !== 'unknown')
  return isKnown ? undefined : loudPart(unit, track)
}

function loudPart(unit: Span, { voiced, intensityDb }: PartEvidence['track']): Span | undefined {
  const frames = voicedRuns(unit, voiced).flat()
  const loudestDb = frames.reduce((most, frame) => Math.max(most, intensityDb[frame]), -Infinity)
  return spanOfFrames(
    unit,
    frames.filter((frame) => intensityDb[frame] >= loudestDb - VOWEL_WITHIN_DB),
  )
}

function voicedPart(span: Span, { voiced }: PartEvidence['track']): Span | undefined {
  const runs = voicedRuns(span, voiced)
  const long = runs.filter((run) => run.length >= SHORTEST_RUN_FRAMES)
  return spanOfFrames(span, (long.length > 0 ? long : runs).flat())
}

function voicedRuns({ start, end }: Span, voiced: Uint8Array): number[][] {
  const [first, pastLast] = frameSpan(start, end, voiced.length)
  const runs: number[][] = []
  for (let frame = first; frame < pastLast; frame++) {
    if (!voiced[frame]) continue
    if (frame === first || !voiced[frame - 1]) runs.push([])
    runs[runs.length - 1].push(frame)
  }
  return runs
}

/** `frameSpan` gives these frames back, from the first to the last. */
function spanOfFrames(outer: Span, frames: number[]): Span | undefined {
  if (frames.length === 0) return undefined
  return within(outer, frames[0] * STEP_SECONDS, (frames[frames.length - 1] + 1) * STEP_SECONDS)
}

function within(outer: Span, start: number, end: number): Span {
  return { start: Math.max(outer.start, start), end: Math.min(outer.end, end) }
}
