import { CLASS_TASKS } from '../../features/classes/tasks/learning.ts'
import { CLASSIFIER_TASKS } from '../../features/pitch/tasks/classifier.ts'
import { examineFile } from '../../features/corpus/tasks/examine-file.ts'
import { MODEL_TASKS } from '../../features/models/tasks/training.ts'
import { PITCH_FILE_TASKS } from '../../features/pitch/tasks/pitch-files.ts'
import { PITCH_TASKS } from '../../features/pitch/tasks/tracking.ts'
import { matchLabels, replaceLabels } from '../../features/labels/tasks/patterns.ts'
import { skeletonise } from '../../features/skeleton/tasks/fitting.ts'
import { SOUND_TASKS } from '../../features/voice/tasks/sounds.ts'
import { VOICE_TASKS } from '../../features/voice/tasks/speech.ts'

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
