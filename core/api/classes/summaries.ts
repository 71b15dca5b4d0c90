import type { TrainingStep } from '../../classes/inventory.ts'
import { readInventories, type Inventory } from '../../store/inventories.ts'
import type { Project } from '../../store/project.ts'
import { analysisOf, recordingStates } from '../corpus/analysis-state.ts'
import { unitsDigest } from './collect-units.ts'

/** The last training step, and how it came about. */
export interface InventorySummary
  extends TrainingStep, Pick<Inventory, 'name' | 'created' | 'programVersion' | 'settings' | 'stoppedBy' | 'counts'> {
  /** The corpus has changed since this was learnt. */
  stale: boolean
}

export function summariser(project: Project): (inventory: Inventory) => InventorySummary {
  const states = recordingStates(project)
  const current = states.some((state) => analysisOf(state) === 'outdated') ? undefined : unitsDigest(states)
  return ({ name, created, programVersion, settings, stoppedBy, counts, history, inputs }) => ({
    name,
    ...history[history.length - 1],
    ...{ stoppedBy, counts, settings, created, programVersion },
    stale: inputs !== current,
  })
}

export function inventorySummaries(project: Project): InventorySummary[] {
  return readInventories(project).map(summariser(project))
}
