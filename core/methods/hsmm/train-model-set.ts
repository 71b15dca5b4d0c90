import { msg } from '../../output/message.ts'
import { crossValidate } from './cross-validate.ts'
import { evaluateModelSet } from './evaluate.ts'
import { fitModelSet } from './fit-model-set.ts'
import { dealFolds } from './folds.ts'
import { prepareCorpus } from './prepared-corpus.ts'
import type { TrainingCorpus, TrainingProgress, TrainingResult, TrainingSettings } from './training.ts'
import type { ModelWorkers } from './workers.ts'

/** Trains on the whole corpus, and then scores by cross-validation or, without folds, on the training data. */
export async function trainModelSet(
  corpus: TrainingCorpus,
  settings: TrainingSettings,
  workers: ModelWorkers,
  report: (progress: TrainingProgress) => void,
): Promise<TrainingResult> {
  const { folds, seed, generation } = settings
  const yieldOrCancel = (): Promise<void> => workers.yieldOrCancel()
  const fits = 1 + (folds ?? 0)
  report({ stage: msg('Building contexts'), fraction: 0, likelihood: [] })
  const prepared = await prepareCorpus(corpus, settings, yieldOrCancel)
  const dealt = folds && dealFolds(prepared.contextUnits, folds, seed)

  const everything = (): boolean => true
  const { model, likelihood } = await fitModelSet(prepared, everything, settings, workers, (fraction, likelihood) =>
    report({ stage: msg('Training'), fraction: fraction / fits, likelihood }),
  )
  const trained = { model, likelihood, counts: prepared.counts }
  if (!dealt) {
    report({ stage: msg('Generating F0'), fraction: 1, likelihood })
    return { ...trained, ...(await evaluateModelSet(model, corpus.recordings, generation, yieldOrCancel)) }
  }
  const validation = await crossValidate(prepared, dealt, { ...settings, folds }, workers, (fold, fraction) =>
    report({ stage: msg('Cross-validating'), fraction: (1 + fold + fraction) / fits, likelihood }),
  )
  return { ...trained, ...validation }
}
