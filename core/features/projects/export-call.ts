import { resolve } from 'node:path'
import { z } from 'zod'
import { UsageError } from '../../errors.ts'
import type { Job } from '../../runtime/job-board.ts'
import type { Project } from '../../project/project.ts'
import { defineJob, nameField, outField, projectField } from '../../runtime/call.ts'
import { exportListeningTest } from '../listening/export-test.ts'
import { namedBy, recordingsField } from '../../runtime/recording-input.ts'
import { exportVoice } from '../voice/export-voice.ts'
import { exportInventory } from '../classes/export-inventory.ts'
import { exportModel } from '../models/export-model.ts'
import { exportRecordings, RECORDING_FORMATS, type Choice, type ExportReport } from '../labels/export/export-recordings.ts'
import { exportSkeletons } from '../skeleton/export-skeletons.ts'
import { exportTierFiles } from '../labels/export/export-tier-files.ts'
import { TIER_WRITERS, type RecordingFormat, type TierWriter } from '../labels/export/recording-formats.ts'

type Export = (
  project: Project,
  target: { name?: string; out: string; isWanted: Choice },
  job: Job,
) => Promise<ExportReport>

function ofRecordings(format: RecordingFormat): Export {
  return (project, { out, isWanted }, job) => exportRecordings(project, format, out, job, isWanted)
}

function ofTiers(write: TierWriter): Export {
  return (project, { out, isWanted }, job) => exportTierFiles(project, write, out, job, isWanted)
}

const EXPORTS = {
  textgrid: ofRecordings(RECORDING_FORMATS.textgrid),
  elan: ofRecordings(RECORDING_FORMATS.elan),
  xwaves: ofTiers(TIER_WRITERS.xwaves),
  htk: ofTiers(TIER_WRITERS.htk),
  csv: ofRecordings(RECORDING_FORMATS.csv),
  f0: ofRecordings(RECORDING_FORMATS.f0),
  pitchtier: ofRecordings(RECORDING_FORMATS.pitchtier),
  inventory: exportInventory,
  model: exportModel,
  skeleton: (project, { out, isWanted }, job) => exportSkeletons(project, out, job, isWanted),
  voice: exportVoice,
  listening: exportListeningTest,
} satisfies Record<string, Export>

const WHOLES: (keyof typeof EXPORTS)[] = ['inventory', 'model', 'voice', 'listening']

export const exportResults = defineJob({
  summary:
    'Write labels, F0 tracks, a class inventory, a model set, a voice, skeletons or a listening test to a folder',
  input: z.object({
    project: projectField,
    what: z.enum(Object.keys(EXPORTS) as (keyof typeof EXPORTS)[]).describe('what to export'),
    name: nameField.optional().describe('the inventory, model set, voice or listening test (default: the newest)'),
    recordings: recordingsField.describe('only these recordings, for labels, F0 and skeletons (default: all)'),
    out: outField,
  }),
  output: ({ what }) => ({ kind: `export.${what}` }),
  whenCancelled: 'The files written so far are complete.',
  async run({ what, name, recordings, ...input }, { projects, job }) {
    if (recordings.length > 0 && WHOLES.includes(what))
      throw new UsageError('Recordings can be chosen only for an export of labels, F0 or skeletons.')
    const project = projects.get(input.project)
    const out = resolve(input.out)
    job.report('Writing files')
    return { out, ...(await EXPORTS[what](project, { name, out, isWanted: namedBy(project, recordings) }, job)) }
  },
})
