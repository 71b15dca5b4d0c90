import { statSync } from 'node:fs'
import { UserError } from '../../errors.ts'
import type { Project } from '../../store/project.ts'
import { labelFilesOf, listRecordings } from '../../store/recordings.ts'

/** The same for every path to one file, through links or in another letter case. A missing file has only its path. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true })
    return ino > 0 ? `${dev} ${ino}` : path
  } catch {
    return path
  }
}

/** Refuses to write over the project's audio, the files that its labels came from, or the label files being spoken. */
export function spareSources(project: Project, targets: string[], spokenFiles: string[] = []): void {
  const sources = new Map(spokenFiles.map((path) => [identityOf(path), 'these are the labels to be spoken']))
  for (const { id, audioPath } of listRecordings(project)) {
    sources.set(identityOf(audioPath), 'this is a recording of the project')
    for (const { path } of labelFilesOf(project, id))
      sources.set(identityOf(path), 'labels were imported from this file')
  }
  for (const target of targets) {
    const source = sources.get(identityOf(target))
    if (source) throw new UserError(`${target}: ${source}. Write to another folder.`)
  }
}
