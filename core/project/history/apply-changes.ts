import { isDeepStrictEqual } from 'node:util'
import {
  itemKey,
  sameItems,
  settingsOf,
  type ItemsChange,
  type LabelChange,
  type TierChange,
} from '../../methods/annotation/edits/change.ts'
import type { Review } from '../../methods/annotation/review.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { userError } from '../../errors.ts'
import type { Correction, Recorrection } from '../../methods/pitch/corrections.ts'
import { samePeaks } from '../../methods/skeleton/peak-changes.ts'
import { replaceCorrections } from '../corrections.ts'
import { replaceDifferences, writeProgress, type DifferencesChange, type MergeChange } from '../merging/merge-state.ts'
import type { Project } from '../project.ts'
import { getRecording, readReview, setReview } from '../recordings.ts'
import { replaceFit, replacePeaks, type SkeletonFit } from '../skeletons.ts'
import { deleteItems, deleteTier, insertItems, readItems, tierHeadsOf, writeTier } from '../tiers.ts'

/** Everything that an edit can alter in a recording. The history stores these as JSON, so their shape is part of the project format. */
export type Change =
  | LabelChange
  | (Recorrection & { kind: 'corrections'; before: Correction[] })
  | { kind: 'review'; before: Review; after: Review }
  | { kind: 'fit'; before: SkeletonFit | null; after: SkeletonFit | null }
  | DifferencesChange
  | MergeChange

/** Labels that stay as they were keep their origin. Drafts keep their producer, and the rest are the maker's. */
function credited(after: Item[], found: Item[], maker: string): Item[] {
  const earlier = new Map(found.map((item) => [itemKey(item), item]))
  return after.map((item) => {
    const made: Item = { ...item, by: item.draft ? item.by : maker }
    if (made.by === undefined) delete made.by
    if (!item.draft) delete made.confidence
    return earlier.get(itemKey(item)) ?? made
  })
}

function applyItems(project: Project, recordingId: number, change: ItemsChange, maker?: string): Change | undefined {
  const { tierId, from, to } = change
  if (!project.sql('SELECT 1 FROM tiers WHERE id = ? AND recording_id = ?').pluck().get(tierId, recordingId))
    return undefined
  const before = deleteItems(project, tierId, from, to)
  const after = maker === undefined ? change.after : credited(change.after, before, maker)
  insertItems(project, tierId, after)
  return sameItems(before, change.before) ? { ...change, before, after } : undefined
}

function applyTier(project: Project, recordingId: number, change: TierChange): Change | undefined {
  const { tierId, before } = change
  const head = tierHeadsOf(project, recordingId).find(({ id }) => id === tierId)
  // An analysis may have confirmed a computed tier against newer inputs since; that is no change to the tier.
  const [found, expected] = [head, before].map((it) => (it ? { ...settingsOf(it), computedFrom: null } : null))
  if (!isDeepStrictEqual(found, expected)) return undefined
  const keepsInputs = head && change.after && change.after.computedFrom === before?.computedFrom
  const after = change.after && keepsInputs ? { ...change.after, computedFrom: head.computedFrom } : change.after
  if (after) writeTier(project, recordingId, tierId, after)
  else if (readItems(project, tierId).length === 0) deleteTier(project, tierId)
  else return undefined
  return { ...change, before: head ? settingsOf(head) : null, after }
}

/** @returns the change as it was made, or nothing if the recording was not as it expected */
function applyOne(project: Project, recordingId: number, change: Change, maker?: string): Change | undefined {
  const provided = (isAsExpected: boolean): Change | undefined => (isAsExpected ? change : undefined)
  switch (change.kind) {
    case 'items':
      return applyItems(project, recordingId, change, maker)
    case 'tier':
      return applyTier(project, recordingId, change)
    case 'peaks':
      return provided(samePeaks(replacePeaks(project, recordingId, change), change.before))
    case 'fit':
      return provided(isDeepStrictEqual(replaceFit(project, recordingId, change.after), change.before))
    case 'corrections':
      return provided(isDeepStrictEqual(replaceCorrections(project, recordingId, change), change.before))
    case 'differences':
      return provided(isDeepStrictEqual(replaceDifferences(project, recordingId, change.after), change.before))
    case 'merge':
      writeProgress(project, recordingId, change.after.progress)
      return change
    case 'review': {
      const { status, note } = readReview(project, recordingId)
      setReview(project, recordingId, change.after)
      return provided(status === change.before.status && note === change.before.note)
    }
  }
}

/**
 * Makes all the changes, or none if the recording is not as they expect, so that nobody's work is overwritten unseen.
 * @param maker is credited with the labels that are new; without one, each label has the origin that it states
 * @returns the changes as they were made, with the real ids of new tiers
 */
export function applyChanges(
  project: Project,
  recordingId: number,
  changes: readonly Change[],
  maker?: string,
): Change[] {
  const realIds = new Map<number, number>()
  return project.transaction(() =>
    changes.map((given) => {
      if (given.kind === 'tier' && given.tierId < 0 && !given.before && given.after) {
        const tierId = writeTier(project, recordingId, null, given.after)
        realIds.set(given.tierId, tierId)
        return { ...given, tierId }
      }
      const change = 'tierId' in given ? { ...given, tierId: realIds.get(given.tierId) ?? given.tierId } : given
      const made = applyOne(project, recordingId, change, maker)
      if (made) return made
      const { name } = getRecording(project, recordingId)
      throw userError('{recording} was changed by another window or command meanwhile, so this edit was not made.', {
        recording: name,
      })
    }),
  )
}
