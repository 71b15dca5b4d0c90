import { voicePrintOf, type VoicePrint } from '../../../methods/speakers/voice-print.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'

const MOST_SECONDS = 24

export function printRecording(audio: AudioReference): Promise<VoicePrint | undefined> {
  return withSignal(audio, (signal) =>
    voicePrintOf(signal, { start: 0, end: signal.samples / signal.sampleRate }, MOST_SECONDS),
  )
}
