import { userError } from '../../errors.ts'
import { Distortion } from './spectra/distortion.ts'
import { generateContour } from './generate-contour.ts'
import type { ModelSet } from './model-set.ts'
import { scoreContours, type ContourPair } from './scores.ts'
import { registerOf, speakerRegisters } from './speaker-register.ts'
import { withPredictedTiming } from './timing/predicted-timing.ts'
import type { Evaluation, GenerationMode, ModelRecording, Timing } from './training.ts'
import { UNIT_WORDS } from './units.ts'
import { shiftedByVoice } from './voice-shifts.ts'

export type Generated = Evaluation['generated'][number]

/** Where a recording has accent information but no tones, the predicted timing serves for both contours. */
export function generateBothTimings(
  model: ModelSet,
  { labels, recorded }: ModelRecording,
  speakerMeanLogF0: number | undefined,
  generation: GenerationMode,
): Generated {
  const options = { speakerMeanLogF0, generation }
  const predictedLabels = withPredictedTiming(labels, model)
  const predicted = predictedLabels && generateContour(model, predictedLabels, options)
  const annotated = generateContour(model, labels, options) ?? predicted
  if (!annotated)
    throw userError('A recording lacks the labels from which {kind} units are made.', { kind: UNIT_WORDS[model.unit] })
  return {
    annotated: shiftedByVoice(annotated, recorded),
    ...(predicted && { predicted: shiftedByVoice(predicted, recorded) }),
  }
}

export function scoreGenerated(
  recordings: readonly ModelRecording[],
  generated: Generated[],
  generation: GenerationMode,
): Evaluation {
  const pairsFor = (timing: Timing): ContourPair[] =>
    recordings.flatMap(({ recorded, speaker }, index) => {
      const contour = generated[index][timing]
      return contour ? { recorded, speaker, generated: contour } : []
    })
  const predicted = pairsFor('predicted')
  const scores = {
    annotated: scoreContours(pairsFor('annotated'), generation),
    ...(predicted.length > 0 && { predicted: scoreContours(predicted, generation) }),
  }
  return { scores, generated }
}

/** Generates each recording in its speaker's register, as measured on the recordings given. */
export async function evaluateModelSet(
  model: ModelSet,
  recordings: readonly ModelRecording[],
  generation: GenerationMode,
  yieldOrCancel: () => Promise<void>,
): Promise<Evaluation> {
  const speakers = speakerRegisters(recordings)
  const generated: Generated[] = []
  const distortion = new Distortion()
  for (const recording of recordings) {
    await yieldOrCancel()
    distortion.add(model, recording)
    generated.push(generateBothTimings(model, recording, registerOf(speakers, recording.speaker), generation))
  }
  return { ...scoreGenerated(recordings, generated, generation), ...distortion.result() }
}
