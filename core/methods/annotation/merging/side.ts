import type { Difference, Work } from './work.ts'

export type Place = Pick<Difference, 'part' | 'tier' | 'from' | 'to'>

export interface Author {
  labeller: string
  /** Earlier edits sort first. */
  order: string
  edits: number
}

/** One of the two lines of work in a merge. */
export interface Side {
  work: Work
  /** It began from a blind share. */
  isBlind: boolean
  /** Who last edited a place since the two parted, and when it was first edited. Nothing if nobody did. */
  authorAt(place: Place): Author | undefined
  lastAuthor: Author
}

/** By code unit, since every machine must give the same order. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)
