import { resolve } from 'node:path'
import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { defineJob, nameField, outField, projectField } from '../call.ts'
import { exportInventory } from './export-inventory.ts'
import { exportRecordings, RECORDING_FORMATS } from './export-recordings.ts'

export const exportResults = defineJob({
  summary: 'Write labels, F0 tracks or a class inventory to a folder',
  input: z.object({
    project: projectField,
    what: z.enum(['textgrid', 'f0', 'inventory', 'model']).describe('what to export'),
    name: nameField.optional().describe('the inventory (default: the newest)'),
    out: outField,
  }),
  whenCancelled: 'The files written so far are complete.',
  async run({ what, name, ...input }, { projects, job }) {
    const project = projects.get(input.project)
    const out = resolve(input.out)
    job.report('Writing files')
    if (what === 'inventory') return { out, ...(await exportInventory(project, { name, out }, job)) }
    if (what === 'model') throw new UserError('Model sets cannot be stored yet.')
    return { out, ...(await exportRecordings(project, RECORDING_FORMATS[what], out, job)) }
  },
})
