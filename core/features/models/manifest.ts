import { reportRemoval } from '../../output/report.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { exportModel } from './export-model.ts'
import { modelFactors } from './factors-call.ts'
import { chartLikelihood, saveLikelihood } from './likelihood-call.ts'
import { MODEL_SET } from './model-set-kind.ts'
import { modelReadiness } from './readiness.ts'
import {
  compareModels,
  generationParameters,
  listModels,
  modelTiming,
  modelTree,
  modelUnits,
  removeModels,
  worstPhrases,
} from './reading-calls.ts'
import {
  reportComparison,
  reportFactors,
  reportModelSet,
  reportPhrases,
  reportReadiness,
  reportTiming,
  reportTree,
  reportUnits,
} from './reports.ts'
import { trainSeries } from './train-series.ts'
import { trainModels } from './train.ts'
import { applyModels, importModels } from './transfer-calls.ts'

export const MODELS = {
  title: 'Prosodic models',
  calls: {
    'models.readiness': withCommand(modelReadiness, 'readiness', ['project'], reportReadiness),
    'models.train': withCommand(trainModels, 'train', ['project'], reportModelSet),
    'models.compare': withCommand(compareModels, 'models', ['project', 'names'], reportComparison),
    'models.phrases': withCommand(worstPhrases, 'worst-phrases', ['project'], reportPhrases),
    'models.factors': withCommand(modelFactors, 'model-factors', ['project'], reportFactors),
    'models.tree': withCommand(modelTree, 'model-tree', ['project'], reportTree),
    'models.timing': withCommand(modelTiming, 'model-timing', ['project'], reportTiming),
    'models.units': withCommand(modelUnits, 'model-units', ['project'], reportUnits),
    'models.apply': withCommand(applyModels, 'apply-model', ['project', 'from'], reportModelSet),
    'models.import': withCommand(importModels, 'import-model', ['project', 'file'], reportModelSet),
    'models.remove': withCommand(removeModels, 'remove-model', ['project'], reportRemoval),
    'models.trainSeries': trainSeries,
    'models.list': listModels,
    'models.parameters': generationParameters,
    'models.likelihood': chartLikelihood,
    'models.saveLikelihood': saveLikelihood,
  },
  results: [MODEL_SET],
  exports: { model: { isWhole: true, write: exportModel } },
} satisfies Feature
