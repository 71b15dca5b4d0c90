import type { TrainingStep, Unit } from '../../classes/inventory.ts'
import { learnInventory } from '../../classes/learn-inventory.ts'
import { CLASSIFIER_TASKS } from './classifier-tasks.ts'
import { examineFile } from './examine-file.ts'
import { PITCH_TASKS } from './pitch-tasks.ts'
import { searchLabels } from './search-labels.ts'

function learnClasses(
  input: { units: Unit[]; settings: Parameters<typeof learnInventory>[1] },
  report: (step: TrainingStep) => void,
): ReturnType<typeof learnInventory> {
  return learnInventory(input.units, input.settings, (step) => report(step))
}

/**
 * What a worker thread can be asked to do. A task takes plain data and, optionally, a function to report progress.
 * It may be stopped at any instruction, so it never touches the project.
 */
export const TASKS = { examineFile, ...PITCH_TASKS, ...CLASSIFIER_TASKS, learnClasses, searchLabels }

export type TaskName = keyof typeof TASKS
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>
export type TaskReporter<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1]
