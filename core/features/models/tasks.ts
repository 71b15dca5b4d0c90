import { taskFile } from '../../runtime/task.ts'

export const TRAINING_TASKS = taskFile<typeof import('./tasks/training.ts')>('models', 'training')
export const SPECTRA_TASKS = taskFile<typeof import('./tasks/spectra.ts')>('models', 'spectra')
