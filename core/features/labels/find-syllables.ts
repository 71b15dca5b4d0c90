import { narrowly, settingsOf, type LabelChange } from '../../methods/annotation/edits/change.ts'
import { addTiers, freeTierName, removeTier } from '../../methods/annotation/edits/tier-edits.ts'
import { fillGaps } from '../../methods/annotation/fill-gaps.ts'
import { syllablesFromPhones } from '../../methods/annotation/syllables/from-phones.ts'
import { syllablesFromSignal } from '../../methods/annotation/syllables/from-signal.ts'
import type { PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { msg } from '../../output/message.ts'
import {
  needsSyllables,
  syllableSourceOf,
  syllableTierOf,
  type RecordingState,
  type SyllableSource,
} from '../../project/analysis-state.ts'
import type { Change } from '../../project/history/apply-changes.ts'
import { commitComputed, extendLastEdit } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets, type Recording } from '../../project/recordings.ts'
import { headsInUse, readItems, tierHeadsOf, withItems, writeTier, type TierHead } from '../../project/tiers.ts'
import { readTrack } from '../../project/tracks.ts'

/** Beyond this, making the syllables again would hold up each edit, so that is left to the analysis. */
const MOST_PHONES_FOLLOWED = 3000

export const PLACES_ABOVE_PHONES = { syllable: 2, mora: 1 }
type UnitRole = keyof typeof PLACES_ABOVE_PHONES

/** The place that the aligner has left free above its phones. Imported tiers keep their numbers, and so come first. */
function reservedPosition(heads: TierHead[], role: UnitRole): number | undefined {
  const phones = heads.find((tier) => tier.role === 'phone' && tier.drafts > 0)
  const position = (phones?.position ?? -1) - PLACES_ABOVE_PHONES[role]
  return position >= 0 && !heads.some((tier) => tier.position === position) ? position : undefined
}

function unitsFrom(
  project: Project,
  recordingId: number,
  source: SyllableSource,
  sets: Map<number, PhoneSet>,
): { syllables: Item[]; moras?: Item[] } {
  const set = source.kind === 'phones' && sets.get(source.phoneSetId)
  const words = source.words && readItems(project, source.words.id)
  if (set) return syllablesFromPhones(readItems(project, source.phones.id), set, words)
  const track = readTrack(project, recordingId)
  return { syllables: track ? syllablesFromSignal(track, words) : [] }
}

function remake(
  project: Project,
  { id, seconds }: Recording,
  role: UnitRole,
  units: Item[] | undefined,
  computedFrom: string,
): LabelChange[] {
  const heads = tierHeadsOf(project, id)
  const holder = headsInUse(project, id).find((tier) => tier.role === role)
  if (holder?.computedFrom === null) return []
  if (!units) return holder ? removeTier(withItems(project, holder)) : []
  const { items } = fillGaps({ name: role, type: 'interval', items: units }, seconds)
  if (!holder) {
    const position = reservedPosition(heads, role)
    const tier = { name: freeTierName(heads, role), type: 'interval', role, computedFrom, items } as const
    return addTiers(heads, [tier], seconds).map((it) =>
      it.kind === 'tier' && it.after && position !== undefined ? { ...it, after: { ...it.after, position } } : it,
    )
  }
  const changes = narrowly(withItems(project, holder), items)
  const [before, after] = [holder, { ...holder, computedFrom }].map(settingsOf)
  if (changes.length > 0) return [{ kind: 'tier', tierId: holder.id, before, after }, ...changes]
  // That the tier still holds is not worth an entry in the history.
  writeTier(project, id, holder.id, after)
  return []
}

/** Makes the recording's syllable and mora tiers again, except where a person's tier has the role. */
export function findSyllables(
  project: Project,
  state: Pick<RecordingState, 'recording' | 'tiers' | 'track'>,
  sets: Map<number, PhoneSet>,
): Change[] {
  const { recording } = state
  const source = syllableSourceOf(state)
  if (!source) return []
  const { syllables, moras } = unitsFrom(project, recording.id, source, sets)
  const { id } = recording
  return project.transaction(() => [
    ...commitComputed(project, id, remake(project, recording, 'mora', moras, source.fingerprint), msg('Find moras')),
    ...commitComputed(
      project,
      id,
      remake(project, recording, 'syllable', syllables, source.fingerprint),
      msg('Find syllables'),
    ),
  ])
}

/** Brings the program's syllables and moras into line with the phones, where it has made any. */
export function followPhones(project: Project, recording: Recording): Change[] {
  const state = { recording, tiers: headsInUse(project, recording.id) }
  const source = syllableSourceOf(state)
  if (source?.kind !== 'phones' || source.phones.labelled > MOST_PHONES_FOLLOWED) return []
  return syllableTierOf(state) && needsSyllables(state) ? findSyllables(project, state, storedPhoneSets(project)) : []
}

/** Has the program's syllables and moras follow an edit to phones or words, as a part of that edit. */
export function followLastEdit(project: Project, recording: Recording): Change[] {
  const state = { recording, tiers: headsInUse(project, recording.id) }
  const source = syllableSourceOf(state)
  if (source?.kind !== 'phones' || source.phones.labelled > MOST_PHONES_FOLLOWED || !needsSyllables(state)) return []
  const { syllables, moras } = unitsFrom(project, recording.id, source, storedPhoneSets(project))
  const changes = state.tiers.flatMap((head): LabelChange[] => {
    const units = head.role === 'syllable' ? syllables : head.role === 'mora' ? moras : undefined
    if (!units || head.computedFrom === null) return []
    const { items } = fillGaps({ ...head, items: units }, recording.seconds)
    const [before, after] = [head, { ...head, computedFrom: source.fingerprint }].map(settingsOf)
    return [{ kind: 'tier', tierId: head.id, before, after }, ...narrowly(withItems(project, head), items)]
  })
  return extendLastEdit(project, recording.id, changes)
}
