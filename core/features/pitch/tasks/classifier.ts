import { collectExamples, retrainClassifier, type Examples } from '../../../methods/pitch/retrain.ts'
import type { FrameClass, PitchRange } from '../../../methods/pitch/track.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'

export function collectFrames(
  input: AudioReference & { range: PitchRange; corrected: { frame: number; frameClass: FrameClass }[] },
): Promise<Examples> {
  return withSignal(input, (signal) => collectExamples(signal, input.range, input.corrected))
}

export function retrain({
  examples,
  seed,
}: {
  examples: Examples[]
  seed: number
}): ReturnType<typeof retrainClassifier> {
  return retrainClassifier(examples, seed)
}
