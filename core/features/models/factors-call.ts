/** What a model set has learnt, by factor. */
import { userErrorAt } from '../../errors.ts'
import { factorCurves, type FactorCurves } from '../../methods/hsmm/describe/factor-curves.ts'
import type { Factor } from '../../methods/hsmm/describe/factors.ts'
import { generatedUnits } from '../../methods/hsmm/describe/generated-units.ts'
import { rankFactors, type FactorShare } from '../../methods/hsmm/describe/rank-factors.ts'
import type { ModelSet } from '../../methods/hsmm/model-set.ts'
import { labelsIn } from '../../methods/hsmm/passage.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { fileStem } from '../../output/files/output-names.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { tableCsv } from '../../output/table-file.ts'
import type { Project } from '../../project/project.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { listRecordings, storedPhoneSets } from '../../project/recordings.ts'
import { defineCall } from '../../runtime/call.ts'
import { curvesTable, factorsTable } from './factor-tables.ts'
import { factorFigure } from './figures/factor-figure.ts'
import { factorsInput } from './inputs.ts'
import { readModelSet } from './model-set-kind.ts'
import type { FactorReport } from './outputs.ts'
import { readParameters, scoredRecordingIds } from './queries/model-sets.ts'

/** So much speech settles a mean contour, and is generated in under a second. */
const SAMPLE_SECONDS = 480

/** The ranked factors, and the curves of those that can be drawn, from an even sample of the scored recordings. */
export function describeFactors(
  project: Project,
  id: number,
  model: ModelSet,
): { factors: FactorShare[]; drawn: Map<Factor, FactorCurves> } {
  const [scored, phoneSets] = [scoredRecordingIds(project, id), storedPhoneSets(project)]
  const recordings = listRecordings(project).filter((recording) => scored.has(recording.id))
  const step = Math.ceil(sum(recordings.map(({ seconds }) => seconds)) / SAMPLE_SECONDS)
  const units = recordings
    .filter((_, at) => at % step === 0)
    .flatMap((recording) => {
      const labels = labelsOf(project, recording, phoneSets)
      const isLong = labels.seconds > SAMPLE_SECONDS
      return generatedUnits(model, isLong ? labelsIn({ start: 0, end: SAMPLE_SECONDS }, labels) : labels)
    })
  const factors = rankFactors(model, units)
  const drawn = factors.flatMap(({ factor }) => {
    const curves = factorCurves(model, units, factor)
    return curves ? [[factor, curves] as const] : []
  })
  return { factors, drawn: new Map(drawn) }
}

/** By name, each beginning with `stem`. */
export function factorFiles(
  stem: string,
  name: string,
  { factors, drawn }: ReturnType<typeof describeFactors>,
): Record<string, string> {
  const ofCurves = [...drawn].flatMap(([factor, curves]): [string, string][] => [
    [`${stem}-${factor}.csv`, tableCsv(curvesTable(curves))],
    [`${stem}-${factor}.svg`, figureSvg(factorFigure(name, curves))],
  ])
  return { [`${stem}.csv`]: tableCsv(factorsTable(factors)), ...Object.fromEntries(ofCurves) }
}

export const modelFactors = defineCall({
  summary: 'Rank the factors that explain a model set’s F0, and give its contours for each value of one',
  input: factorsInput,
  async run({ figures, out, ...input }, { projects }): Promise<FactorReport> {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const { factors, drawn } = describeFactors(project, id, readParameters(project, id))
    const drawable = [...drawn.keys()]
    const factor = input.factor ?? drawable.at(0)
    const curves = factor && drawn.get(factor)
    if (input.factor && !curves) {
      const values = { name, factor: input.factor, names: drawable.length > 0 ? drawable : '–' }
      throw userErrorAt(
        project.path,
        '"{name}" has no contours for the factor "{factor}". Choose from: {names}.',
        values,
      )
    }
    const chosen = { factors, drawn: new Map([...drawn].filter(([key]) => key === factor)) }
    return {
      ...{ name, factors, factor, drawable, curves },
      figures: figures ? [...drawn.values()].map((it) => factorFigure(name, it)) : undefined,
      files: out ? await writeFiles(out, factorFiles(`${fileStem(name)}-factors`, name, chosen)) : [],
    }
  },
})
