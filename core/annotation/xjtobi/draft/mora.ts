export interface Span {
  start: number
  end: number
}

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

/** A shorter gap between two moras is slack in the labels, not a pause. */
export const SHORTEST_PAUSE_SECONDS = 0.02

export function spanOf(moras: Mora[]): Span {
  return { start: moras[0].start, end: moras[moras.length - 1].end }
}

/** Whether silence, or the edge of the recording, parts two phrases. */
export function pauseBetween(before: { moras: Mora[] } | undefined, after: { moras: Mora[] } | undefined): boolean {
  return !before || !after || after.moras[0].start - spanOf(before.moras).end >= SHORTEST_PAUSE_SECONDS
}
