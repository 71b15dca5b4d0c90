import type { UnitSelection } from '../annotation/selection.ts'
import type { Unit, UnitSet } from './inventory.ts'

/** Which intervals of the project are classified. */
export interface UnitChoice extends UnitSelection {
  leaveOutDoubtful: boolean
}

export interface UnitCounts extends Record<UnitSet, number> {
  /** Left out for having too few frames, for lying in a recording with no voicing, or for being doubtful. */
  tooShort: number
  unvoiced: number
  doubtful: number
  /** Spoken while another speaker talks on the same channel. Absent where there are none. */
  overlapped?: number
}

/** A unit with its place in a recording. */
export interface PlacedUnit extends Unit {
  start: number
  end: number
  label: string
  /** The labels of its neighbours on the same tier, and of the word around it. Each is empty where there is none. */
  previous: string
  next: string
  word: string
  doubtful: boolean
  set: UnitSet
}
