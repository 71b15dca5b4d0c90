import { maskedStretches } from '../../annotation/masked.ts'
import { meets } from '../../turns/time-sets.ts'
import type { ContextUnit, RecordingLabels, UnitKind } from '../units.ts'
import { phoneContextUnits } from './phone-context-units.ts'
import { prosodicContextUnits } from './prosodic-context-units.ts'
import { syllableContextUnits, tierContextUnits } from './tier-context-units.ts'

function unitsOf(labels: RecordingLabels, kind: UnitKind, tier?: string): ContextUnit[] {
  if (kind === 'phone') return phoneContextUnits(labels, tier)
  if (kind === 'syllable') return syllableContextUnits(labels, tier)
  return tier === undefined ? prosodicContextUnits(labels) : tierContextUnits(labels, tier)
}

/** None where the recording lacks the phones, syllables or tones. `tier` is that of a `UnitScheme`. */
export function contextUnits(labels: RecordingLabels, kind: UnitKind, tier?: string): ContextUnit[] {
  return screened(labels, unitsOf(labels, kind, tier))
}

/** Marks the units that are masked, or overlap another speaker. */
export function screened(labels: RecordingLabels, units: ContextUnit[]): ContextUnit[] {
  const masked = maskedStretches(labels.tiers)
  const isMasked = ({ start, end }: ContextUnit): boolean => masked.some((it) => it.start < end && start < it.end)
  const { turns } = labels
  return units.map((unit) => {
    if (turns && meets(unit.kind === 'pause' ? turns.others : turns.overlap, unit))
      return { ...unit, isOverlapped: true }
    return unit.kind === 'speech' && isMasked(unit) ? { ...unit, kind: 'broken' } : unit
  })
}
