import { resolve } from 'node:path'
import { z } from 'zod'
import { userError } from '../../errors.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { writeFigure } from '../../output/files/write-figure.ts'
import { readResults } from '../../project/results.ts'
import { defineCall, nameField, outField, projectField } from '../../runtime/call.ts'
import { RUN_MEASURES, runsFigure } from './figures/runs-figure.ts'
import { INVENTORY } from './inventory-kind.ts'
import { readInventories } from './queries/inventories.ts'

const measured = z.number().catch(NaN)
const step = z.object({
  classes: z.int(),
  ...{ rmsCents: measured, rmsCentsInterval: measured, rmsHz: measured, rmsHzInterval: measured },
  silhouette: measured.nullable(),
})

export const showRuns = defineCall({
  summary: 'The figure of some runs, the first of which may still be under way',
  input: z.object({
    project: projectField,
    running: z.object({ name: z.string(), history: z.array(step) }).optional(),
    names: z.array(nameField),
    measure: z.enum(RUN_MEASURES),
  }),
  run({ project, running, names, measure }, { projects }) {
    // One may have been removed since the window listed it.
    const all = names.length > 0 ? readInventories(projects.get(project)) : []
    const stored = names.flatMap((name) => all.filter((run) => run.name === name))
    return runsFigure(running ? [running, ...stored] : stored, measure)
  },
})

export const chartRuns = defineCall({
  summary: 'Draw the validation error of several runs on one chart, as SVG and PNG',
  input: z.object({
    project: projectField,
    names: z.array(nameField).default([]).describe('inventories (default: all)'),
    unit: z.enum(['cents', 'hz']).default('cents').describe('the unit of the error'),
    measure: z.enum(['silhouette', 'stability', 'growth']).optional().describe('draw this in place of the error'),
    out: outField,
  }),
  async run({ names, unit, measure, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const runs = readResults(project, INVENTORY, names)
    if (measure === 'stability' && !runs.some(({ stability }) => stability?.length))
      throw userError('Stability has not been measured. Measure it first.')
    const svg = figureSvg(runsFigure(runs, measure ?? unit))
    const files = await writeFigure(resolve(out, measure ? `runs-${measure}.svg` : 'runs.svg'), svg)
    return { out: resolve(out), files, skipped: [] }
  },
})
