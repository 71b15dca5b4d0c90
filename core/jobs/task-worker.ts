import type { MessagePort } from 'node:worker_threads'
import { outcomeOf, type Outcome } from '../errors.ts'
import { TASKS, type TaskName } from './tasks/index.ts'

export interface TaskRequest {
  name: TaskName
  input: unknown
  progressPort?: MessagePort
}

export default function runTask({ name, input, progressPort }: TaskRequest): Promise<Outcome<unknown>> {
  const task = TASKS[name] as (input: unknown, report: (progress: unknown) => void) => unknown
  return outcomeOf(() => task(input, (progress) => progressPort?.postMessage(progress)))
}
