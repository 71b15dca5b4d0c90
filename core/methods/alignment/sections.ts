/** Cuts a passage at the boundaries that a person fixed. Each section is then aligned alone, so they cannot move. */
import type { AcousticModel } from './acoustic-model.ts'
import { mapPhone, type Unit } from './phone-mapping.ts'
import type { Phone, ScriptWord, Span } from './script.ts'

/** A word, or the part of it between fixed boundaries. */
export interface Piece {
  word: number
  /** A word without a pronunciation has one unit of unknown sound. */
  variants: Unit[][]
  startsWord: boolean
  endsWord: boolean
  isBeforeBreak: boolean
}

export interface Section extends Span {
  pieces: Piece[]
  /** The first piece starts just at the section's start, with no pause before it; and likewise the last. */
  isStartFixed: boolean
  isEndFixed: boolean
  /** The units that touch the section from outside. */
  before?: Unit
  after?: Unit
}

/** More than this would overflow the search's count of arcs. */
const MOST_VARIANTS = 32

type TimedPiece = Piece & Partial<Span>

function piecesOf(model: AcousticModel, word: ScriptWord, index: number): TimedPiece[] {
  const variants = word.pronunciations.slice(0, MOST_VARIANTS)
  const unitsOf = (phones: Phone[]): Unit[] =>
    phones.length > 0 ? phones.flatMap(({ ipa }) => mapPhone(model, ipa)) : mapPhone(model, '')
  const phones = variants.length === 1 ? variants[0] : []
  const timeBefore = (i: number): number | undefined =>
    (i === 0 ? word.startSeconds : i === phones.length ? word.endSeconds : undefined) ??
    phones[i]?.startSeconds ??
    phones[i - 1]?.endSeconds
  const whole = { word: index, startsWord: true, endsWord: true, isBeforeBreak: word.isBeforeBreak ?? false }
  if (phones.length === 0) {
    const { startSeconds, endSeconds } = word
    return [{ ...whole, variants: (variants.length > 0 ? variants : [[]]).map(unitsOf), startSeconds, endSeconds }]
  }
  const starts = [...phones.keys()].filter((i) => i === 0 || timeBefore(i) !== undefined)
  return starts.map((firstPhone, i) => {
    const end = starts[i + 1] ?? phones.length
    return {
      ...whole,
      variants: [unitsOf(phones.slice(firstPhone, end))],
      startsWord: firstPhone === 0,
      endsWord: end === phones.length,
      startSeconds: timeBefore(firstPhone),
      endSeconds: timeBefore(end),
    }
  })
}

export function sectionsOf(model: AcousticModel, words: ScriptWord[], span: Span): Section[] {
  const pieces = words.flatMap((word, index) => piecesOf(model, word, index))
  const starts = [...pieces.keys()].filter(
    (i) => i === 0 || (pieces[i].startSeconds ?? pieces[i - 1].endSeconds) !== undefined,
  )
  return starts.map((start, i) => {
    const end = starts[i + 1] ?? pieces.length
    const [previous, first, last, next] = [start - 1, start, end - 1, end].map(
      (at): TimedPiece | undefined => pieces[at],
    )
    const touch = (a?: TimedPiece, b?: TimedPiece): boolean =>
      a?.endSeconds !== undefined && a.endSeconds === b?.startSeconds
    const startSeconds = first?.startSeconds ?? previous?.endSeconds ?? span.startSeconds
    const endSeconds = last?.endSeconds ?? next?.startSeconds ?? span.endSeconds
    const isEndFixed = last?.endSeconds !== undefined
    return {
      pieces: pieces.slice(start, end),
      startSeconds: isEndFixed ? Math.min(startSeconds, endSeconds) : startSeconds,
      endSeconds: isEndFixed ? endSeconds : Math.max(startSeconds, endSeconds),
      isStartFixed: first?.startSeconds !== undefined,
      isEndFixed,
      before: touch(previous, first) ? previous?.variants[0].at(-1) : undefined,
      after: touch(last, next) ? next?.variants[0][0] : undefined,
    }
  })
}
