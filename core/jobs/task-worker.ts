import type { MessagePort } from 'node:worker_threads'
import { outcomeOf, type Outcome } from '../errors.ts'
import type { TaskName } from './tasks/index.ts'
import { PITCH_TASKS } from './tasks/pitch-tasks.ts'

export interface TaskRequest {
  name: TaskName
  input: unknown
  progressPort?: MessagePort
}

/** Tracking collects garbage often, and every loaded module makes that slower, so the other tasks wait until one is wanted. */
async function taskCalled(name: TaskName): Promise<unknown> {
  const tasks: Partial<Record<TaskName, unknown>> =
    name in PITCH_TASKS ? PITCH_TASKS : (await import('./tasks/index.ts')).TASKS
  return tasks[name]
}

export default async function runTask({ name, input, progressPort }: TaskRequest): Promise<Outcome<unknown>> {
  const task = (await taskCalled(name)) as (input: unknown, report: (progress: unknown) => void) => unknown
  return outcomeOf(() => task(input, (progress) => progressPort?.postMessage(progress)))
}
