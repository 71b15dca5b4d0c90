import { framesOfLength } from '../pitch/track.ts'
import { contextUnits } from './contexts/context-units.ts'
import { quinphoneUnits } from './contexts/phone-context-units.ts'
import { f0Trajectory, voicingOf } from './generation/f0-trajectory.ts'
import { stateSequence } from './generation/state-sequence.ts'
import type { ModelSet } from './model-set.ts'
import type { Contour, GenerationMode } from './training.ts'
import type { RecordingLabels } from './units.ts'

export interface GenerationOptions {
  /** The register to speak in. The default is the model's own. */
  speakerMeanLogF0?: number
  generation?: GenerationMode
}

/** F0 from a recording's labels alone. Undefined where they lack the tiers that the model's units need. */
export function generateContour(
  model: ModelSet,
  labels: RecordingLabels,
  { speakerMeanLogF0 = model.meanLogF0, generation = 'continuous' }: GenerationOptions = {},
): Contour | undefined {
  const units = contextUnits(labels, model.unit, model.tier)
  if (units.length === 0) return undefined
  const frames = framesOfLength(labels.seconds)
  const { phoneVoicing } = model
  const phones = phoneVoicing ? quinphoneUnits(labels) : []
  const voiced =
    phoneVoicing && phones.length > 0 ? voicingOf(phoneVoicing, stateSequence(phoneVoicing, phones, frames)) : undefined
  const shift = speakerMeanLogF0 - model.meanLogF0
  return f0Trajectory(model, stateSequence(model, units, frames), generation, shift, undefined, voiced)
}
