import { randomUUID } from 'node:crypto'
import { msg } from '../output/message.ts'
import type { Project } from '../project/project.ts'
import { remove } from '../project/removal/removals.ts'
import { readResult, type ResultKind } from '../project/results.ts'

/** Deletes the result of that name, or the newest, as one step of undo. */
export function removeResult(
  project: Project,
  kind: ResultKind,
  { name: wanted, labeller }: { name?: string; labeller: string },
): { removed: string; batch: string } {
  const [{ id, name }, batch] = [readResult(project, kind, wanted), randomUUID()]
  const description = msg('Delete the {kind} {name}', { kind: kind.noun, name })
  remove(project, kind.table, [id], { labeller, description, batch })
  return { removed: name, batch }
}
