/** The turns of a dialogue's sides, which follow from their labels and are never stored. */
import { labelledTime, union, type Span } from '../../methods/turns/time-sets.ts'
import { SPEECH_ROLES, turnsOf, type OtherSpeech, type Turns } from '../../methods/turns/turns.ts'
import type { Project } from '../project.ts'
import { getRecording, type Recording } from '../recordings.ts'
import { tierHeadsOf, withPlainItems, type TierHead } from '../tiers.ts'
import { sidesOf } from './sides.ts'

/** SQL that gives, for the recording `r`, a text that changes whenever its turns might. It is empty for a plain one. */
export const TURNS_VERSION = `iif(r.dialogue IS NULL, '', '.' || (
  SELECT coalesce(sum((checksum + 1) * CASE WHEN o.id = r.id THEN 1 WHEN o.speaker_id = r.speaker_id THEN 0
    WHEN o.channel = r.channel THEN 3 ELSE 5 END), 0)
  FROM recordings o JOIN tiers ON tiers.recording_id = o.id
  WHERE o.dialogue = r.dialogue AND computed_from IS NULL AND role IN ('${SPEECH_ROLES.join("', '")}')))`

export function tellsTurns({ role, computedFrom }: Pick<TierHead, 'role' | 'computedFrom'>): boolean {
  return role !== null && SPEECH_ROLES.includes(role) && computedFrom === null
}

/** By tier id, so that an edit in an hour's dialogue has only its own tier read again. */
const lastRead = new WeakMap<Project, Map<number, { checksum: number; spans: Span[] }>>()

function labelledTimeOf(project: Project, head: TierHead): Span[] {
  const known = lastRead.get(project) ?? new Map<number, { checksum: number; spans: Span[] }>()
  const last = known.get(head.id)
  const spans = last?.checksum === head.checksum ? last.spans : labelledTime(withPlainItems(project, head).items)
  lastRead.set(project, known.set(head.id, { checksum: head.checksum, spans }))
  return spans
}

/** Where a side has labels of speech. Undefined if it has no tier for those. */
export function speechOf(project: Project, recordingId: number): Span[] | undefined {
  const heads = tierHeadsOf(project, recordingId).filter(tellsTurns)
  return heads.length > 0 ? union(heads.flatMap((head) => labelledTimeOf(project, head))) : undefined
}

const otherSides = (project: Project, recording: Recording): Recording[] =>
  sidesOf(project, recording).filter(({ speakerId }) => speakerId !== recording.speakerId)

/** Undefined for a recording of one speaker. */
export function readTurns(project: Project, recording: Recording): Turns | undefined {
  if (recording.dialogue === null) return undefined
  const present = otherSides(project, recording).map(({ id, channel }): OtherSpeech => {
    return { speech: speechOf(project, id) ?? [], sharesChannel: channel === recording.channel }
  })
  const absent = project
    .sql<string>(
      'SELECT spans FROM absent_speech WHERE recording_id = ? AND side_uid NOT IN (SELECT uid FROM recordings)',
    )
    .pluck()
    .all(recording.id)
    .map((spans): OtherSpeech => ({ speech: JSON.parse(spans) as Span[], sharesChannel: true }))
  return turnsOf(speechOf(project, recording.id), [...present, ...absent], recording.seconds)
}

/** Before recordings are removed: the sides that stay remember where those spoke. */
export function noteAbsentSpeech(project: Project, leavingIds: number[]): void {
  const note = project.sql('INSERT OR REPLACE INTO absent_speech VALUES (?, ?, ?)')
  for (const leaving of leavingIds.map((id) => getRecording(project, id))) {
    for (const { id, channel } of otherSides(project, leaving))
      if (channel === leaving.channel && !leavingIds.includes(id))
        note.run(id, leaving.uid, JSON.stringify(speechOf(project, leaving.id) ?? []))
  }
}
