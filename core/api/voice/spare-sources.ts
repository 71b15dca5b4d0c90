import type { Project } from '../../store/project.ts'
import { labelFilesOf, listRecordings } from '../../store/recordings.ts'
import { refuseInputs } from '../sound/write-sound.ts'

/** Refuses to write over the project's audio, the files that its labels came from, or the label files being spoken. */
export function spareSources(project: Project, targets: string[], spokenFiles: string[] = []): void {
  const imported = listRecordings(project).flatMap(({ id, audioPath }) => [
    audioPath,
    ...labelFilesOf(project, id).map(({ path }) => path),
  ])
  refuseInputs(targets, [...imported, ...spokenFiles])
}
