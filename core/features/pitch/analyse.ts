import { z } from 'zod'
import { userError } from '../../errors.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import type { PitchRange, Track } from '../../methods/pitch/track.ts'
import { levellingGains, levelsWithoutGains } from '../../methods/turns/own-signal.ts'
import { soloTime } from '../../methods/turns/turns.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import {
  needsSyllables,
  needsTracking,
  recordingStates,
  syllableTierOf,
  type RecordingState,
} from '../../project/analysis-state.ts'
import { readTurns } from '../../project/dialogues/side-turns.ts'
import { withoutLaterSides } from '../../project/dialogues/sides.ts'
import { isImported } from '../../project/f0-import-origin.ts'
import { whyNoSyllables } from '../../project/missing-syllables.ts'
import type { Project } from '../../project/project.ts'
import { readEnvelope, storedPhoneSets } from '../../project/recordings.ts'
import { settleRegister } from '../../project/registers.ts'
import { twoVoicesNotes } from '../../project/second-voices.ts'
import { writeSettings } from '../../project/settings.ts'
import { ownClassifierOf, trackSettings } from '../../project/tracker-choice.ts'
import { saveTrack, trackHeadOf } from '../../project/tracks.ts'
import { defineJob, projectField, type JobContext } from '../../runtime/call.ts'
import { requireAudio } from '../../runtime/recording-signal.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { findSyllables } from '../labels/index.ts'
import { estimateRanges } from './estimate-ranges.ts'
import { trackInPool } from './track-in-pool.ts'

/** A commit rewrites much of the index of labels, however few recordings it holds. */
const RECORDINGS_PER_COMMIT = 200

/** Tracking collects garbage far more often on threads that have done other work. For this much audio, new ones pay. */
const NEW_THREADS_FROM_SECONDS = 1200

export interface AnalysisReport {
  /** Recordings whose F0 was tracked in this run. */
  analysed: number
  /** In the whole project, as are `syllables`. */
  recordings: number
  syllables: number
  failed: FileNote[]
  warnings: FileNote[]
}

const countRecordings = (states: RecordingState[]): number =>
  withoutLaterSides(states.map(({ recording }) => recording)).length

/** Tracks a recording as the project is set to, and stores nothing. */
export function ownTracker(
  project: Project,
  { pool, job }: JobContext,
): (state: RecordingState, onProgress: (done: number) => void) => Promise<{ track: Track; range: PitchRange }> {
  const classifier = ownClassifierOf(project)
  return async ({ recording, range, tracker }, onProgress) => {
    requireAudio(recording.audioPath)
    if (!range) throw userError('its speaker was changed during the analysis; analyse again')
    const turns = readTurns(project, recording)
    const gains = turns && levellingGains(readEnvelope(project, recording), soloTime(turns))
    const task = { ...recording, gains, range, score: tracker.score, classifier }
    const track = await trackInPool(pool, task, job.signal, onProgress)
    return { track: gains ? { ...track, intensityDb: levelsWithoutGains(track.intensityDb, gains) } : track, range }
  }
}

export async function trackAll(
  project: Project,
  states: RecordingState[],
  context: JobContext,
): Promise<Pick<AnalysisReport, 'analysed' | 'failed'>> {
  const trackOwn = ownTracker(project, context)
  const [failed, tracked]: [FileNote[], RecordingState[]] = [[], []]
  const sizes = states.map(({ recording }) => recording.seconds)
  const advance = stageProgress(context.job, msg('Tracking F0'), sizes)
  await context.pool.each(states, async (state, index) => {
    const { id, audioPath } = state.recording
    await noteFailure(failed, audioPath, async () => {
      const { track, range } = await trackOwn(state, (done) => advance(index, done))
      project.transaction(() => {
        // Meanwhile, another call or process may have imported F0, or made this very track.
        const stored = trackHeadOf(project, id)
        const settings = trackSettings(state.tracker, range)
        if (stored?.id !== state.track?.id && (isImported(stored) || stored?.settings === settings)) return
        saveTrack(project, id, track, settings)
      })
      tracked.push(state)
    })
    advance(index)
  })
  return { analysed: countRecordings(tracked), failed }
}

export async function syllabifyAll(
  project: Project,
  { job }: JobContext,
  among = recordingStates(project),
): Promise<void> {
  const states = among.filter(needsSyllables)
  const sets = storedPhoneSets(project)
  for (let first = 0; first < states.length; first += RECORDINGS_PER_COMMIT) {
    job.report(msg('Finding syllables'), first / states.length)
    await job.yieldOrCancel()
    const batch = states.slice(first, first + RECORDINGS_PER_COMMIT)
    project.transaction(() => batch.forEach((state) => findSyllables(project, state, sets)))
  }
}

/** Each result is stored as it arrives, so a run that is stopped loses nothing and the next one carries on. */
export async function analyseProject(project: Project, context: JobContext): Promise<AnalysisReport> {
  const waiting = recordingStates(project).filter(needsTracking)
  const seconds = sum(waiting.map(({ recording }) => recording.seconds))
  if (seconds >= NEW_THREADS_FROM_SECONDS) await context.pool.renew()
  await estimateRanges(project, context)
  const tracked = await trackAll(project, recordingStates(project).filter(needsTracking), context)
  await syllabifyAll(project, context)
  const states = recordingStates(project)
  for (const speakerId of new Set(states.map(({ recording }) => recording.speakerId))) {
    await context.job.yieldOrCancel()
    settleRegister(project, speakerId)
  }
  const withoutSyllables = states.flatMap((state) => {
    const reason = whyNoSyllables(state)
    return reason ? { path: state.recording.audioPath, reason } : []
  })
  const recordings = states.map(({ recording }) => recording)
  return {
    ...tracked,
    recordings: countRecordings(states),
    syllables: sum(states.map((state) => syllableTierOf(state)?.labelled ?? 0)),
    warnings: states
      .filter(({ track }) => track?.voicedFrames === 0)
      .map(({ recording }) => ({
        path: recording.audioPath,
        reason:
          recording.peak === 0
            ? msg('silent: no voiced speech was found, so it has no contours to classify')
            : msg('silent or whispered: no voiced speech was found, so it has no contours to classify'),
      }))
      .concat(withoutSyllables, twoVoicesNotes(project, recordings)),
  }
}

export const analyse = defineJob({
  summary: 'Find F0 and syllables for the recordings that lack them',
  input: z.object({
    project: projectField,
    score: z
      .enum(['blended', 'published'])
      .optional()
      .describe('the local score of the F0 path, from now on (default: blended)'),
  }),
  writes: true,
  whenCancelled: msg('What was analysed so far is kept; analyse again to carry on.'),
  run({ score, ...input }, context) {
    const project = context.projects.get(input.project)
    if (score) writeSettings(project, { score })
    return analyseProject(project, context)
  },
})
