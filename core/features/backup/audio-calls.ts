import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import { sidesOf } from '../../project/dialogues/sides.ts'
import { isImported } from '../../project/f0-import-origin.ts'
import { audioStampOf, listRecordings, relinkAudio, replaceAudio, type Recording } from '../../project/recordings.ts'
import { trackHeadOf } from '../../project/tracks.ts'
import { audioStateOf } from '../../runtime/audio-state.ts'
import { defineCall, defineJob, projectField } from '../../runtime/call.ts'
import { requireAudio } from '../../runtime/recording-signal.ts'
import { selectedRecordings, someSelectionInput } from '../../runtime/selection/selection.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { FILE_TASKS } from '../corpus/index.ts'

/** The most that one survey reads of files whose date has changed but not their size. */
const SURVEY_BYTES = 100_000_000

export interface AudioNote {
  id: number
  name: string
  path: string
}

export const audioNoteOf = ({ id, name, audioPath }: Recording): AudioNote => ({ id, name, path: audioPath })

export const surveyAudio = defineCall({
  summary: 'The recordings whose audio is missing or has changed, as far as a quick look shows',
  input: z.object({ project: projectField }),
  async run(input, { projects }) {
    const found = { missing: [] as AudioNote[], changed: [] as AudioNote[] }
    let bytesLeft = SURVEY_BYTES
    for (const recording of listRecordings(projects.get(input.project))) {
      const mayRead = (bytes: number): boolean => audioStampOf(recording) !== undefined && (bytesLeft -= bytes) >= 0
      const state = await audioStateOf(recording, mayRead)
      if (state !== 'unchanged') found[state].push(audioNoteOf(recording))
    }
    return found
  },
})

export const acceptAudio = defineJob({
  summary: 'Take changed audio files as they now are, keeping the labels',
  input: someSelectionInput,
  writes: true,
  whenCancelled: msg('The files accepted so far stay accepted.'),
  async run(input, { projects, pool, job }) {
    const project = projects.get(input.project)
    const sides = selectedRecordings(project, input).flatMap((recording) => sidesOf(project, recording))
    const recordings = [...new Map(sides.map((side) => [side.id, side])).values()]
    const [warnings, failed]: FileNote[][] = [[], []]
    const accepted: AudioNote[] = []
    const advance = stageProgress(job, msg('Reading the new audio'), recordings.length)
    for (const [index, recording] of recordings.entries()) {
      const { audioPath: path, channel } = recording
      await noteFailure(failed, path, async () => {
        requireAudio(path)
        const audio = await pool.run(FILE_TASKS, 'examineFile', { path, channel }, job.signal)
        if (audio.kind !== 'audio') throw new UserError('reason' in audio ? audio.reason : msg('this is not audio'))
        if (audio.hash === recording.audioHash) {
          // Notes its size and date afresh, in case it was they that were wrong.
          relinkAudio(project, recording.id, path)
          warnings.push({ path, reason: msg('has not changed') })
          return
        }
        replaceAudio(project, recording, audio)
        accepted.push(audioNoteOf(recording))
        if (isImported(trackHeadOf(project, recording.id)))
          warnings.push({ path, reason: msg('keeps the F0 that was imported for its earlier audio') })
        const [before, now] = [recording.seconds, audio.samples / audio.sampleRate].map((it) => it.toFixed(3))
        if (now !== before)
          warnings.push({
            path,
            reason: msg('lasts {now} s and not {before} s, so check that the labels still fit', { now, before }),
          })
      })
      advance(index)
    }
    return { accepted, warnings, failed }
  },
})
