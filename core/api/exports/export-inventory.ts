import { encodeWav } from '../../audio/encode-wav.ts'
import { REFERENCE_HZ } from '../../classes/prepare-contour.ts'
import { writeFiles } from '../../files/write-files.ts'
import type { InventoryDocument } from '../../formats/inventory/document.ts'
import { inventoryFiles } from '../../formats/inventory/files.ts'
import type { Job } from '../../jobs/job-board.ts'
import type { Project } from '../../store/project.ts'
import { getRecording } from '../../store/recordings.ts'
import {
  dendrogramOf,
  openInventory,
  profiledClasses,
  rankedMembers,
  type OpenInventory,
} from '../classes/open-inventory.ts'
import { summariser, type InventorySummary } from '../classes/summaries.ts'
import { noteFailure, type FileNote } from '../file-notes.ts'
import { readStretch } from '../recording/recording-signal.ts'
import type { ExportReport } from './export-recordings.ts'

const EXAMPLES_PER_CLASS = 3
const LONGEST_EXAMPLE_SECONDS = 3

type Example = Parameters<typeof inventoryFiles>[1][number]

function documentOf(project: Project, open: OpenInventory, summary: InventorySummary): InventoryDocument {
  const { inventory, units, state } = open
  const { classes, rmsHz, rmsCents, rmsHzInterval, rmsCentsInterval, silhouette, edits } = summary
  const { name, created, programVersion, settings, origin, stoppedBy, counts, history, stability } = inventory
  return {
    ...{ name, created, programVersion, referenceHz: REFERENCE_HZ, settings, origin },
    ...{ stoppedBy, counts, history, stability, edits },
    error: { classes, rmsHz, rmsCents, rmsHzInterval, rmsCentsInterval, silhouette },
    dendrogram: dendrogramOf(project, open),
    classes: profiledClasses(open),
    units: units.map((unit, index) => ({ ...unit, classId: state.classIds[index], rmsCents: state.rmsCents[index] })),
  }
}

/** The most typical members that are not doubtful. Audio that cannot be read costs only its examples. */
async function examplesOf(project: Project, open: OpenInventory, skipped: FileNote[], job: Job): Promise<Example[]> {
  const examples: Example[] = []
  for (const [classId, members] of rankedMembers(open)) {
    await job.breathe()
    const chosen = members.map(({ unit }) => open.units[unit]).sort((a, b) => Number(a.doubtful) - Number(b.doubtful))
    for (const { recordingId, start, end, label } of chosen.slice(0, EXAMPLES_PER_CLASS)) {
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
  const open = openInventory(project, name)
  const reason = `the corpus has changed since "${open.inventory.name}" was learnt, and the export shows it as it was then`
  const summary = summariser(project)(open.inventory)
  const warnings = summary.stale ? [{ path: project.path, reason }] : []
  const skipped: FileNote[] = []
  const contents = inventoryFiles(documentOf(project, open, summary), await examplesOf(project, open, skipped, job))
  const files = await writeFiles(out, { ...contents, 'dendrogram.svg': contents['dendrogram.svg'] }, (fraction) => {
    job.report('Writing files', fraction)
    return job.breathe()
  })
  return { files, skipped, warnings }
}
