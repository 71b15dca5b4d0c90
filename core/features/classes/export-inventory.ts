import { encodeWav } from '../../audio/encode-wav.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { startFigure, writeFiles } from '../../output/files/write-files.ts'
import { msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { getRecording, type Recording } from '../../project/recordings.ts'
import type { ExportReport } from '../../runtime/export.ts'
import type { Job } from '../../runtime/job-board.ts'
import { readStretch } from '../../runtime/recording-signal.ts'
import { classesSvg, inventoryFiles } from './files/files.ts'
import { documentOf } from './inventory-document.ts'
import { openInventory, rankedMembers, type OpenInventory } from './open-inventory.ts'
import type { StoredUnit } from './queries/inventories.ts'
import { learntSpeakers } from './speaker-pitches.ts'
import { summariser } from './summaries.ts'

const EXAMPLES_PER_CLASS = 3
const LONGEST_EXAMPLE_SECONDS = 3

type Example = Parameters<typeof inventoryFiles>[1][number]

interface Typical extends Pick<StoredUnit, 'start' | 'end' | 'label'> {
  classId: number
  recording: Recording
}

function typicalsOf(project: Project, { units }: OpenInventory, ranked: ReturnType<typeof rankedMembers>): Typical[] {
  return [...ranked].flatMap(([classId, members]) =>
    members.slice(0, EXAMPLES_PER_CLASS).map(({ unit }) => {
      const { recordingId, start, end, label } = units[unit]
      return { classId, start, end, label, recording: getRecording(project, recordingId) }
    }),
  )
}

/** Audio that cannot be read costs only its examples. */
async function examplesOf(typicals: Typical[], skipped: FileNote[], job: Job): Promise<Example[]> {
  const examples: Example[] = []
  for (const { classId, recording, start, end, label } of typicals) {
    await job.yieldOrCancel()
    if (skipped.some(({ path }) => path === recording.audioPath)) continue
    await noteFailure(skipped, recording.audioPath, async () => {
      const samples = await readStretch(recording, start, Math.min(end, start + LONGEST_EXAMPLE_SECONDS))
      examples.push({ classId, label, recording: recording.name, wav: encodeWav(samples, recording.sampleRate) })
    })
  }
  return examples
}

/** inventory.json is the first of the files. */
export async function exportInventory(
  project: Project,
  { name, out }: { name?: string; out: string },
  job: Job,
): Promise<ExportReport> {
  // In one reading, since another process may replace the inventory.
  const { document, sheet, typicals } = project.reading(() => {
    const open = openInventory(project, name)
    const ranked = rankedMembers(open)
    const document = documentOf(project, open, summariser(project)(open.inventory), ranked)
    const sheet = startFigure(classesSvg(document))
    document.speakers = learntSpeakers(project, open.units)
    return { document, sheet, typicals: typicalsOf(project, open, ranked) }
  })
  const skipped: FileNote[] = []
  const contents = inventoryFiles(document, await examplesOf(typicals, skipped, job), sheet.svg)
  function beforeEach(fraction: number): Promise<void> {
    job.report(msg('Writing files'), fraction)
    return job.yieldOrCancel()
  }
  const files = await writeFiles(out, { ...contents, 'dendrogram.svg': contents['dendrogram.svg'] }, beforeEach, sheet)
  return { files, skipped, warnings: [] }
}
