import type { LabelChange } from '../../../methods/annotation/edits/change.ts'
import type { PhoneSet } from '../../../methods/annotation/syllables/phone-set.ts'
import type { Tier, TierRole } from '../../../methods/annotation/tier.ts'
import type { ExportedFile, ExportedTier } from '../../../formats/label-manifest.ts'
import type { ExaminedAudio } from '../tasks/examine-file.ts'
import type { PitchRange } from '../../../methods/pitch/track.ts'
import type { StoredAttribute } from '../../../project/attributes.ts'
import type { MeasuredChannel } from '../../../project/dialogues/edit-sides.ts'
import type { LabelFile } from '../../../project/label-files.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { SpillFile } from '../../../project/spill-file.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import type { Message } from '../../../output/message.ts'
import type { ItemDifference } from './item-difference.ts'
import type { ImportPathTable, SpeakerReading } from './speakers/describe-reading.ts'

export interface PlannedTier extends Tier {
  role: TierRole | null
  vocabulary?: string | null
  /** Where folders do not tell a recording's label files apart, the other name that its tier may have been given. */
  otherName?: string
  /** Its file is just as it was when it was imported before. */
  isFromOldFile: boolean
  /** The recording has had labels from its file's place before. */
  isFromKnownFile: boolean
  nameInFile: string
  /** Its position from 1, as Praat counts. A recording's further label files go on from the first. */
  number: number
  owner: string | null
  apart: boolean
  computedFrom?: string
  file: LabelFile
  /** The file's identity and, after a space, that of the export that wrote it. The history stores this. */
  source: string
  /** How far its format may have moved a time, in seconds. */
  precision: number
  /** What the manifest says of it. */
  exported?: ExportedTier & { isUnchanged: boolean }
  /** See `TierIdentity`. */
  handedOut?: number
  /** In a side of a dialogue: its name with the speaker's part, and whether it is only kept there. */
  nameInDialogue?: string
  isNobodys?: boolean
}

export interface PlannedSide {
  /** The recording that the labels were paired with, which is the first side. */
  dialogue: PlannedRecording
  /** By their names in the project. */
  tiers: Map<string, { form: string; nameInDialogue: string; number: number; isNobodys: boolean }>
  /** For a speaker whom the dialogue does not have yet: what the user, the tiers' names and the files call them. */
  newcomer?: { speaker: string; isChosen: boolean; code: string; form: string; stated: string[] }
}

/** What an import does to one tier of a recording that the project has already. */
export interface TierUpdate extends ItemDifference {
  tier: string
  action: 'add' | 'change' | 'remove'
  /** It would undo what a person did in the project. */
  edited: boolean
  /** The second labeller whose file it may be, which counts as `edited` too. */
  mayBeOf?: string
  /** Left as it is for that reason. */
  kept: boolean
}

export interface SpeakerUpdate {
  /** The table that asks for it, or the audio whose path does. */
  path: string
  speaker: string
  /** A recording of the project that goes to this speaker. */
  moved?: { id: number; name: string; from: string }
  range?: PitchRange
}

/** A value that a path or a table gives. */
export interface AttributeOffer extends StoredAttribute {
  /** A recording, or a speaker's name. */
  holder: PlannedRecording | string
  name: string
  path: string
  place?: Message
}

/** How a table of speakers or recordings was read. */
export interface ReadTable {
  path: string
  /** The headings of the columns that say what a row is about. */
  keys: string[]
  rows: number
  /** The rows whose speaker or recording was found. */
  used: number
  /** The columns that would be attributes if the user named the table. */
  unread: string[]
}

export interface PlannedRecording {
  name: string
  corpus: string
  speaker: string
  audioPath: string
  seconds: number
  /** Audio that is new to the project, or the recording that is there already. */
  source: { audio: ExaminedAudio } | { existing: Recording }
  /** The label files, and their tiers, that the recording does not have yet. */
  labelFiles: LabelFile[]
  tiers: PlannedTier[]
  phoneSet?: PhoneSet
  side?: PlannedSide
  /** Where its labels show another channel than the one that was read. */
  onChannel?: MeasuredChannel
  /** The user, a table or its labels named the speaker, so nothing later may. */
  speakerChosen?: boolean
  updates?: TierUpdate[]
  /** What a refresh does to the tiers that are there. */
  changes?: LabelChange[]
  /** By the id of each tier that it changes, the `source`. */
  sources?: Map<number, string>
  /** What a manifest says of it, where this is the very audio. */
  exported?: ExportedFile
  /** The label files of this import include all that the recording's tiers came from. */
  hasAllFiles?: boolean
  /** One of its label files has changed, or a new one has a tier of a name that it has already. */
  isUpdatable?: boolean
}

/** All that an import would do, worked out before anything is written. */
export interface ImportPlan {
  recordings: PlannedRecording[]
  /** The newest that the project had when the plan was made. */
  lastRecordingId: number
  skipped: FileNote[]
  warnings: FileNote[]
  speakerUpdates?: SpeakerUpdate[]
  /** Each tier under its name in its file, with the speaker that it has in a dialogue. */
  tierSpeakers?: { tier: string; speaker: string | null }[]
  speakerReadings?: SpeakerReading[]
  /** Only the window's preview needs it. */
  pathTable?: () => ImportPathTable | null
  /** Those that are new or change. */
  attributes?: AttributeOffer[]
  /** How many more were offered, and would replace what a person typed. */
  typedAttributes?: number
  tables?: ReadTable[]
  /** Holds the tiers' `items`, the audio's `envelope` and a refresh's `changes`. Use those one recording at a time. */
  spill?: SpillFile
}
