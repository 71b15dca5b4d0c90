/** How a model set came about, and how well it did. */
import type { Selection } from '../../annotation/selection.ts'
import type { LikelihoodStep, Scores, TrainingResult, TrainingSettings, UnitCounts } from '../training.ts'

export interface ModelSettings extends TrainingSettings, Selection {
  /** The name of the .hed file whose questions took the place of the generated ones. */
  questions?: string
  /** The name of the model set that was adapted. */
  adaptFrom?: string
}

export interface ModelRun {
  /** Of the training. The speakers and the corpus are those scored here. */
  settings: ModelSettings
  /** Set where the parameters were trained elsewhere, and only applied here. */
  origin?: string
  /** How many were scored. */
  recordings: number
  /** How many of them were scored by parameters that had been trained on them, which flatters the scores. */
  seenInTraining: number
  /** Null for an imported set that fits no recording of the project. */
  scores: { annotated: Scores; predicted?: Scores } | null
  crossValidation?: TrainingResult['crossValidation']
  /** Summed over the five states. */
  f0Leaves: number
  durationLeaves: number
  /** Of the phone units that give other units their voicing, where there are any. */
  voicingLeaves?: number
  /** Present for a whole voice. The distortion is that of the speech scored, and null where none had readable audio. */
  voice?: {
    spectrumLeaves: number
    aperiodicityLeaves: number
    melCepstralDistortionDb: number | null
    baselineDistortionDb?: number
  }
  /** Empty where there is an origin. */
  likelihood: LikelihoodStep[]
  /** Absent where there is an origin. */
  counts?: UnitCounts
  /** Some of the tones were the program's drafts, which no person had accepted. */
  draftTones: boolean
}

export interface ModelSummary extends ModelRun {
  name: string
  created: string
  programVersion: string
  /** The recordings, their F0 or their labels have changed since. */
  stale: boolean
}
