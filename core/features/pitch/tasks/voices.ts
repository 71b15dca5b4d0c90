import { passagesOf, type Passage } from '../../../methods/speakers/passages.ts'
import { printOfFrames, type VoicePrint } from '../../../methods/speakers/voice-print.ts'
import { voicedSpectra } from '../../../methods/speakers/voiced-spectra.ts'
import type { Span } from '../../../methods/turns/time-sets.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'

const MOST_SECONDS = 24

export function printRecording(audio: AudioReference): Promise<VoicePrint | undefined> {
  return withSignal(audio, async (signal) =>
    printOfFrames(await voicedSpectra(signal, { start: 0, end: signal.samples / signal.sampleRate }, MOST_SECONDS)),
  )
}

export function printPassages(input: AudioReference & { spans: Span[] }): Promise<Passage[]> {
  return withSignal(input, async (signal) => {
    const parts: Passage[][] = []
    for (const span of input.spans) parts.push(await passagesOf(signal, span))
    return parts.flat()
  })
}
