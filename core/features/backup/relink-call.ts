import { z } from 'zod'
import { findFiles } from '../../runtime/files/find-files.ts'
import { followMoves } from '../../project/moved-sources.ts'
import { PROJECT_EXTENSION } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { defineJob, pathField, projectField } from '../../runtime/call.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { audioNoteOf } from './audio-calls.ts'
import { audioStateOf } from '../../runtime/audio-state.ts'
import { findAudio } from './find-audio.ts'
import { english, msg } from '../../output/message.ts'

export const relink = defineJob({
  summary: 'Find moved or renamed audio by its content',
  input: z.object({ project: projectField, paths: z.array(pathField).min(1).describe('the folders to search') }),
  writes: true,
  whenCancelled: msg('Nothing was relinked.'),
  async run(input, { projects, job }) {
    const project = projects.get(input.project)
    job.report(msg('Listing files'))
    const lost: Recording[] = []
    for (const recording of listRecordings(project)) {
      if ((await audioStateOf(recording)) !== 'unchanged') lost.push(recording)
      await job.yieldOrCancel()
    }
    const { files: all, skipped } = await findFiles(input.paths)
    const files = all.filter((path) => !path.includes(PROJECT_EXTENSION + '-') && !path.endsWith(PROJECT_EXTENSION))
    const warnings: FileNote[] = skipped.filter(({ reason }) => english(reason) !== 'hidden')
    const { found, filesRead } = await findAudio(lost, files, warnings, job)
    followMoves(project, found)
    return {
      relinked: [...found].map(([recording, path]) => ({ ...audioNoteOf(recording), path })),
      notFound: lost.filter((recording) => !found.has(recording)).map(audioNoteOf),
      filesRead,
      warnings,
    }
  },
})
