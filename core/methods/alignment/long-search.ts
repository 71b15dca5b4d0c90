/**
 * Searches a section of any length in bounded memory. A window of sound is searched against more words than it can
 * hold; its path is kept up to a word that ends a convincing run, and the next window starts there.
 */
import { meanScore, OTHER_SPEECH_SCORE, search, type Hearing, type Path, type Segment } from './search.ts'
import type { Piece, Section } from './sections.ts'

/** A window ends after this many loud frames, or this many in all. */
const WINDOW_LOUD_FRAMES = 800
const WINDOW_FRAMES = 4000
/** More than anyone says in a window. */
const WINDOW_PHONES = 280
/** Where a window matches nothing, the text may have a part that was never said, and this much more of it is tried. */
const FAR_PHONES = 8 * WINDOW_PHONES
/** The path is not trusted this near to the window's end. */
const MARGIN_FRAMES = 60
/** A convincing run has this many phones with nothing skipped or untranscribed among them; twice as many after a far search. */
const RUN_PHONES = 15

function windowEnd(loud: Uint8Array, start: number, end: number, scale: number): number {
  let frame = start
  for (
    let heard = 0;
    frame < Math.min(end, start + scale * WINDOW_FRAMES) && heard < scale * WINDOW_LOUD_FRAMES;
    frame++
  )
    heard += loud[frame]
  return frame
}

function leading(pieces: Piece[], phones: number): Piece[] {
  let count = 0
  for (let held = 0; count < pieces.length && held < phones; count++) held += pieces[count].variants[0].length
  return pieces.slice(0, count)
}

const endsPiece = ({ place }: Segment): boolean =>
  place?.index === (place?.piece.variants[place.variant].length ?? 0) - 1

/** The index of the last segment that ends a word and a run of `phones` phones, or −1. */
function lastAnchor({ segments }: Path, phones: number, before: number): number {
  let anchor = -1
  let scores: number[] = []
  segments.forEach((segment, i) => {
    if (segment.place) scores.push(meanScore(segment))
    else if (segment.visits.some(({ isOtherSpeech }) => isOtherSpeech)) scores = []
    if (!endsPiece(segment) || segment.end > before || scores.length < phones) return
    if (scores.slice(-phones).reduce((a, b) => a + b) / phones > OTHER_SPEECH_SCORE) anchor = i
  })
  return anchor
}

/** The path as far as the middle of the pause after a segment, or the segment's end where none follows. */
function cutAfter({ firstFrame, segments }: Path, last: number): Path {
  const kept = segments.slice(0, last + 1)
  const gap = segments.at(last + 1)
  if (gap && !gap.place) {
    const end = Math.ceil((gap.start + gap.end) / 2)
    const visits = gap.visits
      .filter(({ start }) => start < end)
      .map((visit) => ({ ...visit, end: Math.min(end, visit.end) }))
    kept.push({ ...gap, end, visits })
  }
  return { firstFrame, segments: kept }
}

/** Yields paths that follow each other. They stop short where the frames are too few for the words. */
export function* searchSection(hearing: Hearing, section: Section, start: number, end: number): Generator<Path> {
  let text = section
  while (start < end) {
    const isLast = windowEnd(hearing.features.loud, start, end, 1.5) === end
    const near = leading(text.pieces, isLast ? FAR_PHONES : WINDOW_PHONES)
    if (isLast) {
      const isWhole = near.length === text.pieces.length
      const path = search(hearing, { ...text, pieces: near, isEndFixed: text.isEndFixed && isWhole }, start, end)
      if (path) yield path
      return
    }
    const stop = windowEnd(hearing.features.loud, start, end, 1)
    // A word whose end is fixed belongs to the last window.
    const free = text.isEndFixed ? text.pieces.slice(0, -1) : text.pieces
    const attempt = (phones: number): Path | undefined =>
      search(
        hearing,
        {
          ...text,
          pieces: leading(free, phones),
          isStartFixed: text.isStartFixed && free.length > 0,
          isEndFixed: false,
          after: undefined,
          isOpenEnded: true,
        },
        start,
        stop,
      )
    let path = attempt(WINDOW_PHONES)
    if (!path) return
    const trusted = stop - start - MARGIN_FRAMES
    let last = lastAnchor(path, RUN_PHONES, trusted)
    if (last < 0 && near.length < text.pieces.length) {
      const far = attempt(FAR_PHONES)
      last = far ? lastAnchor(far, 2 * RUN_PHONES, trusted) : -1
      if (far && last >= 0) path = far
    }
    if (last < 0) last = path.segments.findLastIndex((segment) => endsPiece(segment) && segment.end <= trusted)
    if (last < 0 && path.segments[0].place) last = path.segments.findIndex(endsPiece)
    const kept = last < 0 && path.segments[0].place ? path : cutAfter(path, last)
    yield kept
    start += kept.segments[kept.segments.length - 1].end
    const piece = kept.segments.findLast(({ place }) => place)?.place?.piece
    const pieces = piece ? text.pieces.slice(text.pieces.indexOf(piece) + 1) : text.pieces
    text = { ...text, pieces, isStartFixed: false, before: undefined }
  }
}
