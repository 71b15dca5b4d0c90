export { generationParametersOf } from './generation-parameters.ts'
export { MODELS } from './manifest.ts'
export {
  readGenerated,
  readModelSets,
  readParameters,
  readScoredSpeech,
  type ModelSetHead,
} from './queries/model-sets.ts'
export { MODEL_SET, readModelSet } from './model-set-kind.ts'
export { describeModelSet } from './reports.ts'
export { unmetUnits } from './store-result.ts'
export { modelSummaries } from './summaries.ts'
