import { taskFile } from '../../runtime/task.ts'

export const SOUND_TASKS = taskFile<typeof import('./tasks/sounds.ts')>('voice', 'sounds')
export const SPEECH_TASKS = taskFile<typeof import('./tasks/speech.ts')>('voice', 'speech')
