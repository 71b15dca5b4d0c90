/** The files that audio, labels or F0 were imported from are a person's originals, whatever has been done to them since. */
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { ClashError } from '../../errors.ts'
import { identityOf, refuseInputs } from '../../files/same-file.ts'
import { currentOutlet } from '../../files/write-atomically.ts'
import type { Project } from '../../store/project.ts'
import { labelFilesOf, listRecordings, type Recording } from '../../store/recordings.ts'
import { readSetting } from '../../store/settings.ts'
import { trackHeadsByRecording } from '../../store/tracks.ts'
import { f0OriginOf } from '../corpus/f0-import-origin.ts'

interface Sources {
  paths: string[]
  /** Of their contents, as they were imported. */
  hashes: string[]
}

function labelSources(project: Project, recordings: Recording[]): Sources {
  const files = recordings.flatMap(({ id }) => labelFilesOf(project, id))
  return { paths: files.map(({ path }) => path), hashes: files.map(({ hash }) => hash) }
}

function f0Sources(project: Project): Sources {
  const inUse = [...trackHeadsByRecording(project).values()].flatMap((track) => f0OriginOf(project, track)?.hash ?? [])
  return {
    paths: (readSetting(project, 'f0Files') ?? []).map((path) => project.diskPath(path)),
    hashes: [...inUse, ...(readSetting(project, 'f0Hashes') ?? [])],
  }
}

function hashOf(path: string): string {
  try {
    return createHash('sha256').update(readFileSync(path)).digest('hex')
  } catch {
    return ''
  }
}

/** Knows a source by its place, or by its content once that has left the place. A mere copy is no original. */
function recogniser({ paths, hashes }: Sources): (path: string) => boolean {
  const [places, contents] = [new Set(paths.map(identityOf)), new Set(hashes)]
  let inPlace: Set<string> | undefined
  return (path) => {
    if (places.has(identityOf(path))) return true
    const hash = contents.size > 0 ? hashOf(path) : ''
    return contents.has(hash) && !(inPlace ??= new Set([...new Set(paths)].map(hashOf))).has(hash)
  }
}

/** @returns a check that throws if writing any of the paths would replace a file that labels or F0 came from */
export function originalsCheck(project: Project, recordings?: Recording[]): (paths: string[]) => void {
  let kinds: Record<string, (path: string) => boolean> | undefined
  return (paths) => {
    const existing = paths.filter(identityOf)
    if (existing.length === 0) return
    kinds ??= {
      'labels were': recogniser(labelSources(project, recordings ?? listRecordings(project))),
      'F0 was': recogniser(f0Sources(project)),
    }
    for (const [what, isOriginal] of Object.entries(kinds)) {
      const files = existing.filter(isOriginal)
      if (files.length === 0) continue
      const clash = { files, areOriginals: true }
      throw new ClashError(`${files[0]}: ${what} imported from this file. Export to another folder.`, clash)
    }
  }
}

/** For an export of labels or F0, which is then refused before it has written anything. */
export function refuseOriginals(project: Project, recordings: Recording[], paths: string[]): void {
  originalsCheck(project, recordings)(paths)
}

/** For speech, which comes as audio, labels and F0, and may be made from further label files. */
export function spareSources(project: Project, targets: string[], spokenFiles: string[] = []): void {
  const recordings = listRecordings(project)
  const audio = recordings.map(({ audioPath }) => audioPath)
  const imported = [labelSources(project, recordings), f0Sources(project)].flatMap(({ paths }) => paths)
  refuseInputs(targets, [...audio, ...imported, ...spokenFiles])
  currentOutlet.getStore()?.claim(targets)
}
