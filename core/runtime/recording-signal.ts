import { existsSync } from 'node:fs'
import { withAudio } from '../audio/audio-file.ts'
import type { Signal } from '../audio/signal.ts'
import { concerning, userError, userErrorAt } from '../errors.ts'
import type { PitchRange, Track } from '../methods/pitch/track.ts'
import type { Project } from '../project/project.ts'
import type { Recording } from '../project/recordings.ts'
import { readTrack, trackHeadOf } from '../project/tracks.ts'
import { AUDIO_ADVICE, refuseChangedAudio } from './audio-state.ts'

export function requireAudio(path: string): void {
  if (existsSync(path)) return
  throw userErrorAt(path, 'the audio is missing. {advice}', { advice: AUDIO_ADVICE.missing })
}

export async function requireUnchangedAudio(recording: Recording): Promise<void> {
  requireAudio(recording.audioPath)
  await refuseChangedAudio(recording)
}

export async function withSignal<Result>(
  recording: Recording,
  work: (signal: Signal) => Promise<Result>,
): Promise<Result> {
  await requireUnchangedAudio(recording)
  return concerning(recording.audioPath, () => withAudio(recording.audioPath, recording.channel - 1, work))
}

export function readStretch(recording: Recording, start: number, end: number): Promise<Float32Array> {
  const [first, pastLast] = [start, end].map((seconds) => Math.round(seconds * recording.sampleRate))
  return withSignal(recording, (signal) => signal.read(first, pastLast - first))
}

/** The corrected track, and the range within which it was sought. */
export function requireAnalysis(project: Project, { id, name }: Recording): { track: Track; range: PitchRange } {
  const [track, head] = [readTrack(project, id), trackHeadOf(project, id)]
  if (!track || !head) throw userError('{recording} has no F0 yet. Analyse it first.', { recording: name })
  const { floorHz, ceilingHz } = JSON.parse(head.settings) as PitchRange
  return { track, range: { floorHz, ceilingHz } }
}
