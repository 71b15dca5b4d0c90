/** Merges another copy's work on one recording. */
import { deltaBetween, type Delta } from '../../methods/annotation/merging/delta.ts'
import { Revisions, type Revision } from '../../methods/annotation/merging/revisions.ts'
import { compareText } from '../../methods/annotation/merging/side.ts'
import { isLabelled, isLearntDraft, type Work } from '../../methods/annotation/merging/work.ts'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import { log, type Authorship } from '../history/history.ts'
import type { Project } from '../project.ts'
import { aliased } from './login-name.ts'
import { readProgress, type MergeChange, type Progress, type Stage } from './merge-state.ts'
import { addRevisions } from './own-revisions.ts'
import type { RecordingWork } from './recording-work.ts'
import { storeRevisions } from './stored-revisions.ts'

export interface RecordingMerge {
  /** The other copy's edits that this one lacks. */
  edits: Revision[]
  /** The work afterwards, and how it differs from the present. */
  work: Work
  delta: Delta
  /** For use in a transaction. */
  commit(by: Required<Authorship>): void
}

/** One press of a button drafts every recording, and begins none. */
function isDrafting({ tiers = {}, ...rest }: Delta): boolean {
  const labels = Object.values(tiers).flatMap(
    (tier) => tier?.items?.flatMap(({ after }) => after.filter(isLabelled)) ?? [],
  )
  return labels.length > 0 && labels.every(isLearntDraft) && rest.status === undefined
}

/** Each labeller's own last word on the recording, whatever its status has become. */
function progressOf(revisions: Iterable<Revision>): Progress {
  const stages = new Map<string, Stage>()
  for (const { labeller, delta } of [...revisions].sort((a, b) => compareText(a.time, b.time))) {
    if (labeller === null || labeller === PROGRAM || isDrafting(delta)) continue
    const { status = stages.get(labeller) ?? 'started' } = delta
    stages.set(labeller, status === 'todo' ? 'started' : status)
  }
  return [...stages]
}

/** They are entered without changes, since the merge's own entry holds what they come to here. */
function copyEntries(ours: RecordingWork, theirs: RecordingWork, edits: Revision[]): void {
  const wanted = new Set(edits.map(({ uid }) => uid))
  const known = ours.project.sql<string>('SELECT uid FROM history WHERE recording_id = ?')
  for (const uid of known.pluck().all(ours.id)) wanted.delete(uid)
  const columns = 'uid, labeller, time, description, message, kind, origin'
  const entries = theirs.project.sql<string[]>(`SELECT ${columns} FROM history WHERE recording_id = ? ORDER BY id`)
  const insert = ours.project.sql(
    `INSERT INTO history (recording_id, ${columns}, turn, changes) VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0, '[]')`,
  )
  for (const [uid, labeller, ...rest] of entries.raw().all(theirs.id))
    if (wanted.has(uid)) insert.run(ours.id, uid, aliased(theirs.alias, labeller), ...rest)
}

/** The same for two copies of a recording that neither has touched since they parted, which spares reading them. */
export function stampOf(project: Project, recordingId: number): unknown {
  const stamp = project.sql(`
    SELECT coalesce((SELECT uid FROM history WHERE recording_id = :id ORDER BY id DESC LIMIT 1),
      (SELECT json_group_array(json_array(name, checksum) ORDER BY id) FROM tiers
       WHERE recording_id = :id AND computed_from IS NULL))`)
  return stamp.pluck().get({ id: recordingId })
}

/** @returns nothing if the other copy has nothing new */
export function mergeRecording(ours: RecordingWork, theirs: RecordingWork): RecordingMerge | undefined {
  const revisions = new Revisions()
  const [ownHeads, theirHeads] = [ours, theirs].map((recording) => addRevisions(revisions, recording))
  const [known, all] = [ownHeads, [...ownHeads, ...theirHeads]].map((heads) => revisions.ancestry(heads))
  if (all.size === known.size) return undefined
  const heads = revisions.headsOf(all)
  const work = revisions.workAt(heads)
  const edits = [...all.difference(known)].filter(({ labeller }) => labeller !== null)
  const delta = deltaBetween(ours.work, work)
  if (!delta && edits.length === 0) return undefined
  return {
    ...{ edits, work, delta: delta ?? {} },
    commit(by) {
      const { project, id } = ours
      const merge: MergeChange = {
        kind: 'merge',
        before: { heads: ownHeads, progress: readProgress(project, id) },
        after: { heads, progress: progressOf(all) },
      }
      storeRevisions(project, id, all)
      copyEntries(ours, theirs, edits)
      const { changes, newUids } = ours.changesTowards(work, by.labeller === ours.alias.name)
      log(project, id, { ...by, kind: 'edit', origin: 'person' }, ours.apply({ changes: [merge, ...changes], newUids }))
    },
  }
}
