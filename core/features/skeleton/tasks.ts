import { taskFile } from '../../runtime/task.ts'

export const FITTING_TASKS = taskFile<typeof import('./tasks/fitting.ts')>('skeleton', 'fitting')
