import { join } from 'node:path'
import { writeHtsLabels } from '../../formats/hts-labels.ts'
import { writeHtsVoice } from '../../formats/htsvoice/write-htsvoice.ts'
import { PROGRAM_VERSION } from '../../installation.ts'
import { contextUnits } from '../../methods/hsmm/contexts/context-units.ts'
import type { ModelSet } from '../../methods/hsmm/model-set.ts'
import { withPredictedTones } from '../../methods/hsmm/timing/predict-tones.ts'
import type { ContextUnit, RecordingLabels } from '../../methods/hsmm/units.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { pathPart, recordingStems } from '../../output/files/output-names.ts'
import { writeOutput } from '../../output/files/write-output.ts'
import type { Project } from '../../project/project.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { listRecordings, storedPhoneSets } from '../../project/recordings.ts'
import type { ExportReport } from '../../runtime/export.ts'
import type { Job } from '../../runtime/job-board.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { msg } from '../../output/message.ts'
import { engineDifferences, pausePatterns } from './engine-differences.ts'
import { openVoice } from './open-voice.ts'

/** As `speak` has them: a recording without tones gets predicted ones. */
function unitsToSpeak({ timing, tier }: ModelSet, labels: RecordingLabels): ContextUnit[] {
  const predicted =
    timing && contextUnits(labels, 'prosodic').length === 0 ? withPredictedTones(labels, timing) : undefined
  return contextUnits(predicted ?? labels, 'phone', tier)
}

export async function exportVoice(
  project: Project,
  { name, out }: { name?: string; out: string },
  job: Job,
): Promise<ExportReport> {
  const { head, model } = openVoice(project, name)
  const voicePath = join(out, `${pathPart(head.name)}.htsvoice`)
  const recordings = listRecordings(project)
  const stems = recordingStems(recordings)
  const paths = stems.map((stem) => join(out, 'labels', `${stem}.lab`))

  const phoneSets = storedPhoneSets(project)
  const files: string[] = []
  const skipped: FileNote[] = []
  const written: ContextUnit[][] = []
  for await (const [recording, index] of inTurn(job, msg('Writing files'), recordings)) {
    const units = unitsToSpeak(model, labelsOf(project, recording, phoneSets))
    if (units.length === 0) {
      skipped.push({ path: recording.audioPath, reason: msg('has no phones') })
      continue
    }
    if (await writeOutput(paths[index], writeHtsLabels(units))) files.push(paths[index])
    written.push(units)
  }
  const units = written.flat()
  const voice = writeHtsVoice(model, pausePatterns(units), `Made by Tonewright ${PROGRAM_VERSION}`)
  if (await writeOutput(voicePath, voice)) files.unshift(voicePath)
  return { files, skipped, warnings: engineDifferences(model, units).map((reason) => ({ path: voicePath, reason })) }
}
