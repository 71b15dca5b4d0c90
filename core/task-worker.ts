import { outcomeOf, type Outcome } from './errors.ts'
import type { TaskRequest } from './runtime/task.ts'

type Task = (input: unknown, report: (progress: unknown) => void) => unknown

export default async function runTask({
  feature,
  file,
  name,
  input,
  progressPort,
}: TaskRequest): Promise<Outcome<unknown>> {
  const tasks = (await import(`./features/${feature}/tasks/${file}.ts`)) as Record<string, Task>
  return outcomeOf(() => tasks[name](input, (progress) => progressPort?.postMessage(progress)))
}
