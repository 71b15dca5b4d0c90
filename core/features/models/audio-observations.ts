/** What training and scoring take from the audio itself, beyond the stored F0. */
import { VOICE_RATE } from '../../methods/hsmm/spectra/spectral-streams.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import type { Project } from '../../project/project.ts'
import type { JobContext } from '../../runtime/call.ts'
import { requireAnalysis, requireAudio } from '../../runtime/recording-signal.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { msg, type Message } from '../../output/message.ts'
import type { ReadRecording } from './read-recordings.ts'
import { SPECTRA_TASKS, TRAINING_TASKS } from './tasks.ts'

/** @returns a note for each recording whose audio cannot be read */
async function observeEach(
  recordings: ReadRecording[],
  stage: Message,
  { pool, job }: JobContext,
  observe: (recording: ReadRecording) => Promise<void>,
): Promise<FileNote[]> {
  const failed: FileNote[] = []
  const sizes = recordings.map(({ labels }) => labels.seconds)
  const advance = stageProgress(job, stage, sizes)
  await pool.each(recordings, async (recording, index) => {
    await noteFailure(failed, recording.source.audioPath, () => {
      requireAudio(recording.source.audioPath)
      return observe(recording)
    })
    advance(index)
  })
  return failed
}

/** GTD's observations in unvoiced frames. */
export function addCandidates(
  project: Project,
  recordings: ReadRecording[],
  source: 'best' | 'interpolated',
  context: JobContext,
): Promise<FileNote[]> {
  return observeEach(recordings, msg('Finding F0 candidates'), context, async (recording) => {
    const { audioPath, channel, audioHash } = recording.source
    const { range } = requireAnalysis(project, recording.source)
    const task = { audioPath, channel, audioHash, range, recorded: recording.recorded, source }
    recording.candidateHz = await context.pool.run(TRAINING_TASKS, 'unvoicedCandidates', task, context.job.signal)
  })
}

export function addSpectra(recordings: ReadRecording[], context: JobContext): Promise<FileNote[]> {
  return observeEach(recordings, msg('Analysing spectra'), context, async (recording) => {
    const { audioPath, channel, audioHash } = recording.source
    const task = { audioPath, channel, audioHash, recorded: recording.recorded }
    recording.spectra = await context.pool.run(SPECTRA_TASKS, 'recordedSpectra', task, context.job.signal)
  })
}

/** Why these recordings would make a poor voice. */
export function voiceCautions(recordings: ReadRecording[]): Message[] {
  const speakers = new Set(recordings.map(({ speaker }) => speaker)).size
  const rates = recordings.map(({ source }) => source.sampleRate).filter((rate) => rate < VOICE_RATE)
  const lowest = rates.reduce((least, rate) => Math.min(least, rate), VOICE_RATE)
  return [
    speakers > 1 &&
      msg('the voice is an average of {n} speakers. Choose one speaker for a voice like theirs.', { n: speakers }),
    rates.length > 0 &&
      msg(
        '{n} of {all} recordings are sampled at under {rate} kHz, so the voice learns silence above {limit} kHz from them.',
        { n: rates.length, all: recordings.length, rate: VOICE_RATE / 1000, limit: lowest / 2000 },
      ),
  ].flatMap((caution) => caution || [])
}
