import { userError } from '../../errors.ts'
import { baselineContour, baselineExamples, fitBaseline, type Baseline } from './baseline.ts'
import { Distortion } from './spectra/distortion.ts'
import { generateContour } from './generate-contour.ts'
import type { ModelSet } from './model-set.ts'
import { scoreWithBaseline, type ContourPair } from './scores.ts'
import { registerOf, speakerRegisters } from './speaker-register.ts'
import { withPredictedTiming } from './timing/predicted-timing.ts'
import type { Evaluation, GeneratedContour, GenerationMode, ModelRecording, Timing } from './training.ts'
import { UNIT_WORDS, type RecordingLabels } from './units.ts'
import { shiftedByVoice } from './voice-shifts.ts'

export type Generated = Evaluation['generated'][number]

/** Where a recording has accent information but no tones, the predicted timing serves for both contours. */
export function generateBothTimings(
  model: ModelSet,
  { labels, recorded }: ModelRecording,
  speakerMeanLogF0: number | undefined,
  generation: GenerationMode,
  baseline: Baseline,
): Generated {
  const options = { speakerMeanLogF0, generation }
  const predictedLabels = withPredictedTiming(labels, model)
  const plain = { tier: model.tier, frames: recorded.voiced.length, meanLogF0: speakerMeanLogF0 ?? model.meanLogF0 }
  const generate = (timed: RecordingLabels): GeneratedContour | undefined => {
    const contour = generateContour(model, timed, options)
    const lines = contour && shiftedByVoice(baselineContour(baseline, timed, plain), recorded)
    return lines && { ...shiftedByVoice(contour, recorded), baseline: lines }
  }
  const predicted = predictedLabels && generate(predictedLabels)
  const annotated = generate(labels) ?? predicted
  if (!annotated)
    throw userError('A recording lacks the labels from which {kind} units are made.', { kind: UNIT_WORDS[model.unit] })
  return { annotated, ...(predicted && { predicted }) }
}

export function scoreGenerated(
  recordings: readonly ModelRecording[],
  generated: Generated[],
  generation: GenerationMode,
): Evaluation {
  const pairsFor = (timing: Timing): ContourPair<GeneratedContour>[] =>
    recordings.flatMap(({ recorded, speaker }, index) => {
      const contour = generated[index][timing]
      return contour ? { recorded, speaker, generated: contour } : []
    })
  const predicted = pairsFor('predicted')
  const scores = {
    annotated: scoreWithBaseline(pairsFor('annotated'), generation),
    ...(predicted.length > 0 && { predicted: scoreWithBaseline(predicted, generation) }),
  }
  return { scores, generated }
}

const BASELINE_FOLDS = 5

/** Generates each recording in its speaker's register, as measured on the recordings given. Its baseline is fitted to others of them. */
export async function evaluateModelSet(
  model: ModelSet,
  recordings: readonly ModelRecording[],
  generation: GenerationMode,
  yieldOrCancel: () => Promise<void>,
): Promise<Evaluation> {
  const speakers = speakerRegisters(recordings)
  const generated: Generated[] = []
  const distortion = new Distortion()
  const examples = recordings.map((recording) => baselineExamples(recording, model.tier))
  const baselines = Array.from({ length: BASELINE_FOLDS }, (_, fold) => {
    const others = examples.map((own, index) => (index % BASELINE_FOLDS === fold && recordings.length > 1 ? [] : own))
    return fitBaseline(recordings, others, speakers)
  })
  for (const [index, recording] of recordings.entries()) {
    await yieldOrCancel()
    distortion.add(model, recording)
    const register = registerOf(speakers, recording.speaker)
    generated.push(generateBothTimings(model, recording, register, generation, baselines[index % BASELINE_FOLDS]))
  }
  return { ...scoreGenerated(recordings, generated, generation), ...distortion.result() }
}
