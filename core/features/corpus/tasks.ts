import { taskFile } from '../../runtime/task.ts'

export const FILE_TASKS = taskFile<typeof import('./tasks/examine-file.ts')>('corpus', 'examine-file')
export const CHANNEL_TASKS = taskFile<typeof import('./tasks/channel-levels.ts')>('corpus', 'channel-levels')
