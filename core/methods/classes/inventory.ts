/**
 * The published Gaussian splitting; least squares with three levels, or with three joined lines; and agglomeration or k-means
 * of time-normalised contours.
 */
export const METHODS = ['split', 'refined', 'hierarchical', 'sloped', 'kmeans'] as const
export type Method = (typeof METHODS)[number]

/** The distance between clusters: the growth in scatter on merging them, their farthest pair, or their mean pair. */
export const LINKAGES = ['ward', 'complete', 'average'] as const
export type Linkage = (typeof LINKAGES)[number]

/** How a class is ranked for splitting: mean, variance, sum of squares or mean square of its members' RMS errors. */
export const CRITERIA = ['mrmse', 'rmsev', 'cmse', 'cmse-n'] as const
export type Criterion = (typeof CRITERIA)[number]

/** What is taken out of a contour before it is classified: a mean pitch, or the utterance's declination line. */
export const NORMALISATIONS = ['none', 'speaker', 'unit', 'declination'] as const
export type Normalisation = (typeof NORMALISATIONS)[number]

/**
 * A left-to-right HMM with three Gaussian states, of which the first and the last may be skipped. Where a class has knots or a
 * shape, those decide its members and its trajectory, and the HMM only approximates them for other programs.
 */
export interface ClassModel {
  /** One for each of the three states. */
  meansCents: number[]
  /** One for each of the three states, in square cents. */
  variances: number[]
  /** 5 × 5 probabilities, from row to column: entry, the three states, exit. The exit row is zero. */
  transitions: number[][]
  /** For `sloped`: the four ends of its three lines. */
  knotsCents?: number[]
  /** For `kmeans`: its contour at 20 equally spaced times. */
  shapeCents?: number[]
  /** With `shapeCents`: the weight of the mean level in the distance from it. */
  levelWeight?: number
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
  /** From −1 to 1: how well the classes separate a sample of training units. Null if those share one class. */
  silhouette: number | null
}

/** One inventory of a run, with all that is needed to label the units again. */
export interface StoredStep {
  /** In reading order. */
  models: ClassModel[]
  /** For `hierarchical`: the index of the class that holds each leaf of the dendrogram. */
  classOfLeaf?: number[]
}

/** A child below the number of leaves is that leaf; the number of leaves plus i is merge i. */
export interface Merge {
  left: number
  right: number
  /** The linkage distance between the children, in cents. */
  height: number
}

export type UnitSet = 'train' | 'validation' | 'other'

/** The contour of a syllable, or of any other interval that is classified. */
export interface Unit {
  /** One value a frame, after normalisation. */
  cents: Float32Array
  /** `cents` × `scale` + `offsetCents` is cents re 110 Hz again. */
  offsetCents: number
  /** The speaker's range over that of the speaker on whom the classes were learnt; 1 where it is absent. */
  scale?: number
}

/** A `published` twin is trained from its parent alone, and a `restarted` one also from a flat start. */
export const TWIN_TRAININGS = ['restarted', 'published'] as const
export type TwinTraining = (typeof TWIN_TRAININGS)[number]

export interface LearningSettings {
  method: Method
  /** Without it, `split` ends at the first step that gains nothing, `sloped` makes up to 12, and the others choose by silhouette. */
  classes?: number
  /** For `split`: how many classes are split at each step. */
  split: number | 'all'
  /** For `split`. */
  criterion: Criterion
  /** For `split`; `restarted` where it is absent. */
  twins?: TwinTraining
  /** For `hierarchical`. */
  linkage: Linkage
  /** For `hierarchical` and `kmeans`: how much a difference in mean level counts beside one in shape; 1 where it is absent. */
  levelWeight?: number
  /** The number of training units. */
  train?: number
  /** The number of validation units. */
  validation?: number
  seed: number
}

export type StopReason = 'classes' | 'no-gain' | 'silhouette' | 'nothing-to-split'

/** Hears of each inventory on the way, its models in reading order. What it throws ends the training. */
export type StepListener = (step: TrainingStep, models: ClassModel[]) => void

export interface LearntInventory {
  /** In reading order: falls, then level and turning contours, then rises; each group from high to low. */
  models: ClassModel[]
  /** The number of classes rises from entry to entry, and the last entry describes `models`. */
  history: TrainingStep[]
  /** One for each entry of `history`. */
  steps: StoredStep[]
  stoppedBy: StopReason
  /** The set of every unit. */
  sets: UnitSet[]
  /** For every unit, the index of the model that fits it best; for `hierarchical`, its leaf. */
  labels: Int32Array
  /** For every unit, its RMS distance from the trajectory of its class. */
  rmsCents: Float32Array
  /** For `hierarchical`: every unit's cluster at the last step, whose class i is leaf i. */
  leaves?: Int32Array
  /** For `hierarchical`: the merges above the leaves, lowest first. */
  dendrogram?: Merge[]
}
