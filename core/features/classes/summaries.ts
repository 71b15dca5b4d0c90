import type { TrainingStep } from '../../methods/classes/inventory.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { isResultStale } from '../../project/results.ts'
import { INVENTORY } from './inventory-kind.ts'
import { readInventories, type Inventory } from './queries/inventories.ts'
import { stateHeads } from './queries/inventory-states.ts'

/** The error of the classes as they stand, and how they came about. */
export interface InventorySummary extends TrainingStep, Omit<Inventory, 'id' | 'inputs' | 'dendrogram'> {
  stale: boolean
  /** An edit stands at some step, so learning under this name is refused. */
  edited: boolean
  /** The number of classes at the step of the run that was last chosen. */
  stepClasses: number
  /** What a person has done since a step of the run was last chosen. */
  edits: string[]
  /** What would be undone and redone next. */
  undo: string | null
  redo: string | null
}

export function summariser(project: Project): (inventory: Inventory) => InventorySummary {
  const states = recordingStates(project)
  return (inventory) => {
    const { id, name, created, programVersion, settings, origin, stoppedBy, counts, history, stability } = inventory
    const { done, undone } = stateHeads(project, id)
    const step = done.findLastIndex(({ edited }) => !edited)
    return {
      name,
      ...done[done.length - 1].error,
      ...{ stoppedBy, counts, settings, origin, created, programVersion, history, stability },
      stale: isResultStale(project, INVENTORY, inventory, states),
      edited: done.some(({ edited }) => edited),
      stepClasses: done[step].error.classes,
      edits: done.slice(step + 1).map(({ description }) => description),
      undo: done.length > 1 ? done[done.length - 1].description : null,
      redo: undone.at(0)?.description ?? null,
    }
  }
}

export function inventorySummaries(project: Project): InventorySummary[] {
  return readInventories(project).map(summariser(project))
}
