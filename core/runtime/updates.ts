/** F0, syllables and skeletons follow from the project, so stale ones are made again before a call reads them. */
import type { FileNote } from '../output/file-notes.ts'
import { msg } from '../output/message.ts'
import { recordingState, type RecordingState } from '../project/analysis-state.ts'
import type { Project } from '../project/project.ts'
import type { CallContext, JobContext } from './call.ts'
import { openRecording, recordingInput } from './recording-input.ts'
import { selectedStates, selectionInput } from './selection/selection.ts'

/** `analysis` is F0 and syllables, and also finds syllables for a tracked recording that has none. */
export type Need = 'f0' | 'syllables' | 'analysis' | 'skeletons'

export interface Updater {
  /** What was never computed is not stale. */
  staleAmong(states: RecordingState[], project: Project): RecordingState[]
  /** @returns why some could not be made again */
  update(project: Project, stale: RecordingState[], context: JobContext): Promise<FileNote[]>
}

/** The recording that a call's input names, or its selection. */
export function statesConcerned(project: Project, input: object, context: CallContext): RecordingState[] {
  const one = recordingInput.safeParse(input).data
  if (one) return [recordingState(project, openRecording(one, context).recording)]
  return selectedStates(project, selectionInput.parse(input))
}

export function isUpToDate(project: Project, needs: Need[], states: RecordingState[], context: CallContext): boolean {
  return needs.every((need) => context.updaters[need].staleAmong(states, project).length === 0)
}

/** What stays stale, as for want of its audio, is entered in the call's warnings. */
export async function bringUpToDate(
  project: Project,
  needs: Need[],
  statesNow: () => RecordingState[],
  context: JobContext,
): Promise<void> {
  for (const updater of needs.map((need) => context.updaters[need])) {
    const stale = updater.staleAmong(statesNow(), project)
    if (stale.length === 0) continue
    const changes = project.changes()
    try {
      for (const { path, reason: cause } of await updater.update(project, stale, context))
        context.warnings.push({
          path,
          reason: msg('is stale, and could not be brought up to date: {cause}', { cause }),
        })
    } finally {
      if (project.changes() > changes) context.announceChange(project.path, 'elsewhere')
    }
  }
}
