export { generationParametersOf } from './generation-parameters.ts'
export { MODELS } from './manifest.ts'
export {
  readGenerated,
  readModelSet,
  readModelSets,
  readParameters,
  readScoredSpeech,
  type ModelSetHead,
} from './queries/model-sets.ts'
export { describeModelSet } from './reports.ts'
export { unmetUnits } from './store-result.ts'
export { modelSummaries } from './summaries.ts'
