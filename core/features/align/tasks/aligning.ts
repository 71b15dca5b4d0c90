import type { RecordingAdaptation, Statistics } from '../../../methods/alignment/adaptation.ts'
import { alignRecording, collectStatistics } from '../../../methods/alignment/align.ts'
import { computeFeatures, type Features } from '../../../methods/alignment/features.ts'
import type { Alignment, Script, Span } from '../../../methods/alignment/script.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { Track } from '../../../methods/pitch/track.ts'
import type { JapaneseWord } from '../../../methods/pronunciation/japanese/morpheme.ts'
import type { SpokenWord } from '../../../methods/pronunciation/language.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'
import { shippedAcousticModel } from '../../../runtime/files/acoustic-model-file.ts'

export interface PieceInput {
  audio: AudioReference
  span: Span
  script: Script
  adaptation: RecordingAdaptation
  /** From an earlier round, which spares reading the audio. */
  features?: Features
}

async function featuresOf({ features, audio, span }: PieceInput): Promise<Features> {
  return features ?? withSignal(audio, (signal) => computeFeatures(signal, span))
}

/** The features come back only if they were not given. */
export async function learnFromPiece(input: PieceInput): Promise<{ statistics: Statistics; features?: Features }> {
  const features = await featuresOf(input)
  const statistics = collectStatistics(shippedAcousticModel(), features, input.script, input.adaptation)
  return input.features ? { statistics } : { statistics, features }
}

export async function alignPiece(input: PieceInput): Promise<Alignment> {
  return alignRecording(shippedAcousticModel(), await featuresOf(input), input.script, input.adaptation)
}

/** @param spoken the words of each passage, as Japanese read them */
export async function findPhrases({ spoken, track }: { spoken: SpokenWord[][]; track: Track }): Promise<Item[]> {
  const { phraseTier } = await import('../../../methods/pronunciation/japanese/phrase-tier.ts')
  return phraseTier(spoken as SpokenWord<JapaneseWord>[][], track)
}
