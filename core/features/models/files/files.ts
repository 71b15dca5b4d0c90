/** The files of an export that speak of the whole model set. docs/reference/models.md describes them. */
import type { TreeStream, UnitProfile } from '../../../methods/hsmm/describe/descriptions.ts'
import type { ModelSummary } from '../../../methods/hsmm/describe/model-run.ts'
import { treeInWords } from '../../../methods/hsmm/describe/tree-in-words.ts'
import { STATES, type ModelSet } from '../../../methods/hsmm/model-set.ts'
import { timingInWords } from '../../../methods/hsmm/timing/describe-timing.ts'
import type { Question } from '../../../methods/hsmm/units.ts'
import { writeQuestions } from '../../../formats/hts-questions.ts'
import { english, inEnglish } from '../../../output/message.ts'
import { tableCsv } from '../../../output/table-file.ts'
import { tableOf } from '../../../output/table.ts'
import { unitsSvg } from '../figures/unit-figures.ts'
import { comparisonTable, unitsTable } from '../tables.ts'
import { MODEL_FORMAT, versionFor } from './read-model.ts'
import { timingLines, treeLines } from './tree-text.ts'

interface ModelDocument {
  summary: ModelSummary
  model: ModelSet
  trainedOn: string[]
  trainedUnits?: string[]
  units: UnitProfile[]
  /** All that the trees could have asked. */
  questions: Question[]
}

const asText = (lines: string[]): string => lines.map((line) => `${line}\n`).join('')

/** Only scores on speech that training never saw stand at the top, where scripts look for them. */
function reportJson(summary: ModelSummary): string {
  const { name, f0Leaves, scores, seenInTraining, ...rest } = summary
  const { rmseCents, correlation, baseline } = (seenInTraining === 0 && scores?.annotated) || {}
  const { melCepstralDistortionDb } = (seenInTraining === 0 && rest.voice) || {}
  const unseen = { rmseCents, correlation, baseline, melCepstralDistortionDb }
  return `${JSON.stringify({ name, f0Leaves, ...unseen, scores, seenInTraining, ...rest }, null, 2)}\n`
}

function modelJson({ summary, trainedOn, trainedUnits, model }: ModelDocument): string {
  const { name, created, programVersion, settings } = summary
  const head = { format: MODEL_FORMAT, version: versionFor(model), name, created, programVersion, settings }
  return `${JSON.stringify({ ...head, trainedOn, trainedUnits, model })}\n`
}

function treeText(...tree: Parameters<typeof treeInWords>): string {
  const { title, entries } = treeInWords(...tree)
  return asText([english(title), '', ...treeLines(entries)])
}

/** By relative path. A file that would have no content is undefined. */
export function modelFiles(document: ModelDocument): Record<string, string | undefined> {
  const { summary, model, units, questions } = document
  const states = Array.from({ length: STATES }, (_, index) => index + 1)
  const streams: TreeStream[] = ['f0', 'spectrum', 'aperiodicity']
  const timing = timingInWords(model)
  const steps = tableOf(summary.likelihood, [['step', (_, at) => at + 1], 'stage', ['log_likelihood', 'logLikelihood']])
  return {
    'report.json': reportJson(summary),
    'report.csv': tableCsv(comparisonTable([summary])),
    'model.json': modelJson(document),
    'likelihood.csv': steps.rows.length > 0 ? tableCsv(steps) : undefined,
    'questions.hed': writeQuestions(questions),
    ...Object.fromEntries(
      streams.flatMap((stream) =>
        states.map((state) => [
          `trees/${stream}-state-${state}.txt`,
          stream === 'f0' || model.voice ? treeText(model, stream, state) : undefined,
        ]),
      ),
    ),
    'trees/duration.txt': treeText(model, 'duration', 1),
    'trees/timing.txt': timing && asText(timingLines(inEnglish(timing))),
    'units.csv': tableCsv(unitsTable(units, model.unit)),
    'units.svg': unitsSvg(summary.name, model.unit, units),
  }
}
