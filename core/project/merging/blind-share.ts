/** Makes a copy of a project blind. It names what stays, so that whatever a later format adds is left out by default. */
import { hasPitchAccent } from '../../methods/annotation/as-points.ts'
import { baseNameOf } from '../../methods/annotation/consensus/versions.ts'
import { settingsOf, type EditableTier } from '../../methods/annotation/edits/change.ts'
import { fillGaps } from '../../methods/annotation/fill-gaps.ts'
import { deltaBetween } from '../../methods/annotation/merging/delta.ts'
import { isLabelled, ITEMS, NO_WORK, sameRows } from '../../methods/annotation/merging/work.ts'
import { originOf } from '../../methods/annotation/origin.ts'
import { TRANSCRIPT, type Item, type TierRole } from '../../methods/annotation/tier.ts'
import { alignmentRecordOf } from '../alignments.ts'
import { traceTiers } from '../history/tier-history.ts'
import type { Project } from '../project.ts'
import { listRecordings, type Recording } from '../recordings.ts'
import { setTierIdentity } from '../tier-identities.ts'
import { checksumOfItems, deleteItems, deleteTier, insertItems, writeTier } from '../tiers.ts'
import { newUid } from '../uid.ts'
import type { Alias } from './login-name.ts'
import { RecordingWork } from './recording-work.ts'
import { readProgress } from './merge-state.ts'
import { storeRevisions } from './stored-revisions.ts'

export interface Blinding {
  labeller?: string
  /** Names or roles of tiers to hand out as they are now, and of tiers to hand out empty. */
  keep: string[]
  hide: string[]
}

/** The aligner's phrases are not among them, since they hold accents. */
const ALIGNED_ROLES: (TierRole | null)[] = ['phone', 'mora', 'syllable', 'word']
/** The tiers that say what was said, on which labelling builds. */
const TEXT_ROLES: (TierRole | null)[] = [...ALIGNED_ROLES, 'phrase', 'turn']

const KEPT_TABLES = [
  ...['corpora', 'speakers', 'phone_sets', 'recordings', 'envelopes', 'tiers', 'tier_identities', 'items', 'tracks'],
  ...['settings', 'vocabularies', 'registers', 'speaker_attributes', 'recording_attributes', 'absent_speech'],
  ...['voice_prints', 'sqlite_sequence'],
]
const KEPT_SETTINGS = `name IN ('uid', 'score', 'classifier', 'classifierDigest', 'alignment')
  OR name LIKE 'audio %' OR name LIKE 'dictionary %'`

type Head = Pick<EditableTier, 'name' | 'role' | 'apart' | 'owner' | 'computedFrom'>

export const isNamedIn = (names: string[], { name, role }: Head): boolean =>
  names.some((it) => it === role || it.normalize() === name.normalize())

/** Whether a blind share has the tier's imported labels unless it is told otherwise. */
export const isImportedText = ({ name, role, apart, owner, computedFrom }: Head): boolean =>
  !apart && owner === null && computedFrom === null && [...TEXT_ROLES, TRANSCRIPT].includes(role ?? name)

/** Whether a blind share of an aligned recording has the tier as it is now, where none of it was imported. */
export const isAlignedText = ({ name, role, apart, computedFrom }: Head): boolean =>
  !apart && computedFrom === null && [...ALIGNED_ROLES, TRANSCRIPT].includes(role ?? name)

/** Whether a blind share that lacks the tier's labels has it empty. */
export const isToLabel = ({ role, vocabulary }: Pick<EditableTier, 'role' | 'vocabulary'>): boolean =>
  vocabulary !== null || (role !== null && !TEXT_ROLES.includes(role))

/** By name. Such a tier is somebody's labelling, even if it passes for words or phones. */
export function tiersWithAccents(project: Project): Set<string> {
  const starred = project.sql<{ name: string; text: string }>(
    "SELECT DISTINCT name, text FROM tiers t JOIN items ON tier_id = t.id WHERE instr(text, '*')",
  )
  return new Set(starred.all().flatMap(({ name, text }) => (hasPitchAccent(text) ? name : [])))
}

