/** What goes into the training of a model set, and what comes out. */
import type { Track } from '../pitch/track.ts'
import type { Message } from '../../output/message.ts'
import type { Spectra } from './spectra/spectral-streams.ts'
import type { ModelSet, VoicingModel } from './model-set.ts'
import type { Question, RecordingLabels, UnitScheme } from './units.ts'

export const UNVOICED_SOURCES = ['best', 'interpolated', 'random'] as const
export type UnvoicedSource = (typeof UNVOICED_SOURCES)[number]

/** `continuous` makes one contour through the whole recording; `voiced` one for each run that the weights call voiced. */
export const GENERATION_MODES = ['continuous', 'voiced'] as const
export type GenerationMode = (typeof GENERATION_MODES)[number]

/** Where the tones are: as labelled, or as predicted from accent information. */
export const TIMINGS = ['annotated', 'predicted'] as const
export type Timing = (typeof TIMINGS)[number]

export interface TrainingSettings extends UnitScheme {
  voicing: VoicingModel
  /** For GTD: where F0 in unvoiced frames comes from. */
  unvoiced: UnvoicedSource
  /** Weighs the description length of the parameters. A greater factor gives smaller trees. */
  mdlFactor: number
  /** The fewest units in a leaf of an F0 tree. */
  minimumCount: number
  /** Re-estimations at each stage. */
  iterations: number
  generation: GenerationMode
  /** Whether to train a whole voice, for which every recording needs its spectra. */
  spectrum?: boolean
  /** Of the cross-validation; absent for none. */
  folds?: number
  seed: number
}

export const DEFAULT_SETTINGS = {
  voicing: 'msd',
  unvoiced: 'best',
  mdlFactor: 1,
  minimumCount: 50,
  iterations: 4,
  generation: 'continuous',
} as const satisfies Partial<TrainingSettings>

/**
 * The paper's 50 suits its 25 minutes of speech, and would leave a few minutes with almost no tree. The units that it
 * did not try get one for every hundred that there are.
 */
export function suitedMinimumCount({ unit, tier }: UnitScheme, units: number): number {
  const { minimumCount } = DEFAULT_SETTINGS
  const isPapers = tier === undefined && unit !== 'syllable'
  return isPapers ? minimumCount : Math.max(10, Math.min(minimumCount, Math.floor(units / 100)))
}

/** F0 in every frame, and whether the frame is voiced. */
export interface Contour extends Pick<Track, 'f0Hz' | 'voiced'> {
  /** Where the speaker holds two voices: in each frame, the mean log F0 of its voice less the speaker's. */
  voiceShift?: Float32Array
}

export interface GeneratedContour extends Contour {
  /** Straight lines for the same timing. */
  baseline: Contour
}

export interface ModelRecording {
  speaker: string
  labels: RecordingLabels
  recorded: Contour
  /** For GTD from the tracker's candidates: the chosen one in each frame, or 0 where there is none. */
  candidateHz?: Float32Array
  /** For a whole voice. */
  spectra?: Spectra
}

export interface TrainingCorpus {
  recordings: ModelRecording[]
  /** In place of the generated ones. */
  questions?: Question[]
  /** A set with the same units and voicing model, to be adapted to these recordings in place of training. */
  average?: ModelSet
}

/** Generated against recorded F0. A figure is null where the frames do not define it. */
export interface Scores {
  /** The frames compared: those voiced in the recording and, unless generation is continuous, by the model too. */
  frames: number
  rmseCents: number | null
  /** Of log F0. */
  correlation: number | null
  /** The share of all frames in which the weights and the recording disagree about voicing. */
  voicingError: number | null
  /** Standard deviations of the natural logarithm of F0, within speakers. */
  generatedSd: number | null
  recordedSd: number | null
  /** Of plain straight lines on the same frames. Absent in a set from an earlier release. */
  baseline?: Pick<Scores, 'rmseCents' | 'correlation' | 'voicingError'>
}

export interface LikelihoodStep {
  /** Steps of one stage re-estimate the same parameters, so the likelihood does not fall within it, except by a little in adapting. */
  stage: 'units' | 'tied' | 'retied' | 'adapted'
  /** The mean for a frame. */
  logLikelihood: number
}

export interface UnitCounts {
  trained: number
  /** The rest were left out of training: under five frames, over three seconds, or not explained by the labels. */
  tooShort: number
  tooLong: number
  broken: number
  /** Spoken while another speaker talks on the same channel. Absent where there are none. */
  overlapped?: number
}

/** How a model set does on some recordings. */
export interface Evaluation {
  scores: { annotated: Scores; predicted?: Scores }
  /** Of a whole voice, over the frames of speech, with recorded durations and without global variance. */
  melCepstralDistortionDb?: number
  /** Of each recording's mean spectrum, held throughout it. */
  baselineDistortionDb?: number
  /** For each recording, in the order given. */
  generated: { annotated: GeneratedContour; predicted?: GeneratedContour }[]
}

export interface TrainingResult extends Evaluation {
  /** Trained on all the recordings. */
  model: ModelSet
  likelihood: LikelihoodStep[]
  counts: UnitCounts
  /** With it, scores and contours come from the folds that left each stretch out; without, from the training data. */
  crossValidation?: { folds: number; by: 'recording' | 'breath group'; meanF0Leaves: number }
}

export interface TrainingProgress {
  /** In a few words. */
  stage: Message
  /** Of the whole run. */
  fraction: number
  /** So far, of the model on all the recordings. */
  likelihood: LikelihoodStep[]
}
