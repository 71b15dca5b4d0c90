import type { PlacedUnit, UnitCounts } from '../../../methods/classes/corpus-units.ts'
import type { RowAttributes } from '../../../output/table.ts'
import type { ClassProfile } from '../../../methods/classes/describe/class-profile.ts'
import type { LearntSpeaker } from '../../../methods/classes/adaptation.ts'
import type { ClassModel, StopReason, TrainingStep } from '../../../methods/classes/inventory.ts'
import type { Track } from '../../../methods/pitch/track.ts'
import type { RunSettings } from '../queries/inventories.ts'

export type DocumentSettings = RunSettings

export interface DocumentClass extends ClassModel {
  id: number
  name: string
  count: number
  profile: ClassProfile
}

export interface DocumentUnit extends PlacedUnit {
  recordingId: number
  recording: string
  speaker: string
  classId: number
  rmsCents: number
  /** From the mean contour of its class. */
  distanceCents: number
}

export interface DocumentDendrogram {
  /** A child below the number of leaves is a leaf, and that number plus i is merge i. */
  merges: { left: number; right: number; height: number }[]
  /** Class ids. */
  classOfLeaf: number[]
}

/** All that the files of an inventory are written from. */
export interface InventoryDocument {
  name: string
  created: string
  programVersion: string
  referenceHz: number
  settings: DocumentSettings
  /** Where the classes were learnt, if they were only applied here. */
  origin?: string
  stoppedBy: StopReason
  counts: UnitCounts
  history: TrainingStep[]
  /** Of the classes as they now stand. */
  error: TrainingStep
  /** The size of the step of the run from which they come. */
  stepClasses: number
  /** What a person has done since that step, in words. */
  edits: string[]
  stability?: { classes: number; index: number }[]
  dendrogram?: DocumentDendrogram
  classes: DocumentClass[]
  units: DocumentUnit[]
  speakers?: LearntSpeaker[]
  /** Of the unit's recording, as it now stands. */
  trackOf(unit: DocumentUnit): Track | undefined
  attributes?: RowAttributes<DocumentUnit>
}

/** A member to listen to. */
export interface ClassExample {
  classId: number
  label: string
  recording: string
  wav: Uint8Array
}
