import { join } from 'node:path'
import { generatedCsv } from '../../formats/generated-csv.ts'
import { writeHtsLabels } from '../../formats/hts-labels.ts'
import { contextUnits } from '../../methods/hsmm/contexts/context-units.ts'
import { generateQuestions } from '../../methods/hsmm/questions/generate-questions.ts'
import { TIMINGS, type Timing } from '../../methods/hsmm/training.ts'
import { recordingStems } from '../../output/files/output-names.ts'
import { writeFiles, type FileContents } from '../../output/files/write-files.ts'
import { msg } from '../../output/message.ts'
import { tableCsv } from '../../output/table-file.ts'
import type { Project } from '../../project/project.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { listRecordings, storedPhoneSets } from '../../project/recordings.ts'
import type { ExportReport } from '../../runtime/export.ts'
import type { Job } from '../../runtime/job-board.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { describeFactors, factorFiles } from './factors-call.ts'
import { modelFiles } from './files/files.ts'
import { readModelSet } from './model-set-kind.ts'
import {
  readGenerated,
  readParameters,
  readScoredPhrases,
  readScoredSpeech,
  readTrainedOn,
  scoredRecordingIds,
} from './queries/model-sets.ts'
import { summaryOf } from './summaries.ts'
import { phrasesTable } from './tables.ts'

const FOLDERS: Record<Timing, string> = { annotated: 'generated', predicted: 'generated-predicted' }

export async function exportModel(
  project: Project,
  { name, out }: { name?: string; out: string },
  job: Job,
): Promise<ExportReport> {
  const head = readModelSet(project, name)
  const { id, settings } = head
  const [summary, model] = [summaryOf(project, head), readParameters(project, id)]
  const described = { ...readScoredSpeech(project, id), trainedOn: readTrainedOn(project, id) }
  const phrases = TIMINGS.flatMap((timing) =>
    readScoredPhrases(project, id, { timing, offset: 0, limit: -1 }).phrases.map((it) => ({ ...it, timing })),
  )
  const [all, scored] = [listRecordings(project), scoredRecordingIds(project, id)]
  const stems = recordingStems(all)
  const recordings = all.flatMap((recording, at) => (scored.has(recording.id) ? { ...recording, stem: stems[at] } : []))
  const labelPath = (stem: string): string => join(out, 'labels', `${stem}.lab`)
  const contourPath = (timing: keyof typeof FOLDERS, stem: string): string =>
    join(out, FOLDERS[timing], `${stem}.f0.csv`)

  const ofRecordings: string[] = []
  const phoneSets = storedPhoneSets(project)
  const labels: string[][] = []
  for await (const [recording] of inTurn(job, msg('Writing files'), recordings)) {
    const units = contextUnits(labelsOf(project, recording, phoneSets), model.unit, model.tier)
    labels.push(units.map(({ label }) => label))
    const contents: FileContents = { [labelPath(recording.stem)]: units.length > 0 ? writeHtsLabels(units) : undefined }
    for (const timing of TIMINGS) {
      const contour = readGenerated(project, id, timing, recording.id)
      contents[contourPath(timing, recording.stem)] = contour && generatedCsv(contour, units)
    }
    ofRecordings.push(...(await writeFiles(out, contents)))
  }

  const usedSets = [...phoneSets].filter(([setId]) => recordings.some(({ phoneSetId }) => phoneSetId === setId))
  const offered =
    settings.questions || summary.origin
      ? []
      : generateQuestions(
          labels.flat(),
          model.unit,
          usedSets.map(([, set]) => set),
        )
  const questions = [...new Map([...offered, ...model.questions].map((question) => [question.name, question])).values()]
  const contents = {
    ...modelFiles({ summary, model, questions, ...described }),
    ...factorFiles('factors', summary.name, describeFactors(project, id, model)),
    'phrases.csv': tableCsv(phrasesTable(phrases, rowAttributes(project), true)),
  }
  const files = await writeFiles(out, contents, job.yieldOrCancel)

  return { files: [...files, ...ofRecordings], skipped: [], warnings: [] }
}
