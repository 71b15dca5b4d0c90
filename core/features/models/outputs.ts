import type { PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { PhraseKind, TreeEntry, UnitProfile } from '../../methods/hsmm/describe/descriptions.ts'
import type { FactorCurves } from '../../methods/hsmm/describe/factor-curves.ts'
import type { Factor } from '../../methods/hsmm/describe/factors.ts'
import type { FactorShare } from '../../methods/hsmm/describe/rank-factors.ts'
import type { ModelSummary } from '../../methods/hsmm/describe/model-run.ts'
import type { ModelSet } from '../../methods/hsmm/model-set.ts'
import type { Contour, GenerationMode } from '../../methods/hsmm/training.ts'
import type { UnitKind } from '../../methods/hsmm/units.ts'
import type { Figure } from '../../output/figures/figure.ts'
import type { FileNote } from '../../output/file-notes.ts'
import type { Message } from '../../output/message.ts'
import type { Table } from '../../output/table.ts'

export type { ModelSummary }

export type Fix = 'import' | 'analyse' | 'draft-tones' | 'label-tones' | 'add-phones' | 'add-syllables'

export interface MissingRequirement {
  fix: Fix
  /** The recordings that it keeps out of training. */
  recordingIds: number[]
  /** What is lacking, as a sentence. */
  message: Message
}

export interface Readiness {
  recordings: number
  /** Missing requirements come in the order in which to mend them. */
  units: Record<UnitKind, { usable: number; seconds: number; lacks: MissingRequirement[]; tier?: string }>
  /** The tiers whose points can be the tones. */
  tiers: string[]
  /** Those of them that hold X-JToBI. Naming one is the same as naming none. */
  xJToBITiers: string[]
  /** Some recordings have both tones and syllables or, for X-JToBI, moras. */
  canPredictTiming: boolean
  /** Some of the tones are drafts. */
  draftTones: boolean
}

export interface TrainingReport extends ModelSummary {
  warnings: FileNote[]
}

export interface ScoredPhrase {
  recordingId: number
  recording: string
  speaker: string
  start: number
  end: number
  text: string
  rmseCents: number
  baselineRmseCents?: number
  /** The time of the first frame of both contours. */
  firstFrameSeconds: number
  recorded: Contour
  generated: Contour
}

export interface PhrasePage {
  name: string
  /** Accent phrases where the recordings have X-JToBI tones. */
  kind: PhraseKind
  /** Zero for a timing that the set has no contours for. */
  total: number
  /** The worst first. */
  phrases: ScoredPhrase[]
  /** One for each phrase. */
  figures?: Figure[]
  files: string[]
}

export interface TreeInWords {
  name: string
  title: Message
  /** The root first. */
  entries: TreeEntry[]
  /** The same as indented text. */
  lines: string[]
  /** A row for each entry. */
  table?: Table
  files: string[]
}

export interface UnitInventory {
  name: string
  unit: UnitKind
  /** Prosodic units in the paper's order, phones by count. */
  units: UnitProfile[]
  /** The prosodic units of which the recordings have none. */
  absent: string[]
  /** One for each unit. */
  figures?: Figure[]
  files: string[]
}

export interface FactorReport {
  name: string
  /** The weightiest first. */
  factors: FactorShare[]
  /** The one whose values are drawn: that asked for, or the weightiest that can be. */
  factor?: Factor
  /** The factors whose values can be drawn from the recordings. */
  drawable: Factor[]
  curves?: FactorCurves
  /** One for each of `drawable`. */
  figures?: Figure[]
  files: string[]
}

/** With a recording's tiers, all that generating its contour takes. */
export interface GenerationParameters {
  name: string
  model: ModelSet
  generation: GenerationMode
  phoneSet?: PhoneSet
  /** The recording's peaks and valleys, for a set whose tones they are. */
  skeleton?: Item[]
  /** Of the recording's speaker, or the model's own where the speaker has no voiced frames. */
  meanLogF0: number
}
