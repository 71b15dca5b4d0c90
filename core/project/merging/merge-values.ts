/** Merges another copy's attributes, and what has been chosen there for speakers. */
import { mergeValues, NO_VALUE, sameValue, type ValueHistory } from '../../methods/annotation/merging/value-history.ts'
import { storedAttribute, type StoredAttribute } from '../attributes.ts'
import { nameHistoryOf, noteFormerName } from '../former-names.ts'
import { log, type Authorship } from '../history/history.ts'
import { applySpeakerChange, speakerStates, type SpeakerChange } from '../history/speaker-edits.ts'
import type { Project } from '../project.ts'
import { getRecording } from '../recordings.ts'
import { ensureSpeaker } from '../speakers.ts'
import type { Alias } from './login-name.ts'
import { holderOf, keyOf, readValueHistories, speakerUids, type Holder, type ValueChange } from './value-histories.ts'

export interface Copy {
  project: Project
  alias: Alias
}

/** Ours by theirs. Speakers who were added to each copy by itself are known by name. */
function matchSpeakers(ours: Project, theirs: Project): Map<number, number> {
  const rowsOf = (project: Project): { id: number; uid: string; name: string }[] =>
    project.sql<{ id: number; uid: string; name: string }>('SELECT id, uid, name FROM speakers').all()
  const [own, others] = [rowsOf(ours), rowsOf(theirs)]
  const unmatched = own.filter(({ uid }) => !others.some((other) => other.uid === uid))
  return new Map(
    others.flatMap(({ id, uid, name }) => {
      const match = own.find((it) => it.uid === uid) ?? unmatched.find((it) => it.name === name)
      return match ? [[id, match.id]] : []
    }),
  )
}

/** A pack of an earlier release has no history of a speaker's name, but it has digests of the former ones. */
function withoutFormerNames(history: ValueHistory, project: Project, speakerId: number): ValueHistory {
  const names = nameHistoryOf(project, speakerId)
  const former = history.versions.filter(({ time, value }) => time === '' && names.had(String(value)))
  if (former.length === history.versions.length) return history
  return mergeValues(history, { versions: [], replaced: former.map(({ id }) => id) })
}

/** @param recordings ours by theirs */
export function mergedValues(ours: Copy, theirs: Copy, recordings: Map<number, number>): ValueChange[] {
  const own = readValueHistories(ours.project, ours.alias)
  const speakers = matchSpeakers(ours.project, theirs.project)
  const [ownUids, theirUids] = [ours, theirs].map(({ project }) => speakerUids(project))
  const uids = new Map<unknown, unknown>([...speakers].map(([from, to]) => [theirUids.get(from), ownUids.get(to)]))
  return [...readValueHistories(theirs.project, theirs.alias).values()].flatMap(({ holder: from, field, history }) => {
    const id = 'speakerId' in from ? speakers.get(from.speakerId) : recordings.get(from.recordingId)
    if (id === undefined) return []
    const holder: Holder = 'speakerId' in from ? { speakerId: id } : { recordingId: id }
    const before = own.get(keyOf(holder, field))?.history ?? NO_VALUE
    const versions = history.versions.map((it) =>
      field === 'speaker' ? { ...it, value: uids.get(it.value) ?? it.value } : it,
    )
    // That another import named the speaker otherwise is no edit.
    if (field === 'speaker' && history.replaced.length === 0) return []
    let after = mergeValues(before, { ...history, versions })
    if (field === 'name' && 'speakerId' in from)
      after = withoutFormerNames(withoutFormerNames(after, ours.project, id), theirs.project, from.speakerId)
    // Each side may have gone from the other's value to its own, where a pack lacks the history.
    if (after.versions.length === 0) return []
    return sameValue(before, after) ? [] : { kind: 'value' as const, ...holder, field, before, after }
  })
}

export const changesValue = ({ before, after }: ValueChange): boolean =>
  !sameValue(before.versions.at(0)?.value, after.versions[0].value)

/** Makes the change that brings the version in force. */
function bring(
  project: Project,
  change: ValueChange,
  nameOfSpeaker: (uid: string) => string | undefined,
): SpeakerChange[] {
  const { field, after } = change
  const { value } = after.versions[0]
  const holder = holderOf(change)
  const id = 'speakerId' in holder ? holder.speakerId : holder.recordingId
  let made: SpeakerChange | undefined
  if (field === 'speaker') {
    const known = project.sql<number>('SELECT id FROM speakers WHERE uid = ?').pluck().get(value)
    const name = nameOfSpeaker(String(value))
    const to = known ?? (name === undefined ? undefined : ensureSpeaker(project, name, String(value)))
    if (to !== undefined)
      made = { kind: 'assignment', recordingId: id, before: getRecording(project, id).speakerId, after: to }
  } else if (field === 'name' || field === 'range' || field === 'register') {
    const before = speakerStates(project).get(id)
    if (before && field === 'name') noteFormerName(project, id, before.name)
    const state = speakerStates(project).get(id)
    if (before && state) made = { kind: 'speaker', speakerId: id, before, after: { ...state, [field]: value } }
  } else {
    const name = field.slice('attribute '.length)
    const before = storedAttribute(project, 'speakerId' in holder ? 'speaker' : 'recording', id, name)
    made = { kind: 'attribute', ...holder, name, before, after: value as StoredAttribute | null }
  }
  if (made) applySpeakerChange(project, made)
  return made ? [made] : []
}

/** One step of undo. For use in a transaction. @param source knows the speakers that `project` lacks */
export function commitValues(project: Project, changes: ValueChange[], by: Authorship, source = project): void {
  if (changes.length === 0) return
  const nameOf = (uid: string): string | undefined =>
    source.sql<string>('SELECT name FROM speakers WHERE uid = ?').pluck().get(uid)
  // A speaker's name is free once their recordings have gone to another.
  const ordered = changes.toSorted((a, b) => Number(b.field === 'speaker') - Number(a.field === 'speaker'))
  const made = ordered.filter(changesValue).flatMap((change) => bring(project, change, nameOf))
  log(project, 'speakers', { ...by, kind: 'edit', origin: 'person' }, [...made, ...changes])
}
