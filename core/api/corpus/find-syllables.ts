import { fillGaps } from '../../annotation/fill-gaps.ts'
import { syllablesFromPhones } from '../../annotation/syllables/from-phones.ts'
import { syllablesFromSignal } from '../../annotation/syllables/from-signal.ts'
import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import type { Item } from '../../annotation/tier.ts'
import type { Project } from '../../store/project.ts'
import { addTier, readItems, removeComputedTier, tierHeadsOf } from '../../store/tiers.ts'
import { readTrack } from '../../store/tracks.ts'
import { syllableSourceOf, type RecordingState, type SyllableSource } from './analysis-state.ts'

function unitsFrom(
  project: Project,
  recordingId: number,
  source: SyllableSource,
  sets: Map<number, PhoneSet>,
): { syllables: Item[]; moras?: Item[] } {
  const set = source.kind === 'phones' && sets.get(source.phoneSetId)
  if (set) {
    return syllablesFromPhones(
      readItems(project, source.phones.id),
      set,
      source.words && readItems(project, source.words.id),
    )
  }
  const track = readTrack(project, recordingId)
  return { syllables: track ? syllablesFromSignal(track) : [] }
}

/** Makes the recording's syllable and mora tiers again, except where a person's tier has the role. */
export function findSyllables(project: Project, state: RecordingState, sets: Map<number, PhoneSet>): void {
  const { id, seconds } = state.recording
  const source = syllableSourceOf(state)
  if (!source) return
  const { syllables, moras } = unitsFrom(project, id, source, sets)
  project.transaction(() => {
    for (const [role, units] of [['mora', moras] as const, ['syllable', syllables] as const]) {
      const holder = tierHeadsOf(project, id).find((tier) => tier.role === role)
      if (holder?.computedFrom === null) continue
      if (holder) removeComputedTier(project, holder.id)
      if (!units) continue
      const tier = fillGaps({ name: role, type: 'interval', items: units }, seconds)
      addTier(project, id, { ...tier, role, computedFrom: source.inputs })
    }
  })
}
