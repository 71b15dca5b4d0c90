import type { UnitSelection } from '../annotation/selection.ts'
import type { Unit, UnitSet } from './inventory.ts'

/** How the stretch that is classified differs from the chosen part of a unit. Each is zero where it is absent. */
export interface ContourWindow {
  /** The shares of the part that are left out at its start and at its end. */
  trimStart?: number
  trimEnd?: number
  /** How far the contour goes on after the part. */
  tailSeconds?: number
}

/** Which intervals of the project are classified. */
export interface UnitChoice extends UnitSelection, ContourWindow {
  leaveOutDoubtful: boolean
}

export interface UnitCounts extends Record<UnitSet, number> {
  /** Left out for having too few frames, for having no voicing or not the chosen part, or for being doubtful. */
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
  /** The frame of the recording at which `cents` starts. */
  firstFrame: number
  label: string
  /** The labels of its neighbours on the same tier, and of the word around it. Each is empty where there is none. */
  previous: string
  next: string
  word: string
  doubtful: boolean
  set: UnitSet
}
