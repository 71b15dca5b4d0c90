/** The files that audio, labels or F0 were imported from are a person's originals, whatever has been done to them since. */
import { areOriginalsKnown, readKnownOriginals, saveKnownOriginals } from '../output/files/known-originals.ts'
import { originalTest, type Originals, type OriginalTest, type Sources } from '../output/files/original-files.ts'
import type { OutputRules } from '../output/files/output-writer.ts'
import { labelFilesOf } from '../project/label-files.ts'
import type { Project } from '../project/project.ts'
import { listRecordings, type Recording } from '../project/recordings.ts'
import { readSetting } from '../project/settings.ts'
import { trackHeadsByRecording } from '../project/tracks.ts'
import { f0OriginOf } from '../project/f0-import-origin.ts'

function labelSources(project: Project, recordings: Recording[]): Sources {
  const files = recordings.flatMap(({ id }) => labelFilesOf(project, id)).filter(({ exported }) => !exported)
  return { paths: files.map(({ path }) => path), hashes: files.map(({ hash }) => hash) }
}

function f0Sources(project: Project): Sources {
  const inUse = [...trackHeadsByRecording(project).values()].flatMap((track) => f0OriginOf(project, track)?.hash ?? [])
  return {
    paths: (readSetting(project, 'f0Files') ?? []).map((path) => project.diskPath(path)),
    hashes: [...inUse, ...(readSetting(project, 'f0Hashes') ?? [])],
  }
}

function originalsOf(project: Project): Originals {
  return project.reading(() => {
    const recordings = listRecordings(project)
    return {
      audio: {
        paths: recordings.map(({ audioPath }) => audioPath),
        hashes: recordings.map(({ audioHash }) => audioHash),
      },
      labels: labelSources(project, recordings),
      f0: f0Sources(project),
    }
  })
}

/** So that a list is looked for once for each opening of a project, and not at every call. */
const remembered = new WeakSet<Project>()

/** Never fails: without the list, only the commands that name this project know all of its originals. */
export async function rememberOriginals(project: Project, { haveChanged }: { haveChanged: boolean }): Promise<void> {
  if (!haveChanged && remembered.has(project)) return
  remembered.add(project)
  try {
    if (haveChanged || !areOriginalsKnown(project.path)) await saveKnownOriginals(project.path, originalsOf(project))
  } catch {
    // The user's folder may be read-only.
  }
}

/** Asks the call's project, if it has one, and the lists of all others. Nothing is read until a file is in the way. */
export function originalsRule(openProject: () => Project | undefined): OutputRules['whyOriginal'] {
  function readTests(): { test: OriginalTest; projectExists: boolean }[] {
    const project = openProject()
    const others = readKnownOriginals().filter((known) => known.project !== project?.path)
    return [...(project ? [{ originals: originalsOf(project), projectExists: true }] : []), ...others].map(
      ({ originals, projectExists }) => ({ test: originalTest(originals), projectExists }),
    )
  }
  let tests: ReturnType<typeof readTests> | undefined
  return async (file, isOwn) => {
    for (const { test, projectExists } of (tests ??= readTests())) {
      // A deleted project must not keep a script from making its own output again.
      const reason = projectExists || !isOwn ? await test(file) : undefined
      if (reason) return reason
    }
    return undefined
  }
}
