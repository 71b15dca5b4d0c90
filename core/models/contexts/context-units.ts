import type { ContextUnit, RecordingLabels, UnitKind } from '../units.ts'
import { phoneContextUnits } from './phone-context-units.ts'
import { prosodicContextUnits } from './prosodic-context-units.ts'

/** None where the recording has no labelled phones or, for prosodic units, no X-JToBI tones. */
export function contextUnits(labels: RecordingLabels, kind: UnitKind): ContextUnit[] {
  return kind === 'phone' ? phoneContextUnits(labels) : prosodicContextUnits(labels)
}
