import { firstIndexWhere } from '../annotation/find-items.ts'
import { frameSpan, STEP_SECONDS } from '../pitch/track.ts'
import { baselineExamples, fitBaseline } from './baseline.ts'
import { Distortion } from './spectra/distortion.ts'
import { generateBothTimings, scoreGenerated, type Generated } from './evaluate.ts'
import { fitModelSet, type IsTraining } from './fit-model-set.ts'
import type { Folds, Passage } from './folds.ts'
import { f0Leaves } from './model-set.ts'
import type { PreparedCorpus } from './prepared-corpus.ts'
import { contourPart, registerOf, speakerRegisters } from './speaker-register.ts'
import { TIMINGS, type Evaluation, type TrainingResult, type TrainingSettings } from './training.ts'
import type { ModelWorkers } from './workers.ts'

function copyPassages(from: Generated, to: Generated, passages: Passage[]): void {
  for (const timing of TIMINGS) {
    const [source, target] = [from[timing], to[timing]]
    // A contour that one fold could not predict would hold frames from a fold that had trained on them.
    if (!source) delete to.predicted
    if (!source || !target) continue
    for (const { start, end } of passages) {
      const span = frameSpan(start, end, source.voiced.length)
      for (const [whole, into] of [
        [source, target],
        [source.baseline, target.baseline],
      ]) {
        const part = contourPart(whole, span)
        into.f0Hz.set(part.f0Hz, span[0])
        into.voiced.set(part.voiced, span[0])
      }
    }
  }
}

/**
 * Generates every passage from a model set that was trained without it. Only a speaker who is absent from a fold's
 * training data has their register measured on what was left out.
 */
export async function crossValidate(
  corpus: PreparedCorpus,
  { by, passages }: Folds,
  settings: TrainingSettings & { folds: number },
  workers: ModelWorkers,
  report: (fold: number, fraction: number) => void,
): Promise<Evaluation & Pick<TrainingResult, 'crossValidation'>> {
  const { recordings } = corpus
  const { folds, generation } = settings
  const ownRegisters = speakerRegisters(recordings)
  const generated: Generated[] = []
  const distortion = new Distortion()
  const examples = recordings.map((recording) => baselineExamples(recording, settings.tier))
  let leaves = 0
  for (let fold = 0; fold < folds; fold++) {
    const isTraining: IsTraining = (recording, seconds) =>
      passages[recording][firstIndexWhere(passages[recording], ({ end }) => end > seconds)].fold !== fold
    const { model } = await fitModelSet(corpus, isTraining, settings, workers, (fraction) => report(fold, fraction))
    leaves += f0Leaves(model)
    const registers = [...model.speakers, ...ownRegisters]
    const seen = examples.map((own, index) => own.filter(({ frame }) => isTraining(index, frame * STEP_SECONDS)))
    const baseline = fitBaseline(recordings, seen, registers)
    for (const [index, recording] of recordings.entries()) {
      const leftOut = passages[index].filter((passage) => passage.fold === fold)
      if (leftOut.length === 0) continue
      await workers.yieldOrCancel()
      distortion.add(model, recording, leftOut)
      const register = registerOf(registers, recording.speaker)
      const contours = generateBothTimings(model, recording, register, generation, baseline)
      if (index in generated) copyPassages(contours, generated[index], leftOut)
      else generated[index] = contours
    }
  }
  return {
    ...scoreGenerated(recordings, generated, generation),
    ...distortion.result(),
    crossValidation: { folds, by, meanF0Leaves: leaves / folds },
  }
}
