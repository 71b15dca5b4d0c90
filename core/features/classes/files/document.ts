import type { PlacedUnit, UnitChoice, UnitCounts } from '../../../methods/classes/corpus-units.ts'
import type { RowAttributes } from '../../../output/table.ts'
import type { ClassProfile } from '../../../methods/classes/describe/class-profile.ts'
import type {
  ClassModel,
  LearningSettings,
  Normalisation,
  StopReason,
  TrainingStep,
} from '../../../methods/classes/inventory.ts'

export interface DocumentSettings extends LearningSettings, UnitChoice {
  normalise: Normalisation
  /** How many speakers held two voices, which were normalised apart. */
  twoVoices?: number
}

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
  /** What a person has done since the classes were learnt, in words. */
  edits: string[]
  stability?: { classes: number; index: number }[]
  dendrogram?: DocumentDendrogram
  classes: DocumentClass[]
  units: DocumentUnit[]
  attributes?: RowAttributes<DocumentUnit>
}

/** A member to listen to. */
export interface ClassExample {
  classId: number
  label: string
  recording: string
  wav: Uint8Array
}
