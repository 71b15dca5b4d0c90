/**
 * A task is a function that a file in a feature's `tasks/` folder exports. It runs on a worker thread, and takes plain
 * data and, optionally, a function to report progress. It may be stopped at any instruction, so it never touches the project.
 */
import type { MessagePort } from 'node:worker_threads'

/** Names such a file without loading it: every module in a thread delays its start and slows its garbage collection. */
export interface TaskFile<Exports = unknown> {
  feature: string
  file: string
  /** Never set. It carries the types of the tasks. */
  exports?: Exports
}

export function taskFile<Exports>(feature: string, file: string): TaskFile<Exports> {
  return { feature, file }
}

export type TaskArguments<Task> = Task extends (...given: infer Given) => unknown ? Given : never
export type TaskOutput<Task> = Task extends (...given: never[]) => infer Output ? Awaited<Output> : never

export interface TaskRequest extends TaskFile {
  name: string
  input: unknown
  progressPort?: MessagePort
}
