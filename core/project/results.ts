/** The named results that a project stores, such as inventories. A feature declares each kind in its manifest. */
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Database } from 'better-sqlite3'
import { UserError, userErrorAt } from '../errors.ts'
import { at, type Message } from '../output/message.ts'
import { hasStaleAnalysis, recordingStates, type RecordingState } from './analysis-state.ts'
import type { Project } from './project.ts'
import type { NameSearches } from './removal/names-in-results.ts'
import type { ResultLosses } from './removal/remove-recordings.ts'
import type { RemovedRows } from './removal/removed-rows.ts'
import { isStale } from './staleness.ts'

export interface Result {
  id: number
  name: string
  created: string
  programVersion: string
}

export const RESULT_COLUMNS = 'id, name, created, program_version AS programVersion'

export interface ResultKind<Stored extends Result = Result> {
  table: string
  noun: Message
  /** Said where one is wanted and the project has none. */
  whenNone: Message
  /** Oldest first. */
  list(project: Project): Stored[]
  /** What it was made from, and would be made from now. Absent for a kind that holds all that it needs. */
  inputsOf?(
    result: Stored,
    all: RecordingState[],
    project: Project,
  ): { stored: string; current: string; sources: RecordingState[] }

  /** The tables that hang on its own, each with the condition under which a row belongs to the results `:ids`. */
  parts: Record<string, string>
  /** By table. */
  jsonColumns: Record<string, string[]>
  /** Where its JSON names speakers, corpora and recordings. */
  names: NameSearches
  /** Yields `undefined` wherever other work may have a turn. The file may be of any format that has the table. */
  findDamage(database: Database): Iterable<Message | undefined>

  /** What the removal of the recordings whose ids are in this JSON would mean, for its report. */
  lossesOf(project: Project, ids: string): Partial<ResultLosses>
  /** Takes out what it holds of some recordings, and keeps that in `rows` if an undo is to have it. */
  takeOutRecordings?(project: Project, ids: number[], rows?: RemovedRows): void
  putBackRecordings?(project: Project, rows: RemovedRows): void
}

const reads = new AsyncLocalStorage<Map<ResultKind, Set<number>>>()

/** The results of those names or, without any, all. Whoever reads one is taken to use it: see `noteReads`. */
export function readResults<Stored extends Result>(
  project: Project,
  kind: ResultKind<Stored>,
  names: string[],
): Stored[] {
  const all = kind.list(project)
  if (all.length === 0) throw new UserError(at(project.path, kind.whenNone))
  const named = names.map((name) => {
    const found = all.find((result) => result.name.normalize() === name.normalize())
    if (found) return found
    const values = { kind: kind.noun, name, names: all.map((result) => result.name) }
    throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', values)
  })
  return noted(kind, named.length > 0 ? named : all)
}

/** The result of that name or, without one, the newest. */
export function readResult<Stored extends Result>(project: Project, kind: ResultKind<Stored>, name?: string): Stored {
  return readResults(project, kind, [name ?? kind.list(project).at(-1)?.name ?? ''])[0]
}

function noted<Stored extends Result>(kind: ResultKind<Stored>, results: Stored[]): Stored[] {
  const read = reads.getStore()
  read?.set(kind, new Set([...(read.get(kind) ?? []), ...results.map(({ id }) => id)]))
  return results
}

/** Enters in `read` the id of each result that `work` reads, however deep within it. */
export function noteReads<Output>(read: Map<ResultKind, Set<number>>, work: () => Output): Output {
  return reads.run(read, work)
}

export function isResultStale<Stored extends Result>(
  project: Project,
  kind: ResultKind<Stored>,
  result: Stored,
  all = recordingStates(project),
): boolean {
  const inputs = kind.inputsOf?.(result, all, project)
  return inputs !== undefined && isStale(inputs.stored, inputs.current, inputs.sources.some(hasStaleAnalysis))
}
