/**
 * A recording's revisions: those stored at its last merge, and one for each entry of its history since. Editing stores
 * none, so a plain copy of a project, or one from before merging existed, has them all the same.
 */
import { inverted, withChanges } from '../../methods/annotation/edits/change.ts'
import { deltaBetween, type Delta } from '../../methods/annotation/merging/delta.ts'
import type { Revision, Revisions } from '../../methods/annotation/merging/revisions.ts'
import { withStretches } from '../../methods/annotation/merging/stretches.ts'
import { NO_WORK, PEAKS, type Work } from '../../methods/annotation/merging/work.ts'
import type { Change } from '../history/apply-changes.ts'
import type { State } from '../history/net-changes.ts'
import { derivedUid } from '../uid.ts'
import { aliased, aliasedJson } from './login-name.ts'
import { MERGE_BATCH } from './merge-state.ts'
import type { RecordingWork } from './recording-work.ts'
import { readRevisions } from './stored-revisions.ts'

type Stamp = Pick<Revision, 'uid' | 'labeller' | 'time'>

/** An edit, or the undoing or redoing of a merge, with the heads and the work that it left. */
type Step = { stamp: Stamp } & ({ delta: Delta } | { heads: string[]; work: Work })

function withChange(state: State, change: Change): State {
  switch (change.kind) {
    case 'items':
    case 'tier':
      return { ...state, tiers: withChanges(state.tiers, [change]) }
    case 'corrections': {
      const stretch = { from: change.first, to: change.pastLast - 1, after: change.after }
      return { ...state, corrections: withStretches(state.corrections, ({ frame }) => frame, [stretch]) }
    }
    case 'peaks':
      return { ...state, peaks: withStretches(state.peaks, PEAKS.timeOf, [change]) }
    case 'review':
    case 'differences':
      return { ...state, [change.kind]: change.after }
    default:
      return state
  }
}

/** Without the labellers' names, which may differ between copies. */
function digestOf({ tiers, corrections, peaks, status, note, differences }: Work): string {
  const labels = Object.entries(tiers)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([uid, { settings, items }]) => [
      ...[uid, { ...settings, owner: null }],
      items.map(({ start, end, text, context, draft }) => [start, end, text, context, draft]),
    ])
  return derivedUid(labels, corrections, peaks, status, note, differences.length)
}

/** The log is inverted back to the last merge, or to the recording's first state. */
function stepsSinceMerge(recording: RecordingWork): { heads?: string[]; work: Work; steps: Step[] } {
  const { project, id, alias } = recording
  const entries = project.sql<[uid: string, labeller: string, time: string, changes: string, isMerge: number]>(`
    WITH merge AS (SELECT coalesce(max(id), 0) AS last FROM history
      WHERE recording_id = :id AND +kind = 'edit' AND +batch LIKE '${MERGE_BATCH}%')
    SELECT uid, labeller, time, changes, id = last FROM history, merge
    WHERE recording_id = :id AND id >= last ORDER BY id DESC`)
  let { state, work } = recording
  const steps: Step[] = []
  for (const [uid, labeller, time, json, isMerge] of entries.raw().all({ id })) {
    const changes = JSON.parse(aliasedJson(alias, json)) as Change[]
    const heads = changes.find((change) => change.kind === 'merge')?.after.heads
    if (isMerge && heads) return { heads, work, steps: steps.reverse() }
    state = inverted(changes).reduce(withChange, state)
    const [earlier, stamp] = [recording.workOf(state), { uid, time, labeller: aliased(alias, labeller) }]
    const delta = deltaBetween(earlier, work)
    if (heads) steps.push({ stamp, heads, work })
    else if (delta) steps.push({ stamp, delta })
    work = earlier
  }
  return { work, steps: steps.reverse() }
}

/** Adds a recording's revisions to `revisions`. @returns its heads */
export function addRevisions(revisions: Revisions, recording: RecordingWork): string[] {
  const stored = readRevisions(recording.project, recording.id)
  for (const revision of stored) revisions.add(revision)
  const since = stepsSinceMerge(recording)
  // Before any merge, only a blind share has a revision.
  let heads = since.heads ?? stored.map(({ uid }) => uid)

  function add({ uid, labeller, time }: Stamp, delta: Delta): void {
    revisions.add({ uid, labeller, time, parents: heads, isBlind: false, delta })
    heads = [uid]
  }
  const nobodys = (work: Work): Stamp => ({ uid: derivedUid(heads, digestOf(work)), labeller: null, time: '' })
  function addEdit(stamp: Stamp, delta: Delta): void {
    if (heads.length > 1) {
      const merged = revisions.workAt(heads)
      add(nobodys(merged), deltaBetween(revisions.workAt([heads[0]]), merged) ?? {})
      revisions.remember(heads[0], merged)
    }
    add(stamp, delta)
  }
  /** Whatever the heads do not account for becomes a revision, so that no merge can overwrite it. */
  function reach(work: Work, stamp?: Stamp): void {
    const delta = deltaBetween(heads.length > 0 ? revisions.workAt(heads) : NO_WORK, work)
    if (!delta && heads.length > 0) return
    addEdit(stamp ?? nobodys(work), delta ?? {})
    revisions.remember(heads[0], work)
  }

  reach(since.work)
  for (const step of since.steps) {
    if ('delta' in step) addEdit(step.stamp, step.delta)
    else {
      heads = step.heads
      reach(step.work, step.stamp)
    }
  }
  return heads
}
