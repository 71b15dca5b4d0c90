import type { RecordingAdaptation, Statistics } from '../../../methods/alignment/adaptation.ts'
import { alignRecording, collectStatistics } from '../../../methods/alignment/align.ts'
import { computeFeatures, type Features } from '../../../methods/alignment/features.ts'
import type { Alignment, Script, Span } from '../../../methods/alignment/script.ts'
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
