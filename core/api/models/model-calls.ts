import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { defineCall, defineJob, nameField, projectField } from '../call.ts'
import * as inputs from './inputs.ts'
import type * as outputs from './outputs.ts'

function unavailable(): never {
  throw new UserError('Model sets cannot be stored yet.')
}

const job = { writes: true, whenCancelled: 'No model set was stored or replaced.' }
const report = (): Promise<outputs.TrainingReport> => unavailable()

export const MODEL_CALLS = {
  'models.readiness': defineCall({
    summary: '',
    input: inputs.readinessInput,
    run: (): outputs.Readiness => unavailable(),
  }),
  'models.train': defineJob({ ...job, summary: '', input: inputs.trainInput, run: report }),
  'models.apply': defineJob({ ...job, summary: '', input: inputs.applyInput, run: report }),
  'models.import': defineJob({ ...job, summary: '', input: inputs.importInput, run: report }),
  'models.list': defineCall({
    summary: '',
    input: z.object({ project: projectField }),
    run: (): outputs.ModelSummary[] => [],
  }),
  'models.compare': defineCall({
    summary: '',
    input: inputs.compareInput,
    run: (): { modelSets: outputs.ModelSummary[]; files: string[] } => unavailable(),
  }),
  'models.remove': defineCall({
    summary: '',
    input: z.object({ project: projectField, name: nameField }),
    run: (): { removed: string } => unavailable(),
  }),
  'models.phrases': defineCall({
    summary: '',
    input: inputs.phrasesInput,
    run: (): outputs.PhrasePage => unavailable(),
  }),
  'models.tree': defineCall({ summary: '', input: inputs.treeInput, run: (): outputs.TreeInWords => unavailable() }),
  'models.units': defineCall({
    summary: '',
    input: inputs.modelSetInput,
    run: (): outputs.UnitInventory => unavailable(),
  }),
  'models.parameters': defineCall({
    summary: '',
    input: inputs.parametersInput,
    run: (): outputs.GenerationParameters => unavailable(),
  }),
}