function blindTiers(copy: Project, recording: Recording, how: Blinding, accented: Set<string>): void {
  const { id, seconds } = recording
  const isAligned = alignmentRecordOf(copy, recording) !== undefined
  const hasFinished = readProgress(copy, id).some(([name, stage]) => name === how.labeller && stage === 'done')
  /** A draft that stood when the labeller marked the recording done is theirs. */
  const approved = (item: Item): Item =>
    hasFinished && item.draft ? { start: item.start, end: item.end, text: item.text, by: how.labeller } : item
  /** What the labeller gets of a tier that is not the program's. Nothing if they are not to have it. */
  function handedItems(tier: EditableTier, imported: () => Item[]): Item[] | undefined {
    const part = (source: Item[], isHanded: (item: Item) => boolean): Item[] | undefined => {
      const items = source.filter(isHanded)
      if (!items.some(isLabelled)) return undefined
      return items.length === source.length ? items : fillGaps({ ...tier, items }, seconds).items
    }
    if (isNamedIn(how.hide, tier)) return undefined
    if (isNamedIn(how.keep, tier)) return tier.items
    if (!accented.has(tier.name)) {
      const fromFile = isImportedText(tier) && part(imported(), (item) => originOf(item) === 'imported')
      if (fromFile) return fromFile
      if (isAligned && isAlignedText(tier)) return tier.items
    }
    return tier.owner === how.labeller ? part(tier.items.map(approved), ({ by }) => by === how.labeller) : undefined
  }
  const traces = traceTiers(copy, id).flatMap(({ current, taken, original }) =>
    current ? { tier: current, imported: () => taken.at(0)?.items ?? original ?? current.items } : [],
  )
  const stored = traces.filter(({ tier }) => tier.computedFrom === null)
  const handed = new Map(stored.map(({ tier, imported }) => [tier, handedItems(tier, imported)]))
  // The program's syllables would give away corrections to the words and phones.
  const isTextAsItIs = [...handed].every(
    ([{ role, items }, given]) => !ALIGNED_ROLES.includes(role) || (given && sameRows(ITEMS, items, given)),
  )
  for (const { tier } of traces.filter((it) => it.tier.computedFrom !== null))
    if (tier.apart || !isTextAsItIs || isNamedIn(how.hide, tier)) deleteTier(copy, tier.id)

  const own = [...handed].flatMap(([tier, items]) => (items && tier.apart && tier.owner === how.labeller ? tier : []))
  for (const [tier, items] of handed) {
    if (items) {
      if (items !== tier.items) deleteItems(copy, tier.id, -Infinity, Infinity)
      if (items !== tier.items) insertItems(copy, tier.id, items)
      continue
    }
    deleteTier(copy, tier.id)
    if (tier.apart || !(isNamedIn(how.hide, tier) || isToLabel(tier))) continue
    // The labeller's own version takes its place, or else an empty tier.
    const version = own.find((it) => baseNameOf(it) === tier.name && it.type === tier.type)
    const settings = settingsOf({ ...tier, owner: how.labeller ?? null })
    const tierId = writeTier(copy, id, version?.id ?? null, settings)
    if (version) continue
    const blank = fillGaps({ ...tier, items: [] }, seconds).items
    insertItems(copy, tierId, blank)
    setTierIdentity(copy, tierId, { handedOut: checksumOfItems(blank) })
  }
}

/** For use in a transaction. */
export function makeBlind(copy: Project, how: Blinding, alias: Alias): void {
  const recordings = listRecordings(copy)
  const accented = tiersWithAccents(copy)
  for (const recording of recordings) blindTiers(copy, recording, how, accented)
  const tables = copy.sql<string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all()
  for (const statement of [
    ...tables.filter((table) => !KEPT_TABLES.includes(table)).map((table) => `DELETE FROM "${table}"`),
    `DELETE FROM settings WHERE NOT (${KEPT_SETTINGS})`,
    'DELETE FROM tier_identities WHERE tier_id NOT IN (SELECT id FROM tiers)',
    "DELETE FROM sqlite_sequence WHERE name = 'history'",
    "UPDATE recordings SET status = 'todo', note = '', corrections_checksum = 0, differences = '[]', progress = '[]'",
  ])
    copy.sql(statement).run()
  const time = new Date().toISOString()
  for (const { id } of recordings) {
    const delta = deltaBetween(NO_WORK, new RecordingWork(copy, id, alias).work) ?? {}
    storeRevisions(copy, id, [{ uid: newUid(), parents: [], labeller: null, time, isBlind: true, delta }])
  }
}
