import { taskFile } from '../../runtime/task.ts'

export const ALIGNING_TASKS = taskFile<typeof import('./tasks/aligning.ts')>('align', 'aligning')
