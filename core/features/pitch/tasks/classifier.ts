import { collectExamples, retrainClassifier, type Examples } from '../../../methods/pitch/retrain.ts'
import { excerptOf, type Piece } from '../../../methods/pitch/track-pieces.ts'
import type { FrameClass, PitchRange } from '../../../methods/pitch/track.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'

/** With a `piece`, frames count from its start. */
export function collectFrames(
  input: AudioReference & { range: PitchRange; corrected: { frame: number; frameClass: FrameClass }[]; piece?: Piece },
): Promise<Examples> {
  return withSignal(input, (signal) =>
    collectExamples(input.piece ? excerptOf(signal, input.piece) : signal, input.range, input.corrected),
  )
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
