import type { ClassProfile } from '../../classes/describe/class-profile.ts'
import type {
  ClassModel,
  LearningSettings,
  Normalisation,
  StopReason,
  TrainingStep,
  Unit,
  UnitSet,
} from '../../classes/inventory.ts'

export interface DocumentSettings extends LearningSettings {
  normalise: Normalisation
  /** The tier whose intervals are the units. */
  tier: string
  /** Empty for every speaker. */
  speakers: string[]
  labels?: string[]
  corpus?: string
  /** The search that units had to match. */
  where?: string
  leaveOutDoubtful: boolean
}

export interface DocumentClass extends ClassModel {
  id: number
  name: string
  count: number
  profile: ClassProfile
}

export interface DocumentUnit extends Unit {
  recording: string
  speaker: string
  start: number
  end: number
  label: string
  /** The labels of its neighbours on the same tier, and of the word around it. Each is empty where there is none. */
  previous: string
  next: string
  word: string
  set: UnitSet
  classId: number
  rmsCents: number
  doubtful: boolean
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
  /** Units in each set, and those left out as too short, unvoiced or doubtful. */
  counts: Record<UnitSet | 'tooShort' | 'unvoiced' | 'doubtful', number>
  history: TrainingStep[]
  /** Of the classes as they now stand. */
  error: TrainingStep
  /** What a person has done since the classes were learnt, in words. */
  edits: string[]
  stability?: { classes: number; index: number }[]
  dendrogram?: DocumentDendrogram
  classes: DocumentClass[]
  units: DocumentUnit[]
}

/** A member to listen to. */
export interface ClassExample {
  classId: number
  label: string
  recording: string
  wav: Uint8Array
}
