import { isDeepStrictEqual } from 'node:util'
import {
  sameItems,
  settingsOf,
  type ItemsChange,
  type LabelChange,
  type TierChange,
} from '../annotation/edits/change.ts'
import type { Review } from '../annotation/review.ts'
import { UserError } from '../errors.ts'
import type { Correction, Recorrection } from '../pitch/corrections.ts'
import { samePeaks } from '../skeleton/peak-changes.ts'
import { replaceCorrections } from './corrections.ts'
import type { Project } from './project.ts'
import { getRecording, setReview } from './recordings.ts'
import { replaceFit, replacePeaks, type SkeletonFit } from './skeletons.ts'
import { deleteItems, deleteTier, insertItems, readItems, tierHeadsOf, writeTier } from './tiers.ts'

/** Everything that an edit can alter. The history stores these as JSON, so their shape is part of the project format. */
export type Change =
  | LabelChange
  | (Recorrection & { kind: 'corrections'; before: Correction[] })
  | { kind: 'review'; before: Review; after: Review }
  | { kind: 'fit'; before: SkeletonFit | null; after: SkeletonFit | null }

function applyItems(project: Project, recordingId: number, { tierId, from, to, before, after }: ItemsChange): boolean {
  if (!tierHeadsOf(project, recordingId).some(({ id }) => id === tierId)) return false
  const found = deleteItems(project, tierId, from, to)
  insertItems(project, tierId, after)
  return sameItems(found, before)
}

function applyTier(project: Project, recordingId: number, { tierId, before, after }: TierChange): boolean {
  const head = tierHeadsOf(project, recordingId).find(({ id }) => id === tierId)
  // An analysis may have confirmed a computed tier against newer inputs since; that is no change to the tier.
  const [found, expected] = [head, before].map((it) => (it ? { ...settingsOf(it), computedFrom: null } : null))
  if (!isDeepStrictEqual(found, expected)) return false
  if (after) writeTier(project, recordingId, tierId, after)
  else if (readItems(project, tierId).length === 0) deleteTier(project, tierId)
  else return false
  return true
}

/** @returns whether the recording was as the change expected */
function applyOne(project: Project, recordingId: number, change: Change): boolean {
  switch (change.kind) {
    case 'items':
      return applyItems(project, recordingId, change)
    case 'tier':
      return applyTier(project, recordingId, change)
    case 'peaks':
      return samePeaks(replacePeaks(project, recordingId, change), change.before)
    case 'fit':
      return isDeepStrictEqual(replaceFit(project, recordingId, change.after), change.before)
    case 'corrections':
      return isDeepStrictEqual(replaceCorrections(project, recordingId, change), change.before)
    case 'review': {
      const { status, note } = getRecording(project, recordingId)
      setReview(project, recordingId, change.after)
      return status === change.before.status && note === change.before.note
    }
  }
}

/**
 * Makes all the changes, or none if the recording is not as they expect, so that nobody's work is overwritten unseen.
 * @returns the changes with the real ids of new tiers
 */
export function applyChanges(project: Project, recordingId: number, changes: readonly Change[]): Change[] {
  const realIds = new Map<number, number>()
  return project.transaction(() =>
    changes.map((given) => {
      if (given.kind === 'tier' && given.tierId < 0 && !given.before && given.after) {
        const tierId = writeTier(project, recordingId, null, given.after)
        realIds.set(given.tierId, tierId)
        return { ...given, tierId }
      }
      const change = 'tierId' in given ? { ...given, tierId: realIds.get(given.tierId) ?? given.tierId } : given
      if (applyOne(project, recordingId, change)) return change
      const { name } = getRecording(project, recordingId)
      throw new UserError(`${name} was changed by another window or command meanwhile, so this edit was not made.`)
    }),
  )
}
