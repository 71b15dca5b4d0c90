import { taskFile } from '../../runtime/task.ts'

export const PATTERN_TASKS = taskFile<typeof import('./tasks/patterns.ts')>('labels', 'patterns')
export const LEARNING_TASKS = taskFile<typeof import('./tasks/learning.ts')>('labels', 'learning')
