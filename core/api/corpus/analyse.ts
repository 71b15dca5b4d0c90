import { existsSync } from 'node:fs'
import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { stageProgress } from '../../jobs/stage-progress.ts'
import type { Project } from '../../store/project.ts'
import { storedPhoneSets } from '../../store/recordings.ts'
import { saveTrack } from '../../store/tracks.ts'
import { defineJob, projectField, type JobContext } from '../call.ts'
import { noteFailure, type FileNote } from '../file-notes.ts'
import { needsSyllables, needsTracking, recordingStates, syllableTierOf, trackSettings } from './analysis-state.ts'
import { estimateRanges } from './estimate-ranges.ts'
import { findSyllables } from './find-syllables.ts'

const RECORDINGS_PER_COMMIT = 25

export interface AnalysisReport {
  /** Recordings whose F0 was tracked in this run. */
  analysed: number
  /** In the whole project, as are `syllables`. */
  recordings: number
  syllables: number
  failed: FileNote[]
  warnings: FileNote[]
}

export function requireAudio(path: string): void {
  if (existsSync(path)) return
  throw new UserError(`${path}: the audio is missing. Put it back, or import the folder to which it has moved.`)
}

async function trackAll(
  project: Project,
  { pool, job }: JobContext,
): Promise<Pick<AnalysisReport, 'analysed' | 'failed'>> {
  const states = recordingStates(project).filter(needsTracking)
  const failed: FileNote[] = []
  const sizes = states.map(({ recording }) => recording.seconds)
  const advance = stageProgress(job, 'Tracking F0', sizes)
  await pool.each(states, async ({ recording, range }, index) => {
    await noteFailure(failed, recording.audioPath, async () => {
      requireAudio(recording.audioPath)
      if (!range) throw new UserError('its speaker was changed during the analysis; analyse again')
      const track = await pool.run('trackRecording', { ...recording, range }, job.signal, (done) =>
        advance(index, done),
      )
      saveTrack(project, recording.id, track, trackSettings(range))
    })
    advance(index)
  })
  return { analysed: states.length - failed.length, failed }
}

async function syllabifyAll(project: Project, { job }: JobContext): Promise<void> {
  const states = recordingStates(project).filter(needsSyllables)
  const sets = storedPhoneSets(project)
  for (let first = 0; first < states.length; first += RECORDINGS_PER_COMMIT) {
    job.report('Finding syllables', first / states.length)
    await job.breathe()
    const batch = states.slice(first, first + RECORDINGS_PER_COMMIT)
    project.transaction(() => batch.forEach((state) => findSyllables(project, state, sets)))
  }
}

/** Each result is stored as it arrives, so a run that is stopped loses nothing and the next one carries on. */
export async function analyseProject(project: Project, context: JobContext): Promise<AnalysisReport> {
  await estimateRanges(project, context)
  const tracked = await trackAll(project, context)
  await syllabifyAll(project, context)
  const states = recordingStates(project)
  return {
    ...tracked,
    recordings: states.length,
    syllables: states.reduce((sum, state) => sum + (syllableTierOf(state)?.labelled ?? 0), 0),
    warnings: states
      .filter(({ track }) => track?.voicedFrames === 0)
      .map(({ recording }) => ({
        path: recording.audioPath,
        reason: `${recording.peak === 0 ? 'silent' : 'silent or whispered'}: no voiced speech was found, so it has no contours to classify`,
      })),
  }
}

export const analyse = defineJob({
  summary: 'Find F0 and syllables for the recordings that lack them',
  input: z.object({ project: projectField }),
  writes: true,
  whenCancelled: 'What was analysed so far is kept; analyse again to carry on.',
  run: ({ project }, context) => analyseProject(context.projects.get(project), context),
})
