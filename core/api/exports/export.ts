import { resolve } from 'node:path'
import { z } from 'zod'
import type { Job } from '../../jobs/job-board.ts'
import type { Project } from '../../store/project.ts'
import { defineJob, nameField, outField, projectField } from '../call.ts'
import { exportListeningTest } from '../listening/export-test.ts'
import { exportVoice } from '../voice/export-voice.ts'
import { exportInventory } from './export-inventory.ts'
import { exportModel } from './export-model.ts'
import { exportRecordings, RECORDING_FORMATS, type ExportReport } from './export-recordings.ts'
import { exportSkeletons } from './export-skeletons.ts'
import { exportTierFiles } from './export-tier-files.ts'
import { TIER_WRITERS, type RecordingFormat, type TierWriter } from './recording-formats.ts'

type Export = (project: Project, target: { name?: string; out: string }, job: Job) => Promise<ExportReport>

function ofRecordings(format: RecordingFormat): Export {
  return (project, { out }, job) => exportRecordings(project, format, out, job)
}

function ofTiers(write: TierWriter): Export {
  return (project, { out }, job) => exportTierFiles(project, write, out, job)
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
  skeleton: (project, { out }, job) => exportSkeletons(project, out, job),
  voice: exportVoice,
  listening: exportListeningTest,
} satisfies Record<string, Export>

export const exportResults = defineJob({
  summary:
    'Write labels, F0 tracks, a class inventory, a model set, a voice, skeletons or a listening test to a folder',
  input: z.object({
    project: projectField,
    what: z.enum(Object.keys(EXPORTS) as (keyof typeof EXPORTS)[]).describe('what to export'),
    name: nameField.optional().describe('the inventory, model set, voice or listening test (default: the newest)'),
    out: outField,
  }),
  whenCancelled: 'The files written so far are complete.',
  async run({ what, name, ...input }, { projects, job }) {
    const project = projects.get(input.project)
    const out = resolve(input.out)
    job.report('Writing files')
    return { out, ...(await EXPORTS[what](project, { name, out }, job)) }
  },
})
