import { z } from 'zod'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { fileStem } from '../../output/files/output-names.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { tableCsv } from '../../output/table-file.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { likelihoodFigure } from './figures/likelihood-figure.ts'
import { modelSetInput } from './inputs.ts'
import { readModelSet } from './model-set-kind.ts'
import type { ModelSummary } from './outputs.ts'
import { summaryOf } from './summaries.ts'
import { trainingTable } from './tables.ts'

/** A set that was trained elsewhere has no likelihood here. */
export function writeLikelihoods(out: string, sets: ModelSummary[]): Promise<string[]> {
  const files = sets
    .filter(({ origin, likelihood }) => !origin && likelihood.length > 0)
    .flatMap((set) => [
      [`${fileStem(set.name)}-likelihood.svg`, figureSvg(likelihoodFigure(set.likelihood, set.name))] as const,
      [`${fileStem(set.name)}-training.csv`, tableCsv(trainingTable(set))] as const,
    ])
  return writeFiles(out, Object.fromEntries(files))
}

export const chartLikelihood = defineCall({
  summary: 'The figure of a training’s likelihood, whether it has ended or not',
  input: z.object({
    steps: z.array(
      z.object({ stage: z.enum(['units', 'tied', 'retied', 'adapted']), logLikelihood: z.number().catch(NaN) }),
    ),
  }),
  run: ({ steps }) => likelihoodFigure(steps),
})

export const saveLikelihood = defineCall({
  summary: 'Save the record of a model set’s training as CSV, and its likelihood as SVG and PNG',
  input: modelSetInput.extend({ out: outField }),
  async run({ name, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    return { files: await writeLikelihoods(out, [summaryOf(project, readModelSet(project, name))]) }
  },
})
