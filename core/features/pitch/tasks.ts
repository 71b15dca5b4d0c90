import { taskFile } from '../../runtime/task.ts'

export const CLASSIFIER_TASKS = taskFile<typeof import('./tasks/classifier.ts')>('pitch', 'classifier')
export const PITCH_FILE_TASKS = taskFile<typeof import('./tasks/pitch-files.ts')>('pitch', 'pitch-files')
export const TRACKING_TASKS = taskFile<typeof import('./tasks/tracking.ts')>('pitch', 'tracking')
export const VOICE_TASKS = taskFile<typeof import('./tasks/voices.ts')>('pitch', 'voices')
