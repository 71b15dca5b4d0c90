/** Which recordings a model set can be trained or scored on, judged without reading their labels. */
import { derivationSources } from '../../methods/annotation/derived-tiers.ts'
import type { UnitKind } from '../../methods/hsmm/units.ts'
import type { RecordingState } from '../../project/analysis-state.ts'

export function hasLabelsFor(unit: UnitKind, { tiers }: RecordingState): boolean {
  const tier = unit === 'prosodic' ? derivationSources(tiers).tones : tiers.find(({ role }) => role === 'phone')
  return (tier?.labelled ?? 0) > 0
}

export function hasDraftTones({ tiers }: RecordingState): boolean {
  return (derivationSources(tiers).tones?.drafts ?? 0) > 0
}

export function usableRecordings(states: RecordingState[], unit: UnitKind): RecordingState[] {
  return states.filter((state) => state.track && hasLabelsFor(unit, state))
}
