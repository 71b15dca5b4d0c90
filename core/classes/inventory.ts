/** How a class is ranked for splitting: mean, variance, sum of squares or mean square of its members' RMS errors. */
export const CRITERIA = ['mrmse', 'rmsev', 'cmse', 'cmse-n'] as const
export type Criterion = (typeof CRITERIA)[number]

/** Whose mean pitch is taken out of a contour before it is classified. */
export const NORMALISATIONS = ['none', 'speaker', 'unit'] as const
export type Normalisation = (typeof NORMALISATIONS)[number]

/** A left-to-right HMM with three Gaussian states, of which the first and the last may be skipped. */
export interface ClassModel {
  /** One for each of the three states. */
  meansCents: number[]
  /** One for each of the three states, in square cents. */
  variances: number[]
  /** 5 × 5 probabilities, from row to column: entry, the three states, exit. The exit row is zero. */
  transitions: number[][]
}

/** The mean RMS error of the validation units under one inventory. */
export interface TrainingStep {
  classes: number
  rmsHz: number
  rmsCents: number
  /** Half the width of the 95 % confidence interval. */
  rmsHzInterval: number
  /** Half the width of the 95 % confidence interval. */
  rmsCentsInterval: number
}

export type UnitSet = 'train' | 'validation' | 'other'

/** The contour of a syllable, or of any other interval that is classified. */
export interface Unit {
  /** One value a frame, after normalisation. */
  cents: Float32Array
  /** Added to `cents`, it gives cents re 110 Hz again. */
  offsetCents: number
}

export interface SplitSettings {
  method: 'split'
  /** Grow to this many classes. Without it, growth ends at the first step that gains nothing. */
  classes?: number
  /** How many classes are split at each step. */
  split: number | 'all'
  criterion: Criterion
  /** The number of training units. */
  train?: number
  /** The number of validation units. */
  validation?: number
  seed: number
}

export type StopReason = 'classes' | 'no-gain' | 'nothing-to-split'

/** Hears of each inventory on the way, its models in reading order. What it throws ends the training. */
export type StepListener = (step: TrainingStep, models: ClassModel[]) => void

export interface LearntInventory {
  /** In reading order: falls, then level and turning contours, then rises; each group from high to low. */
  models: ClassModel[]
  /** The number of classes rises from entry to entry, and the last entry describes `models`. */
  history: TrainingStep[]
  stoppedBy: StopReason
  /** The set of every unit. */
  sets: UnitSet[]
  /** For every unit, the index of the model with the likeliest Viterbi path. */
  labels: Int32Array
  /** For every unit, its RMS distance from the trajectory of its class. */
  rmsCents: Float32Array
}
