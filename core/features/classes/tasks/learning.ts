import type { LearningSettings, LearntInventory, TrainingStep, Unit } from '../../../methods/classes/inventory.ts'
import { learnInventory } from '../../../methods/classes/learn-inventory.ts'
import { stabilityLabels } from '../../../methods/classes/stability.ts'

interface Learning {
  units: Unit[]
  settings: LearningSettings
}

export function learnClasses({ units, settings }: Learning, report: (step: TrainingStep) => void): LearntInventory {
  return learnInventory(units, settings, (step) => report(step))
}

export function labelForStability({
  units,
  settings,
  classCounts,
}: Learning & { classCounts: number[] }): Int32Array[] {
  return stabilityLabels(units, settings, classCounts)
}
