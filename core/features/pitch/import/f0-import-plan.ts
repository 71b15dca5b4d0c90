import { z } from 'zod'
import { userErrorAt } from '../../../errors.ts'
import { byPath, inSeconds, type FileNote } from '../../../output/file-notes.ts'
import { f0OriginOf } from '../../../project/f0-import-origin.ts'
import type { Project } from '../../../project/project.ts'
import { listRecordings } from '../../../project/recordings.ts'
import { trackHeadsByRecording } from '../../../project/tracks.ts'
import { nameField, pathField, projectField, type JobContext } from '../../../runtime/call.ts'
import { findFiles } from '../../../runtime/files/find-files.ts'
import { stageProgress } from '../../../runtime/stage-progress.ts'
import type { FoundContour } from '../tasks/pitch-files.ts'
import { PITCH_FILE_TASKS } from '../tasks.ts'
import { noteOn, pairContours, type F0Pair } from './f0-import-pairing.ts'
import { msg } from '../../../output/message.ts'

/** A contour that overruns its audio, or stops short of it, by more than this may be another recording's. */
const [OVERRUN_SECONDS, SHORTFALL_SECONDS] = [0.25, 2]

export const f0ImportInput = z.object({
  project: projectField,
  paths: z.array(pathField).min(1).describe('Pitch, PitchTier, SSFF or CSV files, or folders of them'),
  speaker: nameField.optional().describe('pair only with this speaker’s recordings'),
})

interface F0Plan {
  pairs: F0Pair[]
  /** Recordings that have this very F0 already. */
  known: number
  skipped: FileNote[]
  warnings: FileNote[]
}

export async function planF0Import(
  project: Project,
  { paths, speaker }: z.output<typeof f0ImportInput>,
  { pool, job }: JobContext,
): Promise<F0Plan> {
  const recordings = listRecordings(project).filter((it) => it.speaker === (speaker?.normalize('NFC') ?? it.speaker))
  if (speaker && recordings.length === 0)
    throw userErrorAt(project.path, 'there is no speaker "{speaker}"', { speaker })
  const { files, skipped } = await findFiles(paths)
  const warnings: FileNote[] = []
  const contours: FoundContour[][] = []
  const advance = stageProgress(job, msg('Reading files'), files.length)
  await pool.each(files, async (path, index) => {
    const file = await pool.run(PITCH_FILE_TASKS, 'examinePitchFile', { path }, job.signal)
    if ('refusal' in file) skipped.push({ path, reason: file.refusal })
    else {
      contours[index] = file.contours
      warnings.push(...file.warnings.map((reason) => ({ path, reason })))
    }
    advance(index)
  })

  const pairing = pairContours(recordings, contours.flat())
  const tracks = trackHeadsByRecording(project)
  const plan: F0Plan = { pairs: [], known: 0, skipped: [...skipped, ...pairing.skipped], warnings }
  for (const { recording, contour } of pairing.pairs) {
    const origin = f0OriginOf(project, tracks.get(recording.id))
    const audioEnd = msg('the audio ends at {time}', { time: inSeconds(recording.seconds) })
    const { firstVoiced, end } = contour
    if (origin?.hash === contour.hash && origin.index === contour.index) {
      plan.known++
      plan.skipped.push(noteOn(contour, msg('{recording} has this F0 already', { recording: recording.name })))
    } else if (firstVoiced !== undefined && firstVoiced > recording.seconds) {
      plan.skipped.push(
        noteOn(
          contour,
          msg('it starts at {time}, but {end}; times must be in seconds', {
            time: inSeconds(firstVoiced),
            end: audioEnd,
          }),
        ),
      )
    } else {
      plan.pairs.push({ recording, contour })
      if (end > recording.seconds + OVERRUN_SECONDS || end < recording.seconds - SHORTFALL_SECONDS)
        warnings.push(noteOn(contour, msg('it runs to {time}, but {end}', { time: inSeconds(end), end: audioEnd })))
      if (firstVoiced === undefined) warnings.push(noteOn(contour, msg('it has no voiced frame')))
      if (origin) warnings.push(noteOn(contour, msg('it replaces the F0 imported from {path}', { path: origin.path })))
    }
  }
  for (const notes of [plan.skipped, warnings]) notes.sort(byPath)
  return plan
}
