/** Merges another copy's work on one recording. */
import { deltaBetween, type Delta } from '../../methods/annotation/merging/delta.ts'
import { Revisions, type Revision } from '../../methods/annotation/merging/revisions.ts'
import { compareText } from '../../methods/annotation/merging/side.ts'
import type { Work } from '../../methods/annotation/merging/work.ts'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import { log, type Authorship } from '../history/history.ts'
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

/** Each labeller's own last word on the recording, whatever its status has become. */
function progressOf(revisions: Iterable<Revision>): Progress {
  const stages = new Map<string, Stage>()
  for (const { labeller, delta } of [...revisions].sort((a, b) => compareText(a.time, b.time))) {
    if (labeller === null || labeller === PROGRAM) continue
    const { status = stages.get(labeller) ?? 'started' } = delta
    stages.set(labeller, status === 'todo' ? 'started' : status)
  }
  return [...stages]
}

/** They are entered without changes, since the merge's own entry holds what they come to here. */
function copyEntries(ours: RecordingWork, theirs: RecordingWork, edits: Revision[]): void {
  const entriesOf = <Row>({ project, id }: RecordingWork, columns: string): Row[] =>
    project.sql<Row>(`SELECT ${columns} FROM history WHERE recording_id = ? ORDER BY id`).all(id)
  const wanted = new Set(edits.map(({ uid }) => uid))
  for (const { uid } of entriesOf<{ uid: string }>(ours, 'uid')) wanted.delete(uid)
  const insert = ours.project.sql(`
    INSERT INTO history (uid, recording_id, time, labeller, description, message, kind, origin, turn, changes)
    VALUES (:uid, :id, :time, :labeller, :description, :message, :kind, :origin, 0, '[]')`)
  const columns = 'uid, time, labeller, description, message, kind, origin'
  for (const entry of entriesOf<{ uid: string; labeller: string }>(theirs, columns))
    if (wanted.has(entry.uid)) insert.run({ ...entry, id: ours.id, labeller: aliased(theirs.alias, entry.labeller) })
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
      const { changes, newUids } = ours.changesTowards(work)
      log(project, id, { ...by, kind: 'edit', origin: 'person' }, ours.apply({ changes: [merge, ...changes], newUids }))
    },
  }
}
