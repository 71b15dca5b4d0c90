/** A trained model set. It is plain data, stored and exported as JSON. F0 is the natural logarithm of hertz. */
import type { Voice } from './spectra/spectral-streams.ts'
import type { TierTiming } from './timing/tier-timing.ts'
import type { TimingModel } from './timing/timing-model.ts'
import type { Question, UnitScheme } from './units.ts'

/** Left to right, without skips. */
export const STATES = 5

export const VOICING_MODELS = ['msd', 'gtd'] as const
export type VoicingModel = (typeof VOICING_MODELS)[number]

/** With a diagonal covariance. In a stream the static values come first, then the deltas, then the delta-deltas. */
export interface Gaussian {
  means: number[]
  variances: number[]
}

export interface Leaf extends Gaussian {
  /** The probability of voicing: three for MSD (static, delta, delta-delta), one for GTD, and otherwise none. */
  weights: number[]
  /** How many training units reached it. */
  units: number
}

/** A child from 0 up is a later node; a negative one is the leaf `~child`. */
export interface TreeNode {
  /** An index into the model set's questions. */
  question: number
  no: number
  yes: number
}

/** The root is the first node or, where there is none, the only leaf. */
export interface Tree {
  nodes: TreeNode[]
  leaves: Leaf[]
}

export interface StreamModel {
  /** How a frame is scored: by one Gaussian, or by one of the two voicing models. */
  kind: 'plain' | VoicingModel
  /** One for each state. */
  trees: Tree[]
  /** GTD's globally tied distribution. */
  unvoiced?: Gaussian
}

export interface ModelSet extends UnitScheme {
  /** Those that the trees ask. */
  questions: Question[]
  f0: StreamModel
  /** Its leaves hold each state's duration in frames. */
  durations: Tree
  /** The mean log F0 of voiced frames, to which every speaker was shifted for training. */
  meanLogF0: number
  /** Each training speaker's own mean. */
  speakers: { name: string; meanLogF0: number }[]
  /** Present where the corpus had X-JToBI tones and moras. */
  timing?: TimingModel
  /** In its place, where there is a tier and the corpus had syllables. */
  tierTiming?: TierTiming
  /** Of prosodic or syllable units, where the corpus had phones: phone units, of which only the voicing is used. */
  phoneVoicing?: Hsmms
  /** Present where the set was trained as a whole voice. */
  voice?: Voice
}

/** All that laying out states for units takes. */
export type Hsmms = Pick<ModelSet, 'questions' | 'f0' | 'durations'>

export function f0Leaves({ f0 }: Pick<ModelSet, 'f0'>): number {
  return f0.trees.reduce((count, tree) => count + tree.leaves.length, 0)
}
