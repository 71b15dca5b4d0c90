import { maskedStretches } from '../../annotation/masked.ts'
import { meets } from '../../turns/time-sets.ts'
import type { ContextUnit, RecordingLabels, UnitKind } from '../units.ts'
import { phoneContextUnits } from './phone-context-units.ts'
import { prosodicContextUnits } from './prosodic-context-units.ts'

/** None where the recording has no labelled phones or, for prosodic units, no X-JToBI tones. */
export function contextUnits(labels: RecordingLabels, kind: UnitKind): ContextUnit[] {
  const masked = maskedStretches(labels.tiers)
  const isMasked = ({ start, end }: ContextUnit): boolean => masked.some((it) => it.start < end && start < it.end)
  const units = kind === 'phone' ? phoneContextUnits(labels) : prosodicContextUnits(labels)
  const { turns } = labels
  return units.map((unit) => {
    if (turns && meets(unit.kind === 'pause' ? turns.others : turns.overlap, unit))
      return { ...unit, isOverlapped: true }
    return unit.kind === 'speech' && isMasked(unit) ? { ...unit, kind: 'broken' } : unit
  })
}
