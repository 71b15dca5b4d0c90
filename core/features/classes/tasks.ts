import { taskFile } from '../../runtime/task.ts'

export const LEARNING_TASKS = taskFile<typeof import('./tasks/learning.ts')>('classes', 'learning')
