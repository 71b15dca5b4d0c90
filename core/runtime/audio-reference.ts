import { withAudio } from '../audio/audio-file.ts'
import type { Signal } from '../audio/signal.ts'
import { concerning, userError } from '../errors.ts'
import { hashOfFile } from '../output/files/file-hash.ts'

export interface AudioReference {
  audioPath: string
  /** From 1. */
  channel: number
  /** If given, the file must still have this content. */
  audioHash?: string
}

export function withSignal<Result>(audio: AudioReference, work: (signal: Signal) => Promise<Result>): Promise<Result> {
  return concerning(audio.audioPath, async () => {
    if (audio.audioHash && audio.audioHash !== (await hashOfFile(audio.audioPath))) {
      throw userError(
        'the audio has changed since it was imported, so its labels may not fit; put the original back, or accept the new file',
      )
    }
    return withAudio(audio.audioPath, audio.channel - 1, work)
  })
}
