/** The aligner's entry points. script.ts shows them at work, and docs/reference/aligning.md describes the method. */
import type { Signal } from '../../audio/signal.ts'
import type { AcousticModel } from './acoustic-model.ts'
import type { RecordingAdaptation, Statistics } from './adaptation.ts'
import { alignPassage } from './align-passage.ts'
import { computeFeatures, type Features } from './features.ts'
import { channelSums, normalised } from './normalise.ts'
import type { AlignedPassage, Alignment, Passage, Script } from './script.ts'
import type { Hearing } from './search.ts'
import { IDENTITY, TRANSFORM_SUMS } from './speaker-transform.ts'
import { addScript } from './statistics.ts'

/** The sound on each side of a stretch by which its level and its noise are judged. */
const CONTEXT_SECONDS = 3

function hearingOf(model: AcousticModel, features: Features, { speaker }: RecordingAdaptation): Hearing {
  return { model, features: normalised(features, speaker?.channel), transform: speaker?.transform ?? IDENTITY }
}

export function alignRecording(
  model: AcousticModel,
  features: Features,
  script: Script,
  adaptation: RecordingAdaptation,
): Alignment {
  const hearing = hearingOf(model, features, adaptation)
  return script.map((passage) => alignPassage(hearing, adaptation.corpus, passage))
}

/** Aligns one passage, reading only the sound around it. */
export async function alignStretch(
  model: AcousticModel,
  signal: Signal,
  passage: Passage,
  adaptation: RecordingAdaptation,
): Promise<AlignedPassage> {
  const features = await computeFeatures(signal, {
    startSeconds: (passage.startSeconds ?? 0) - CONTEXT_SECONDS,
    endSeconds: (passage.endSeconds ?? Infinity) + CONTEXT_SECONDS,
  })
  return alignRecording(model, features, [passage], adaptation)[0]
}

/** What one recording adds to a round of adaptation. */
export function collectStatistics(
  model: AcousticModel,
  features: Features,
  script: Script,
  adaptation: RecordingAdaptation,
): Statistics {
  const statistics: Statistics = {
    channel: channelSums(features),
    transform: new Float64Array(TRANSFORM_SUMS),
    phones: new Map(),
    errors: new Map(),
  }
  if (adaptation.rounds > 0) addScript(statistics, hearingOf(model, features, adaptation), script, adaptation)
  return statistics
}
