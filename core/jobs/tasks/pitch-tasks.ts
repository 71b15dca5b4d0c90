import { withAudio } from '../../audio/audio-file.ts'
import type { Signal } from '../../audio/signal.ts'
import { concerning, UserError } from '../../errors.ts'
import { hashOfFile } from '../../files/file-content.ts'
import { writeAtomically } from '../../files/write-atomically.ts'
import { writeF0Csv } from '../../formats/f0-csv.ts'
import { estimateRange, surveyPitch } from '../../pitch/speaker-range.ts'
import { trackPitch } from '../../pitch/track-pitch.ts'
import type { PitchRange, Track } from '../../pitch/track.ts'

interface AudioReference {
  audioPath: string
  /** From 1. */
  channel: number
  /** If given, the file must still have this content. */
  audioHash?: string
}

function withSignal<Result>(audio: AudioReference, work: (signal: Signal) => Promise<Result>): Promise<Result> {
  return concerning(audio.audioPath, async () => {
    if (audio.audioHash && audio.audioHash !== (await hashOfFile(audio.audioPath))) {
      throw new UserError(
        'the audio has changed since it was imported, so its labels may not fit; put the original back',
      )
    }
    return withAudio(audio.audioPath, audio.channel - 1, work)
  })
}

export function surveyRecording(audio: AudioReference): Promise<Float32Array> {
  return withSignal(audio, surveyPitch)
}

export function trackRecording(
  input: AudioReference & { range: PitchRange },
  report: (fraction: number) => void,
): Promise<Track> {
  return withSignal(input, (signal) => trackPitch(signal, input.range, report))
}

/** An estimated limit gives way to a given one, keeping at least an octave between them. */
function completeRange(estimate: PitchRange, { floorHz, ceilingHz }: Partial<PitchRange>): PitchRange {
  return {
    floorHz: floorHz ?? Math.min(estimate.floorHz, (ceilingHz ?? Infinity) / 2),
    ceilingHz: ceilingHz ?? Math.max(estimate.ceilingHz, (floorHz ?? 0) * 2),
  }
}

/** Tracks one file on its own, estimating whichever limits are not given. */
export async function trackToFile(
  input: AudioReference & Partial<PitchRange> & { out: string },
  report: (fraction: number) => void,
): Promise<PitchRange & { voiced: boolean }> {
  const { floorHz, ceilingHz } = input
  const { range, track } = await withSignal(input, async (signal) => {
    const range =
      floorHz && ceilingHz ? { floorHz, ceilingHz } : completeRange(estimateRange([await surveyPitch(signal)]), input)
    return { range, track: await trackPitch(signal, range, report) }
  })
  await writeAtomically(input.out, writeF0Csv(track))
  return { ...range, voiced: track.voiced.includes(1) }
}

export const PITCH_TASKS = { surveyRecording, trackRecording, trackToFile }
