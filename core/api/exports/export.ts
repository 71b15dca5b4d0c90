import { resolve } from 'node:path'
import { z } from 'zod'
import { defineJob, nameField, outField, projectField } from '../call.ts'
import { exportListeningTest } from '../listening/export-test.ts'
import { exportVoice } from '../voice/export-voice.ts'
import { exportInventory } from './export-inventory.ts'
import { exportModel } from './export-model.ts'
import { exportRecordings, RECORDING_FORMATS } from './export-recordings.ts'
import { exportSkeletons } from './export-skeletons.ts'
import { exportTierFiles } from './export-tier-files.ts'
import { TIER_WRITERS } from './recording-formats.ts'

export const exportResults = defineJob({
  summary:
    'Write labels, F0 tracks, a class inventory, a model set, a voice, skeletons or a listening test to a folder',
  input: z.object({
    project: projectField,
    what: z
      .enum([
        'textgrid',
        'elan',
        'xwaves',
        'htk',
        'csv',
        'f0',
        'pitchtier',
        'inventory',
        'model',
        'skeleton',
        'voice',
        'listening',
      ])
      .describe('what to export'),
    name: nameField.optional().describe('the inventory, model set, voice or listening test (default: the newest)'),
    out: outField,
  }),
  whenCancelled: 'The files written so far are complete.',
  async run({ what, name, ...input }, { projects, job }) {
    const project = projects.get(input.project)
    const out = resolve(input.out)
    job.report('Writing files')
    if (what === 'inventory') return { out, ...(await exportInventory(project, { name, out }, job)) }
    if (what === 'model') return { out, ...(await exportModel(project, { name, out }, job)) }
    if (what === 'voice') return { out, ...(await exportVoice(project, { name, out }, job)) }
    if (what === 'skeleton') return { out, ...(await exportSkeletons(project, out, job)) }
    if (what === 'listening') return { out, ...(await exportListeningTest(project, { name, out }, job)) }
    if (what === 'xwaves' || what === 'htk')
      return { out, ...(await exportTierFiles(project, TIER_WRITERS[what], out, job)) }
    return { out, ...(await exportRecordings(project, RECORDING_FORMATS[what], out, job)) }
  },
})
