import { taskFile } from '../../runtime/task.ts'

export const FILE_TASKS = taskFile<typeof import('./tasks/examine-file.ts')>('corpus', 'examine-file')
