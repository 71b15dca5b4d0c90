import type { MessagePort } from 'node:worker_threads'
import { outcomeOf, type Outcome } from './errors.ts'
import type { TaskName } from './runtime/tasks/index.ts'
import { loadTask } from './runtime/tasks/load-task.ts'

export interface TaskRequest {
  name: TaskName
  input: unknown
  progressPort?: MessagePort
}

export default async function runTask({ name, input, progressPort }: TaskRequest): Promise<Outcome<unknown>> {
  const task = (await loadTask(name)) as (input: unknown, report: (progress: unknown) => void) => unknown
  return outcomeOf(() => task(input, (progress) => progressPort?.postMessage(progress)))
}
