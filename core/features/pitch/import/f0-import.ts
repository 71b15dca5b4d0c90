/** F0 from other programs, in place of the tracker's. */
import { noteFailure, type FileNote } from '../../../output/file-notes.ts'
import { msg } from '../../../output/message.ts'
import { recordingStates } from '../../../project/analysis-state.ts'
import { importedSettings, isImported } from '../../../project/f0-import-origin.ts'
import type { Project } from '../../../project/project.ts'
import { extendSetting } from '../../../project/settings.ts'
import { saveTrack } from '../../../project/tracks.ts'
import { defineJob } from '../../../runtime/call.ts'
import { selectionInput, selectionOf, statesIn } from '../../../runtime/selection/selection.ts'
import { stageProgress } from '../../../runtime/stage-progress.ts'
import { ownTracker, syllabifyAll, trackAll } from '../analyse.ts'
import { estimateRanges } from '../estimate-ranges.ts'
import { PITCH_FILE_TASKS } from '../tasks.ts'
import { f0ImportInput, planF0Import } from './f0-import-plan.ts'

/** So that exports spare them even after their F0 has been dropped or replaced. */
function rememberFiles(project: Project, files: { path: string; hash: string }[]): void {
  const [paths, hashes] = [files.map(({ path }) => project.storedPath(path)), files.map(({ hash }) => hash)]
  project.transaction(() => {
    extendSetting(project, 'f0Files', paths)
    extendSetting(project, 'f0Hashes', hashes)
  })
}

export const previewF0Import = defineJob({
  summary: 'What an import of F0 would do',
  input: f0ImportInput,
  whenCancelled: msg('Nothing was imported.'),
  async run(input, context) {
    const { pairs, ...notes } = await planF0Import(context.projects.get(input.project), input, context)
    const shown = pairs.map(({ recording: { name, speaker }, contour: { path, format } }) => ({
      name,
      speaker,
      path,
      format,
    }))
    return { pairs: shown, ...notes }
  },
})

export const importF0 = defineJob({
  summary: 'Use F0 from Praat, EMU or a table in place of the tracker’s',
  input: f0ImportInput,
  writes: true,
  whenCancelled: msg('What was imported so far is kept; import again to carry on.'),
  async run(input, context) {
    const { pool, job } = context
    const project = context.projects.get(input.project)
    const { pairs, ...notes } = await planF0Import(project, input, context)
    if (pairs.length > 0) {
      await estimateRanges(project, context)
      rememberFiles(
        project,
        pairs.map(({ contour }) => contour),
      )
    }
    const contourOf = new Map(pairs.map(({ recording, contour }) => [recording.id, contour]))
    const wanted = recordingStates(project).flatMap((state) => {
      const contour = contourOf.get(state.recording.id)
      return contour ? { ...state, contour } : []
    })

    const failed: FileNote[] = []
    let voicedFromAudio = 0
    const trackOwn = ownTracker(project, context)
    const advance = stageProgress(
      job,
      msg('Importing F0'),
      wanted.map(({ recording }) => recording.seconds),
    )
    await pool.each(wanted, async ({ contour, ...state }, at) => {
      const { path, hash, index, format } = contour
      await noteFailure(failed, path, async () => {
        const { track: own, range } = await trackOwn(state, (done) => advance(at, done))
        const { id, seconds, audioPath } = state.recording
        const { track, voicing } = await pool.run(
          PITCH_FILE_TASKS,
          'trackOfContour',
          { contour, own, seconds, audioPath },
          job.signal,
        )
        saveTrack(project, id, track, importedSettings(project, { path, hash, index, format, voicing }, track, range))
        if (voicing === 'audio') voicedFromAudio++
      })
      advance(at)
    })
    await syllabifyAll(project, context)
    return { imported: wanted.length - failed.length, voicedFromAudio, ...notes, failed }
  },
})

export const dropF0 = defineJob({
  summary: 'Go back from imported F0 to the tracker’s',
  input: selectionInput,
  writes: true,
  whenCancelled: msg('The recordings that were not reached keep their imported F0.'),
  async run(input, context) {
    const project = context.projects.get(input.project)
    const selection = selectionOf(project, input)
    await estimateRanges(project, context)
    const states = statesIn(recordingStates(project), selection).filter(({ track }) => isImported(track))
    const { analysed, failed } = await trackAll(project, states, context)
    await syllabifyAll(project, context)
    return { dropped: analysed, failed }
  },
})
