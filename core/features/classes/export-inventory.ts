import { encodeWav } from '../../audio/encode-wav.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { getRecording } from '../../project/recordings.ts'
import type { ExportReport } from '../../runtime/export.ts'
import type { Job } from '../../runtime/job-board.ts'
import { readStretch } from '../../runtime/recording-signal.ts'
import { inventoryFiles } from './files/files.ts'
import { documentOf } from './inventory-document.ts'
import { openInventory, rankedMembers, type OpenInventory } from './open-inventory.ts'
import { learntSpeakers } from './speaker-pitches.ts'
import { summariser } from './summaries.ts'

const EXAMPLES_PER_CLASS = 3
const LONGEST_EXAMPLE_SECONDS = 3

type Example = Parameters<typeof inventoryFiles>[1][number]

/** The most typical members. Audio that cannot be read costs only its examples. */
async function examplesOf(project: Project, open: OpenInventory, skipped: FileNote[], job: Job): Promise<Example[]> {
  const examples: Example[] = []
  for (const [classId, members] of rankedMembers(open)) {
    await job.yieldOrCancel()
    const chosen = members.slice(0, EXAMPLES_PER_CLASS).map(({ unit }) => open.units[unit])
    for (const { recordingId, start, end, label } of chosen) {
      const recording = getRecording(project, recordingId)
      if (skipped.some(({ path }) => path === recording.audioPath)) continue
      await noteFailure(skipped, recording.audioPath, async () => {
        const samples = await readStretch(recording, start, Math.min(end, start + LONGEST_EXAMPLE_SECONDS))
        examples.push({ classId, label, recording: recording.name, wav: encodeWav(samples, recording.sampleRate) })
      })
    }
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
  const { open, document } = project.reading(() => {
    const open = openInventory(project, name)
    const summary = summariser(project)(open.inventory)
    return { open, document: { ...documentOf(project, open, summary), speakers: learntSpeakers(project, open.units) } }
  })
  const skipped: FileNote[] = []
  const contents = inventoryFiles(document, await examplesOf(project, open, skipped, job))
  const files = await writeFiles(out, { ...contents, 'dendrogram.svg': contents['dendrogram.svg'] }, (fraction) => {
    job.report(msg('Writing files'), fraction)
    return job.yieldOrCancel()
  })
  return { files, skipped, warnings: [] }
}
