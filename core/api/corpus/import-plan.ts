import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import type { Tier, TierRole } from '../../annotation/tier.ts'
import type { ExaminedAudio } from '../../jobs/tasks/examine-file.ts'
import type { LabelFile, Recording } from '../../store/recordings.ts'
import type { FileNote } from '../file-notes.ts'

export interface PlannedTier extends Tier {
  role: TierRole | null
  vocabulary?: string | null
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
}

/** All that an import would do, worked out before anything is written. */
export interface ImportPlan {
  recordings: PlannedRecording[]
  skipped: FileNote[]
  warnings: FileNote[]
}
