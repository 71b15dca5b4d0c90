import type { Span } from '../spans.ts'

export type { Span }

export interface Mora extends Span {
  /** Whether pitch falls after this mora. */
  accented: boolean
  /** Whether it is the second half of a heavy syllable: a long vowel's tail, a moraic nasal or a geminate. */
  dependent: boolean
  endsWord: boolean
  /** Set on an accent phrase's last mora, where the labels that give the moras also give the phrases. */
  endsPhrase?: 'plain' | 'question'
}

/** An accent phrase whose tones are still to be placed. */
export interface PhrasePlan {
  /** At least one. */
  moras: Mora[]
  /** What the labels say about a boundary pitch movement. */
  movement: 'present' | 'absent' | 'likely' | 'unknown'
}

/** More phrases than this without one accent mean that the labels do not mark accents. */
export const MOST_UNMARKED_PHRASES = 4

/** A shorter gap between two moras is slack in the labels, not a pause. */
export const SHORTEST_PAUSE_SECONDS = 0.02

export function spanOf(moras: Mora[]): Span {
  return { start: moras[0].start, end: moras[moras.length - 1].end }
}

/** A mora of which only the times are known. */
export function plainMora({ start, end }: Span): Mora {
  return { start, end, accented: false, dependent: false, endsWord: false }
}

/** The accented mora, counted from 1; 0 for none. */
export function accentTypeOf(moras: readonly Mora[] = []): number {
  return moras.findIndex(({ accented }) => accented) + 1
}

/** Whether silence, or the edge of the recording, parts two phrases. */
export function pauseBetween(before: { moras: Mora[] } | undefined, after: { moras: Mora[] } | undefined): boolean {
  return !before || !after || after.moras[0].start - spanOf(before.moras).end >= SHORTEST_PAUSE_SECONDS
}
