import type { FileNote } from '../../output/file-notes.ts'
import {
  hasStaleAnalysis,
  hasStaleF0,
  needsSyllables,
  recordingStates,
  syllableSourceOf,
  syllableTierOf,
  type RecordingState,
} from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import type { JobContext } from '../../runtime/call.ts'
import type { Updater } from '../../runtime/updates.ts'
import { syllabifyAll, trackAll } from './analyse.ts'
import { estimateRanges } from './estimate-ranges.ts'
import { printVoices } from './print-voices.ts'

function hasStaleSyllables(state: RecordingState): boolean {
  if (!syllableTierOf(state)?.computedFrom) return false
  return needsSyllables(state) || (syllableSourceOf(state)?.kind === 'signal' && hasStaleF0(state))
}

export async function updateAnalysis(
  project: Project,
  stale: RecordingState[],
  context: JobContext,
): Promise<FileNote[]> {
  const ids = new Set(stale.map(({ recording }) => recording.id))
  const statesNow = (): RecordingState[] => recordingStates(project).filter(({ recording }) => ids.has(recording.id))
  if (stale.some(hasStaleF0)) await estimateRanges(project, context)
  const { failed } = await trackAll(project, statesNow().filter(hasStaleF0), context)
  await syllabifyAll(project, context, statesNow())
  return failed
}

/** For a method that treats each voice apart. The analysis may be older than the prints, and then had one range for both. */
export async function updateVoices(project: Project, context: JobContext): Promise<void> {
  const before = project.changes()
  await printVoices(project, context)
  if (project.changes() === before) return
  const stale = recordingStates(project).filter((state) => state.voices && hasStaleF0(state))
  if (stale.length > 0) await updateAnalysis(project, stale, context)
  context.announceChange(project.path, 'elsewhere')
}

const updaterOf = (isStale: (state: RecordingState) => boolean): Updater => ({
  staleAmong: (states) => states.filter(isStale),
  update: updateAnalysis,
})

export const ANALYSIS_UPDATERS = {
  f0: updaterOf(hasStaleF0),
  syllables: updaterOf(hasStaleSyllables),
  analysis: updaterOf(hasStaleAnalysis),
}
