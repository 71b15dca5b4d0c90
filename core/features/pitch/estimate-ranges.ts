import { isDeepStrictEqual } from 'node:util'
import { estimateRange } from '../../methods/pitch/speaker-range.ts'
import type { PitchRange } from '../../methods/pitch/track.ts'
import { withRoomForBoth } from '../../methods/speakers/voice-ranges.ts'
import { soloTime } from '../../methods/turns/turns.ts'
import { noteFailure } from '../../output/file-notes.ts'
import { readTurns } from '../../project/dialogues/side-turns.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { speakersOfTwoVoices, type SpeakerVoices } from '../../project/second-voices.ts'
import { listSpeakers, saveEstimatedRange } from '../../project/speakers.ts'
import type { JobContext } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { printVoices } from './print-voices.ts'
import { TRACKING_TASKS } from './tasks.ts'
import { msg } from '../../output/message.ts'

const SURVEYED_RECORDINGS = 20

function spreadSample(recordings: Recording[]): Recording[] {
  const count = Math.min(SURVEYED_RECORDINGS, recordings.length)
  return Array.from({ length: count }, (_, index) => recordings[Math.floor((index * recordings.length) / count)])
}

const withRoomFor = (voices: SpeakerVoices | undefined, range: PitchRange): PitchRange =>
  voices ? withRoomForBoth(range, voices.f0Hz) : range

/**
 * The first pass. An estimate from a full sample is kept as the speaker gains recordings, so that adding a file does
 * not make every track stale; one from fewer recordings, or from some that are now another speaker's, is made again.
 */
export async function estimateRanges(project: Project, context: JobContext): Promise<void> {
  const { pool, job } = context
  await printVoices(project, context)
  const doubled = speakersOfTwoVoices(project)
  const recordingsOf = Map.groupBy(listRecordings(project), ({ speakerId }) => speakerId)
  const speakers = listSpeakers(project)
  const wanted = speakers.flatMap(({ id, range, rangeChosen, surveyed }) => {
    const recordings = recordingsOf.get(id) ?? []
    const own = new Set(recordings.map((recording) => recording.id))
    const isRepresentative =
      surveyed.length >= Math.min(SURVEYED_RECORDINGS, own.size) && surveyed.every((it) => own.has(it))
    const isWide = range && isDeepStrictEqual(range, withRoomFor(doubled.get(id), range))
    return rangeChosen || (isRepresentative && isWide) ? [] : spreadSample(recordings)
  })

  const surveys = new Map<number, Float32Array>()
  const advance = stageProgress(job, msg('Finding each speaker’s range'), wanted.length)
  await pool.each(wanted, async (recording, index) => {
    // A file that cannot be read is reported when its turn comes to be tracked.
    await noteFailure([], recording.audioPath, async () => {
      const turns = readTurns(project, recording)
      const task = { ...recording, spans: turns && soloTime(turns) }
      surveys.set(recording.id, await pool.run(TRACKING_TASKS, 'surveyRecording', task, job.signal))
    })
    advance(index)
  })

  for (const [speakerId, sample] of Map.groupBy(wanted, (recording) => recording.speakerId)) {
    const ids = sample.map(({ id }) => id).filter((id) => surveys.has(id))
    const hasRange = speakers.some(({ id, range }) => id === speakerId && range)
    if (ids.length < sample.length && hasRange) continue
    const range = estimateRange(ids.flatMap((id) => surveys.get(id) ?? []))
    saveEstimatedRange(project, speakerId, withRoomFor(doubled.get(speakerId), range), ids)
  }
}
