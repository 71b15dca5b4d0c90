/**
 * A list of each project's originals in the user's own folder. By it a command spares them though it names another
 * project, or none, and without opening a project that it was not given.
 */
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { sha256Of } from './existing-file.ts'
import { originalsSchema, type Originals } from './original-files.ts'
import { userPath } from './user-folder.ts'
import { writeAtomically } from './write-atomically.ts'

/** A project that is not at its path may have been moved, or be on a disk that is unplugged. */
const KEPT_WITHOUT_PROJECT_MS = 90 * 86_400_000

const listSchema = z.object({ project: z.string(), originals: originalsSchema })

export interface KnownOriginals extends z.output<typeof listSchema> {
  projectExists: boolean
}

const listPath = (project: string): string => userPath('originals', `${sha256Of(Buffer.from(project))}.json`)

export function areOriginalsKnown(project: string): boolean {
  return existsSync(listPath(project))
}

export function saveKnownOriginals(project: string, originals: Originals): Promise<void> {
  return writeAtomically(listPath(project), JSON.stringify({ project, originals }))
}

export function readKnownOriginals(): KnownOriginals[] {
  const folder = userPath('originals')
  let names: string[]
  try {
    names = readdirSync(folder).filter((name) => name.endsWith('.json'))
  } catch {
    return []
  }
  return names.flatMap((name) => {
    const path = join(folder, name)
    try {
      const list = listSchema.parse(JSON.parse(readFileSync(path, 'utf8')))
      const projectExists = existsSync(list.project)
      if (projectExists || Date.now() - statSync(path).mtimeMs < KEPT_WITHOUT_PROJECT_MS)
        return { ...list, projectExists }
      rmSync(path)
    } catch {
      // A damaged list is written again at its project's next import.
    }
    return []
  })
}
