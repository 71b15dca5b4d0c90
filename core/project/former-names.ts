/**
 * A renamed speaker's folders, label files and tables still bear the old name. The project keeps only a digest of it,
 * since speakers are often renamed to hide who they are.
 */
import { createHash } from 'node:crypto'
import type { Project } from './project.ts'

export interface NameHistory {
  /** False for a speaker from before former names were recorded, who may have had any. */
  isComplete: boolean
  wasRenamed: boolean
  had(name: string): boolean
}

/** Stands in the list for the names that were not recorded. */
const UNRECORDED = '?'

const digestOf = (uid: string, name: string): string =>
  createHash('sha256').update(`${uid} ${name}`).digest('hex').slice(0, 8)

function digestsOf(project: Project, speakerId: number): { uid: string; digests: string[] } {
  const [{ uid, names }] = project
    .sql<{ uid: string; names: string | null }>('SELECT uid, former_names AS names FROM speakers WHERE id = ?')
    .all(speakerId)
  return { uid, digests: names === null ? [UNRECORDED] : (JSON.parse(names) as string[]) }
}

export function noteFormerName(project: Project, speakerId: number, name: string): void {
  const { uid, digests } = digestsOf(project, speakerId)
  const names = JSON.stringify([...new Set([...digests, digestOf(uid, name)])])
  project.sql('UPDATE speakers SET former_names = ? WHERE id = ?').run(names, speakerId)
}

export function nameHistoryOf(project: Project, speakerId: number): NameHistory {
  const { uid, digests } = digestsOf(project, speakerId)
  return {
    isComplete: !digests.includes(UNRECORDED),
    wasRenamed: digests.some((digest) => digest !== UNRECORDED),
    had: (name) => digests.includes(digestOf(uid, name)),
  }
}
