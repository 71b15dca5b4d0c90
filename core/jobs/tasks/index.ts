import { CLASS_TASKS } from './class-tasks.ts'
import { CLASSIFIER_TASKS } from './classifier-tasks.ts'
import { examineFile } from './examine-file.ts'
import { MODEL_TASKS } from './model-tasks.ts'
import { PITCH_FILE_TASKS } from './pitch-file-tasks.ts'
import { PITCH_TASKS } from './pitch-tasks.ts'
import { matchLabels, replaceLabels } from './search-labels.ts'
import { skeletonise } from './skeletonise.ts'
import { SOUND_TASKS } from './sound-tasks.ts'
import { VOICE_TASKS } from './voice-tasks.ts'

/**
 * What a worker thread can be asked to do. A task takes plain data and, optionally, a function to report progress.
 * It may be stopped at any instruction, so it never touches the project. Threads get it through `loadTask`.
 */
export const TASKS = {
  examineFile,
  ...PITCH_TASKS,
  ...PITCH_FILE_TASKS,
  ...CLASSIFIER_TASKS,
  ...CLASS_TASKS,
  ...MODEL_TASKS,
  ...SOUND_TASKS,
  ...VOICE_TASKS,
  replaceLabels,
  matchLabels,
  skeletonise,
}

export type TaskName = keyof typeof TASKS
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>
export type TaskReporter<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1]
