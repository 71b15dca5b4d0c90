/**
 * Searches a section of any length in bounded memory. A window of sound is searched against more words than it can
 * hold. Its path is kept up to the last anchor, a word that ends a convincing run, and the next window starts there.
 * Without an anchor no text is used up, since wrong words always fit somewhere: the windows move on until they find one.
 */
import { mean } from '../numerics/statistics.ts'
import { search, type Hearing, type Path, type Segment } from './search.ts'
import type { Piece } from './sections.ts'
import type { GraphText } from './word-graph.ts'

/** A window ends after this many loud frames, or this many in all. */
const WINDOW_LOUD_FRAMES = 800
const WINDOW_FRAMES = 3000
/** The last window may be this much longer. */
const LAST_WINDOW = 1.5
/** More than most people say in a window. */
const WINDOW_UNITS = 240
/** After an anchor, a window gets only this many times the units of the last, which is faster. */
const RATE_MARGIN = 1.1
/** Where a window has no anchor, part of the text may never have been said, and this much of it is tried. */
const FAR_UNITS = 10 * WINDOW_UNITS
/** The path is not trusted this near to the window's end. */
const MARGIN_FRAMES = 60
/** A convincing run: so many units with nothing skipped or untranscribed among them, and at most this mean misfit. */
const RUN_UNITS = 30
const RUN_MISFIT = 0.31

function windowEnd({ features }: Hearing, start: number, end: number, scale = 1): number {
  const limit = Math.min(end, start + scale * WINDOW_FRAMES)
  let frame = start
  for (let heard = 0; frame < limit && heard < scale * WINDOW_LOUD_FRAMES; frame++) heard += features.loud[frame]
  return frame
}

function leading(pieces: Piece[], units: number): Piece[] {
  let count = 0
  for (let held = 0; count < pieces.length && held < units; count++) held += pieces[count].variants[0].length
  return pieces.slice(0, count)
}

/** The first words, for a window that stops before the section does. A word whose end is fixed waits for the last window. */
function opening(text: GraphText, units: number): GraphText {
  const pieces = leading(text.isEndFixed ? text.pieces.slice(0, -1) : text.pieces, units)
  const isStartFixed = text.isStartFixed && pieces.length > 0
  return { ...text, pieces, isStartFixed, isEndFixed: false, after: undefined, isOpenEnded: true }
}

/** The words that follow those of a path. */
function remainder(text: GraphText, { segments }: Path): GraphText {
  const last = segments.findLast(({ place }) => place)?.place?.piece
  const pieces = last ? text.pieces.slice(text.pieces.indexOf(last) + 1) : text.pieces
  return { ...text, pieces, isStartFixed: false, before: undefined }
}

const endOf = ({ firstFrame, segments }: Path): number => firstFrame + segments[segments.length - 1].end

function endsTrustedWord(path: Path, { place, end }: Segment): boolean {
  if (!place || path.firstFrame + end > endOf(path) - MARGIN_FRAMES) return false
  return place.index === place.piece.variants[place.variant].length - 1
}

/** The path as far as the middle of the pause after a segment, or the segment's end where none follows. */
function cutAfter({ firstFrame, segments }: Path, last: number): Path {
  const kept = segments.slice(0, last + 1)
  const gap = segments.at(last + 1)
  if (gap && !gap.place) {
    const end = Math.ceil((gap.start + gap.end) / 2)
    const visits = gap.visits.filter(({ start }) => start < end).map((it) => ({ ...it, end: Math.min(end, it.end) }))
    kept.push({ ...gap, end, visits })
  }
  return { firstFrame, segments: kept }
}

function upToAnchor(path: Path | undefined): Path | undefined {
  let anchor = -1
  let misfits: number[] = []
  path?.segments.forEach((segment, i) => {
    if (segment.place) misfits.push(segment.misfit)
    else if (segment.visits.some(({ isOtherSpeech }) => isOtherSpeech)) misfits = []
    const isRun = misfits.length >= RUN_UNITS && mean(misfits.slice(-RUN_UNITS)) < RUN_MISFIT
    if (isRun && endsTrustedWord(path, segment)) anchor = i
  })
  return path && anchor >= 0 ? cutAfter(path, anchor) : undefined
}

/** Takes each window's path on trust: for what lies between anchors, and for speech that never yields one. */
function* searchUnanchored(hearing: Hearing, text: GraphText, start: number, end: number): Generator<Path> {
  while (windowEnd(hearing, start, end, LAST_WINDOW) < end) {
    const path = search(hearing, opening(text, WINDOW_UNITS), start, windowEnd(hearing, start, end))
    if (!path) return
    const last = path.segments.findLastIndex((segment) => endsTrustedWord(path, segment))
    // A word whose start is fixed may be longer than the window.
    if (last < 0 && path.segments[0].place) return
    const kept = cutAfter(path, last)
    yield kept
    text = remainder(text, kept)
    start = endOf(kept)
  }
  const pieces = leading(text.pieces, FAR_UNITS)
  const isEndFixed = text.isEndFixed && pieces.length === text.pieces.length
  const path = search(hearing, { ...text, pieces, isEndFixed }, start, end)
  if (path) yield path
}

/** Yields paths that follow each other. They leave frames out where those are too few for the words. */
export function* searchSection(hearing: Hearing, text: GraphText, start: number, end: number): Generator<Path> {
  let probe = start
  let failures = 0
  let units = WINDOW_UNITS
  while (text.pieces.length > 0 && windowEnd(hearing, probe, end, probe === start ? LAST_WINDOW : 0.5) < end) {
    const stop = windowEnd(hearing, probe, end)
    const loose = { ...text, isStartFixed: text.isStartFixed && probe === start, isOpenStarted: probe > start }
    let kept = upToAnchor(search(hearing, opening(loose, failures > 0 ? WINDOW_UNITS : units), probe, stop))
    // The far search is slow, so it is tried ever more rarely.
    if (!kept && Number.isInteger(Math.log2(++failures))) {
      kept = upToAnchor(search(hearing, opening({ ...loose, isOpenStarted: true }, FAR_UNITS), probe, stop))
    }
    const first = kept?.segments.find(({ place }) => place)?.place?.piece
    const passed = text.pieces.slice(0, first ? text.pieces.indexOf(first) : 0)
    // A word whose start is fixed must not be found later, nor be passed over.
    const losesStart = text.isStartFixed && (probe > start ? passed.length === 0 : passed.length > 0)
    if (!kept || losesStart) {
      probe = windowEnd(hearing, probe, end, 0.5)
      continue
    }
    yield* searchUnanchored(hearing, { ...text, pieces: passed, isEndFixed: false, after: undefined }, start, probe)
    yield kept
    text = remainder(text, kept)
    start = probe = endOf(kept)
    failures = 0
    units = Math.min(WINDOW_UNITS, RUN_UNITS + RATE_MARGIN * kept.segments.filter(({ place }) => place).length)
  }
  yield* searchUnanchored(hearing, text, start, end)
}
