import { drawNormal, shuffled, type Random } from '../../core/methods/numerics/random.ts'
import { answersFor, DECISIONS } from '../../core/methods/pitch/class-decisions.ts'
import { storedLayers } from '../../core/methods/pitch/delay-network.ts'
import {
  CLASSIFIER_REVISION,
  LAYER_SHAPES,
  REACH_FRAMES,
  type Classifier,
} from '../../core/methods/pitch/frame-classes.ts'
import { AUDIBILITY, INPUT_WIDTH, inputReader } from '../../core/methods/pitch/network-inputs.ts'
import { trainNetwork, type Passage } from '../../core/methods/pitch/train-network.ts'
import { PULSE_GAP_FRAMES } from './frame-labels.ts'
import type { Traced } from './training-speakers.ts'

export const EPOCHS = 5
const PASSAGE_FRAMES = 120
const BATCH_PASSAGES = 8
const LEARNING_RATE = 0.005
const WEIGHT_DECAY = 0.1
/** What a no and a yes count for in each decision. Irregular and mixed frames are rare. */
const ANSWER_WEIGHTS = [
  [1, 1],
  [0.1, 1.7],
  [0.06, 0.33],
  [0.06, 0.06],
]
/** Marks of creak take in closures and pauses, so sure cases of those have to speak up against it. */
const VOICELESS_NOT_IRREGULAR_WEIGHT = 0.6

function passagesOf(traced: Traced): Passage[] {
  const frames = traced.labels.length
  const inputs = inputReader(traced)(-REACH_FRAMES, frames + 2 * REACH_FRAMES)
  const [targets, weights] = [0, 1].map(() => new Float32Array(frames * DECISIONS.length))
  const audibility = (frame: number): number => inputs[(frame + REACH_FRAMES) * INPUT_WIDTH + AUDIBILITY]
  const isDrowned = (frame: number): boolean =>
    [-1, -0.5, 0, 0.5, 1].every((share) => audibility(frame + share * PULSE_GAP_FRAMES) < 0.5)
  let answers: (number | undefined)[] = []
  traced.labels.forEach((label, frame) => {
    if (label !== traced.labels[frame - 1]) answers = answersFor(label)
    answers.forEach((given, decision) => {
      // Phones give only the clear cases of voicing, which would draw its boundary away from the laryngograph's.
      if (decision === DECISIONS.voicing && traced.reference.length === 0) return
      // Creak that added noise has drowned would teach that noise is creak.
      if (decision === DECISIONS.irregular && given === 1 && isDrowned(frame)) return
      // Where a label says only that there is no voicing, the level tells silence from unvoiced sound.
      const isByLevel = given === undefined && decision === DECISIONS.silence && answers[DECISIONS.voicing] === 0
      const answer = isByLevel ? Number(audibility(frame) <= 0) : given
      if (answer === undefined) return
      targets[frame * DECISIONS.length + decision] = answer
      const isVoiceless = answers[DECISIONS.voicing] === 0 && (traced.reference.length === 0 || audibility(frame) < 0)
      weights[frame * DECISIONS.length + decision] =
        decision === DECISIONS.irregular && isVoiceless
          ? VOICELESS_NOT_IRREGULAR_WEIGHT
          : ANSWER_WEIGHTS[decision][answer]
    })
  })
  return Array.from({ length: Math.ceil(frames / PASSAGE_FRAMES) }, (_, passage) => {
    const [first, end] = [passage * PASSAGE_FRAMES, (passage + 1) * PASSAGE_FRAMES]
    return {
      inputs: inputs.subarray(first * INPUT_WIDTH, (end + 2 * REACH_FRAMES) * INPUT_WIDTH),
      targets: targets.subarray(first * DECISIONS.length, end * DECISIONS.length),
      weights: weights.subarray(first * DECISIONS.length, end * DECISIONS.length),
    }
  })
}

/** Trains from random weights. */
export function trainClassifier(recordings: Traced[], epochs: number, random: Random): Classifier {
  const passages = recordings.flatMap(passagesOf)
  const start = LAYER_SHAPES.map(({ context, width, units }) => ({
    context,
    weights: new Float32Array(context.length * width * units).map(
      () => drawNormal(random) / Math.sqrt(context.length * width),
    ),
    biases: new Float32Array(units),
  }))
  let queue: Passage[] = []
  const drawBatch = (): Passage[] => {
    if (queue.length === 0) queue = shuffled(passages, random)
    return queue.splice(-BATCH_PASSAGES)
  }
  const steps = epochs * Math.ceil(passages.length / BATCH_PASSAGES)
  const network = trainNetwork(start, drawBatch, { steps, learningRate: LEARNING_RATE, weightDecay: WEIGHT_DECAY })
  return { revision: CLASSIFIER_REVISION, layers: storedLayers(network) }
}
