import { randomUUID } from 'node:crypto'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import { hasStaleAnalysis, recordingState, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { settleRegister } from '../../project/registers.ts'
import { readFit } from '../../project/skeletons.ts'
import type { JobContext } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import type { Updater } from '../../runtime/updates.ts'
import { updateAnalysis } from '../pitch/index.ts'
import { fitRecording, type FitRun } from './fit-recording.ts'
import { FitInputs } from './skeleton-state.ts'

interface Request extends Pick<FitRun, 'given'> {
  isWanted(state: RecordingState, inputs: FitInputs): boolean
  labeller: string
}

/** Fits those of the recordings that are analysed and wanted, as one step of undo. */
export async function fitRecordings(
  project: Project,
  states: RecordingState[],
  { isWanted, given, labeller }: Request,
  { pool, job }: JobContext,
): Promise<{ fitted: number; unfitted: FileNote[] }> {
  const analysed = states.filter(({ track }) => track)
  for (const speakerId of new Set(analysed.map(({ recording }) => recording.speakerId))) {
    job.report(msg('Finding each speaker’s register'))
    await job.yieldOrCancel()
    settleRegister(project, speakerId)
  }
  const inputs = new FitInputs(project)
  const run: FitRun = { project, pool, job, inputs, given, by: { labeller, batch: randomUUID() } }
  const wanted = analysed.filter((state) => isWanted(state, inputs)).map(({ recording }) => recording)
  const sizes = wanted.map(({ seconds }) => seconds)
  const advance = stageProgress(job, msg('Finding peaks and valleys'), sizes)
  const unfitted: FileNote[] = []
  await pool.each(wanted, async (recording, index) => {
    if (!(await fitRecording(run, recording)))
      unfitted.push({ path: recording.audioPath, reason: msg('was being edited throughout, and was left as it is') })
    advance(index)
  })
  return { fitted: wanted.length - unfitted.length, unfitted }
}

/** Gives each recording a current skeleton, and says why any has none. */
export async function completeSkeletons(
  project: Project,
  states: RecordingState[],
  context: JobContext,
): Promise<FileNote[]> {
  const isWanted = (state: RecordingState, inputs: FitInputs): boolean => {
    const fit = readFit(project, state.recording.id)
    return !fit || inputs.isStale(state, fit)
  }
  return (await fitRecordings(project, states, { isWanted, given: {}, labeller: PROGRAM }, context)).unfitted
}

export const SKELETON_UPDATER: Updater = {
  staleAmong(states, project) {
    const inputs = new FitInputs(project)
    return states.filter((state) => inputs.isStale(state, readFit(project, state.recording.id)))
  },
  async update(project, stale, context) {
    const untracked = await updateAnalysis(project, stale, context)
    const states = stale.map(({ recording }) => recordingState(project, recording))
    const isWanted = (state: RecordingState): boolean => !hasStaleAnalysis(state)
    const { unfitted } = await fitRecordings(project, states, { isWanted, given: {}, labeller: PROGRAM }, context)
    const lost = states
      .filter(({ track }) => !track)
      .map(({ recording }) => ({ path: recording.audioPath, reason: msg('has not been analysed yet') }))
    return [...untracked, ...unfitted, ...lost]
  },
}
