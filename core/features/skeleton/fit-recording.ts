import { isDeepStrictEqual } from 'node:util'
import { PROGRAM_VERSION } from '../../installation.ts'
import { expectedPeaks } from '../../methods/skeleton/expected-peaks.ts'
import { changedPeaks } from '../../methods/skeleton/peak-changes.ts'
import type { Register, SkeletonPeak } from '../../methods/skeleton/skeleton.ts'
import { msg } from '../../output/message.ts'
import type { Change } from '../../project/history/apply-changes.ts'
import { commitComputed, commitEdit, type Authorship } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readSkeleton, type SkeletonFit, type StoredSkeleton } from '../../project/skeletons.ts'
import { headsInUse, withItems } from '../../project/tiers.ts'
import { readTrack, trackHeadOf } from '../../project/tracks.ts'
import type { JobContext } from '../../runtime/call.ts'
import { fitSettings, type FitInputs, type FitSettings } from './skeleton-state.ts'
import { FITTING_TASKS } from './tasks.ts'

const MOST_ATTEMPTS = 4

export interface FitRun extends Pick<JobContext, 'pool' | 'job'> {
  project: Project
  inputs: FitInputs
  given: Partial<FitSettings>
  by: Omit<Authorship, 'description'>
}

function earlierPeaks(stored: StoredSkeleton | undefined, register: Register): SkeletonPeak[] {
  if (!stored) return []
  if (!stored.fit) {
    // Peaks placed before any fit say nothing of the stretches around them, which an unchecked neighbour keeps open.
    const open = (peak: SkeletonPeak): SkeletonPeak => ({ ...peak, checked: undefined })
    return stored.peaks.flatMap((peak) => [open(peak), peak, open(peak)])
  }
  // Fitted amplitudes are on the scale of the register that they were fitted in.
  return isDeepStrictEqual(stored.register, register)
    ? stored.peaks
    : stored.peaks.map((peak) => ({ ...peak, fitted: undefined }))
}

function save(
  { project, by }: FitRun,
  id: number,
  stored: StoredSkeleton | undefined,
  made: Required<StoredSkeleton>,
): void {
  const changes: Change[] = changedPeaks(stored?.peaks ?? [], made.peaks)
  if (!isDeepStrictEqual(stored?.fit, made.fit))
    changes.push({ kind: 'fit', before: stored?.fit ?? null, after: made.fit })
  if (stored) commitEdit(project, id, changes, { ...by, description: msg('Fit the skeleton again') })
  else commitComputed(project, id, changes, msg('Fit the skeleton'))
}

/**
 * Fits an analysed recording and stores the result. If its skeleton is edited meanwhile, the fit starts again from that.
 * @returns false if the edits never paused for long enough
 */
export async function fitRecording(run: FitRun, recording: Recording): Promise<boolean> {
  const { project, inputs, pool, job } = run
  const { id } = recording
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    // The fingerprint is taken first: if another process writes between these reads, the result then counts as stale.
    const sources = { recording, tiers: headsInUse(project, id), track: trackHeadOf(project, id) }
    const [track, stored] = [readTrack(project, id), readSkeleton(project, id)]
    if (!track) return false
    const [register, settings] = [inputs.register(sources), fitSettings(stored?.fit, run.given)]
    const fit: SkeletonFit = {
      register,
      ...settings,
      inputs: inputs.fingerprint(sources),
      programVersion: PROGRAM_VERSION,
    }
    const tiers = sources.tiers.flatMap((head) => (head.role === null ? [] : withItems(project, head)))
    const options = {
      ...settings,
      expectedPeaks: expectedPeaks(tiers, track, inputs.phoneSetName(sources)),
      earlier: earlierPeaks(stored, register),
    }
    const { f0Hz, voiced, voicing } = track
    const { peaks } = await pool.run(
      FITTING_TASKS,
      'skeletonise',
      { track: { f0Hz, voiced, voicing }, register, options },
      job.signal,
    )
    const isSaved = project.transaction(() => {
      if (!isDeepStrictEqual(readSkeleton(project, id), stored)) return false
      save(run, id, stored, { register, peaks, fit })
      return true
    })
    if (isSaved) return true
  }
  return false
}
