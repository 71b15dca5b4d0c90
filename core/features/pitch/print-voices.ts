import { mayHoldTwoVoices, UTTERANCE_SECONDS, type Passage } from '../../methods/speakers/passages.ts'
import type { Span } from '../../methods/turns/time-sets.ts'
import { noteFailure } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { speakersOfTwoVoices } from '../../project/second-voices.ts'
import { printedRecordings, readPrints, savePassages } from '../../project/voice-prints.ts'
import { versionOfFile } from '../../runtime/files/file-version.ts'
import type { JobContext } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { VOICE_TASKS } from './tasks.ts'

/** Of each speaker, before it is known whether the rest needs hearing. */
const SAMPLE = { recordings: 50, seconds: 180, excerptSeconds: 3 }
const TASK_SECONDS = 600
const RECORDINGS_PER_COMMIT = 200

interface Hearing {
  recording: Recording
  /** For each task, what it hears. */
  tasks: Span[][]
  isWhole: boolean
}

function wholeOf(recording: Recording): Hearing {
  const tasks = Array.from({ length: Math.ceil(recording.seconds / TASK_SECONDS) }, (_, part) => [
    { start: part * TASK_SECONDS, end: Math.min(recording.seconds, (part + 1) * TASK_SECONDS) },
  ])
  return { recording, tasks, isWhole: true }
}

/** By hash, so that it is even and changes little as the speaker gains recordings. */
function sampleOf(own: Recording[]): Hearing[] {
  const sample = own.toSorted((a, b) => (a.audioHash < b.audioHash ? -1 : 1)).slice(0, SAMPLE.recordings)
  const excerpts = Math.max(2, Math.round(SAMPLE.seconds / sample.length / SAMPLE.excerptSeconds))
  return sample.map((recording) => {
    const { seconds } = recording
    if (seconds <= Math.max(UTTERANCE_SECONDS, 1.5 * excerpts * SAMPLE.excerptSeconds)) return wholeOf(recording)
    const starts = Array.from({ length: excerpts }, (_, at) => ((at + 0.25) * seconds) / excerpts)
    return {
      recording,
      tasks: [starts.map((start) => ({ start, end: start + SAMPLE.excerptSeconds }))],
      isWhole: false,
    }
  })
}

async function hear(project: Project, all: Hearing[], { pool, job }: JobContext): Promise<void> {
  const hearings = all.filter(({ recording }) => versionOfFile(recording.audioPath) !== undefined)
  const advance = stageProgress(job, msg('Comparing the voices'), hearings.length)
  for (let first = 0; first < hearings.length; first += RECORDINGS_PER_COMMIT) {
    const heard = new Map<Hearing, Passage[]>()
    await pool.each(hearings.slice(first, first + RECORDINGS_PER_COMMIT), async (hearing, index) => {
      const { recording, tasks } = hearing
      // A file that cannot be read is reported when its turn comes to be tracked.
      await noteFailure([], recording.audioPath, async () => {
        const parts = tasks.map((spans) => pool.run(VOICE_TASKS, 'printPassages', { ...recording, spans }, job.signal))
        heard.set(hearing, (await Promise.all(parts)).flat())
      })
      advance(first + index)
    })
    project.transaction(() => {
      for (const [{ recording, isWhole }, passages] of heard) savePassages(project, recording, passages, isWhole)
    })
  }
}

/** Makes the prints that show whether a speaker holds two voices: of a sample, and of the rest if that leaves a doubt. */
export async function printVoices(project: Project, context: JobContext): Promise<void> {
  const plain = listRecordings(project).filter(({ dialogue }) => dialogue === null)
  const bySpeaker = [...Map.groupBy(plain, ({ speakerId }) => speakerId)]
  const before = printedRecordings(project)
  const samples = bySpeaker.flatMap(([, own]) => sampleOf(own).filter(({ recording }) => !before.has(recording.id)))
  await hear(project, samples, context)

  const [printed, doubled] = [printedRecordings(project), speakersOfTwoVoices(project)]
  const rest = bySpeaker.flatMap(([speakerId, own]) => {
    const unheard = own.filter(({ id }) => !printed.get(id))
    const isInDoubt = (): boolean =>
      doubled.has(speakerId) || mayHoldTwoVoices(readPrints(project, speakerId).flatMap(({ passages }) => passages))
    return unheard.length > 0 && isInDoubt() ? unheard.map(wholeOf) : []
  })
  await hear(project, rest, context)
}
