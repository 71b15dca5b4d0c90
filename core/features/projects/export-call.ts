import { resolve } from 'node:path'
import { z } from 'zod'
import { usageError } from '../../errors.ts'
import { isSelectedBy } from '../../methods/annotation/selection.ts'
import { msg } from '../../output/message.ts'
import { defineJob, nameField, outField, type Call } from '../../runtime/call.ts'
import type { Export, ExportReport } from '../../runtime/export.ts'
import { measuredUnitsInput } from '../../runtime/selection/measured-units.ts'
import { selectionInput, selectionOf, selectsAll } from '../../runtime/selection/selection.ts'

const exportInput = selectionInput.extend({
  what: z.string(),
  name: nameField.optional().describe('the inventory, model set, voice or listening test (default: the newest)'),
  out: outField,
  ...measuredUnitsInput.shape,
})

/** @param exports those of all the features */
export function exportCall(exports: Record<string, Export>): Call<typeof exportInput, ExportReport & { out: string }> {
  return defineJob({
    summary:
      'Write labels, F0 tracks, measures, a class inventory, a model set, a voice, skeletons or a listening test to a folder',
    input: exportInput.extend({
      what: z.enum(Object.keys(exports)).describe('what to export') as z.ZodType as z.ZodString,
    }),
    output: ({ what }) => ({ kind: `export.${what}` }),
    needs: ({ what }) => exports[what].needs ?? [],
    whenCancelled: msg('The files written so far are complete.'),
    async run({ what, name, ...input }, context) {
      const { projects, job } = context
      const chosen = exports[what]
      if (!selectsAll(input) && chosen.isWhole)
        throw usageError('Recordings can be chosen only for an export of labels, F0, measures or skeletons.')
      const units = measuredUnitsInput.parse(input)
      if (!chosen.takesUnits && Object.values<unknown>(units).some((value) => value !== undefined))
        throw usageError('A tier, its items and their part can be chosen only for an export of measures.')
      const project = projects.get(input.project)
      const out = resolve(input.out)
      job.report(msg('Writing files'))
      const selection = selectionOf(project, input)
      const target = { name, out, selection, units, isWanted: isSelectedBy(selection) }
      return { out, ...(await chosen.write(project, target, job, context)) }
    },
  })
}
