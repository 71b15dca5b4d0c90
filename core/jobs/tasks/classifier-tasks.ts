import { withAudio } from '../../audio/audio-file.ts'
import { concerning } from '../../errors.ts'
import { collectExamples, retrainClassifier, type Examples } from '../../pitch/retrain.ts'
import type { FrameClass, PitchRange } from '../../pitch/track.ts'

function collectFrames(input: {
  audioPath: string
  channel: number
  range: PitchRange
  corrected: { frame: number; frameClass: FrameClass }[]
}): Promise<Examples> {
  const { audioPath, channel, range, corrected } = input
  return concerning(audioPath, () =>
    withAudio(audioPath, channel - 1, (signal) => collectExamples(signal, range, corrected)),
  )
}

function retrain({ examples, seed }: { examples: Examples[]; seed: number }): ReturnType<typeof retrainClassifier> {
  return retrainClassifier(examples, seed)
}

export const CLASSIFIER_TASKS = { collectFrames, retrain }
