import { spliced, type LabelChange } from '../../annotation/edits/change.ts'
import { addTiers, removeTier } from '../../annotation/edits/tier-edits.ts'
import { fillGaps } from '../../annotation/fill-gaps.ts'
import { syllablesFromPhones } from '../../annotation/syllables/from-phones.ts'
import { syllablesFromSignal } from '../../annotation/syllables/from-signal.ts'
import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import type { Item, TierRole } from '../../annotation/tier.ts'
import type { Project } from '../../store/project.ts'
import { commitComputed } from '../../store/history.ts'
import type { Recording } from '../../store/recordings.ts'
import { readItems, tierHeadsOf, withItems, writeTier } from '../../store/tiers.ts'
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

function remake(
  project: Project,
  { id, seconds }: Recording,
  role: TierRole,
  units: Item[] | undefined,
  computedFrom: string,
): LabelChange[] {
  const heads = tierHeadsOf(project, id)
  const holder = heads.find((tier) => tier.role === role)
  if (holder?.computedFrom === null) return []
  if (!units) return holder ? removeTier(withItems(project, holder)) : []
  const { items } = fillGaps({ name: role, type: 'interval', items: units }, seconds)
  if (!holder) return addTiers(heads, [{ name: role, type: 'interval', role, computedFrom, items }], seconds)
  writeTier(project, id, holder.id, { ...holder, computedFrom })
  const tier = withItems(project, holder)
  return spliced(tier, 0, tier.items.length, items)
}

/** Makes the recording's syllable and mora tiers again, except where a person's tier has the role. */
export function findSyllables(project: Project, state: RecordingState, sets: Map<number, PhoneSet>): void {
  const { recording } = state
  const source = syllableSourceOf(state)
  if (!source) return
  const { syllables, moras } = unitsFrom(project, recording.id, source, sets)
  project.transaction(() => {
    commitComputed(project, recording.id, remake(project, recording, 'mora', moras, source.inputs), 'Find moras')
    commitComputed(
      project,
      recording.id,
      remake(project, recording, 'syllable', syllables, source.inputs),
      'Find syllables',
    )
  })
}
