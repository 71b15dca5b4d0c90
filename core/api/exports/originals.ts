/** The files that audio, labels or F0 were imported from are a person's originals, whatever has been done to them since. */
import { UserError } from '../../errors.ts'
import { firstClash, refuseInputs } from '../../files/same-file.ts'
import type { Project } from '../../store/project.ts'
import { labelFilesOf, listRecordings, type Recording } from '../../store/recordings.ts'
import { readSetting } from '../../store/settings.ts'

function labelPaths(project: Project, recordings: Recording[]): string[] {
  return recordings.flatMap(({ id }) => labelFilesOf(project, id).map(({ path }) => path))
}

function f0Paths(project: Project): string[] {
  return (readSetting(project, 'f0Files') ?? []).map((path) => project.diskPath(path))
}

/** For an export of labels or F0. */
export function refuseOriginals(project: Project, recordings: Recording[], paths: string[]): void {
  const originals = { 'labels were': () => labelPaths(project, recordings), 'F0 was': () => f0Paths(project) }
  for (const [what, sources] of Object.entries(originals)) {
    const original = firstClash(paths, sources)
    if (original) throw new UserError(`${original}: ${what} imported from this file. Export to another folder.`)
  }
}

/** For speech, which comes as audio, labels and F0, and may be made from further label files. */
export function spareSources(project: Project, targets: string[], spokenFiles: string[] = []): void {
  const recordings = listRecordings(project)
  const audio = recordings.map(({ audioPath }) => audioPath)
  refuseInputs(targets, [...audio, ...labelPaths(project, recordings), ...f0Paths(project), ...spokenFiles])
}
