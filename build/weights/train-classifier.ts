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
import type { Traced } from './traced-recordings.ts'

export const EPOCHS = 8
const PASSAGE_FRAMES = 200
const BATCH_PASSAGES = 8
const LEARNING_RATE = 0.005
const WEIGHT_DECAY = 0.04
/** Each passage's inputs are all shifted by about this much, as another voice or microphone would shift them. */
const INPUT_SHIFT = 0.18
/** What a no and a yes count for in each decision. Irregular and mixed frames are rare. */
const ANSWER_WEIGHTS = [
  [1, 1],
  [0.1, 1.2],
  [0.1, 0.35],
  [0.06, 0.06],
]
/** Marks of creak take in closures and pauses, so sure cases of those have to speak up against it. */
const SURELY_NOT_IRREGULAR_WEIGHT = 1
/** Phones give only the clear cases of voicing, which would draw its boundary away from the laryngograph's. */
const PHONE_VOICING_WEIGHT = 0.03
/** But a laryngograph often misses the voice in a fricative, where the folds do not close. */
const FRICATIVE_VOICING_WEIGHT = 0.5

function passagesOf(traced: Traced): Passage[] {
  const frames = traced.labels.length
  const inputs = inputReader(traced)(-REACH_FRAMES, frames + 2 * REACH_FRAMES)
  const [targets, weights] = [0, 1].map(() => new Float32Array(frames * DECISIONS.length))
  const audibility = (frame: number): number => inputs[(frame + REACH_FRAMES) * INPUT_WIDTH + AUDIBILITY]
  const isDrowned = (frame: number): boolean =>
    [-1, -0.5, 0, 0.5, 1].every((share) => audibility(frame + share * PULSE_GAP_FRAMES) < 0.5)
  const teach = (frame: number, decision: number, answer: number, weight = ANSWER_WEIGHTS[decision][answer]): void => {
    targets[frame * DECISIONS.length + decision] = answer
    weights[frame * DECISIONS.length + decision] = weight
  }
  let answers: (number | undefined)[] = []
  traced.labels.forEach((label, frame) => {
    if (label !== traced.labels[frame - 1]) answers = answersFor(label)
    const [voicing, irregular, mixed, silence] = answers
    const isInaudible = audibility(frame) <= 0
    const phoneTrust = mixed === 1 ? FRICATIVE_VOICING_WEIGHT : PHONE_VOICING_WEIGHT
    if (voicing !== undefined) teach(frame, DECISIONS.voicing, voicing, traced.hasReference ? 1 : phoneTrust)
    if (isInaudible || (voicing === 0 && !traced.hasReference))
      teach(frame, DECISIONS.irregular, 0, SURELY_NOT_IRREGULAR_WEIGHT)
    // Creak that added noise has drowned would teach that noise is creak.
    else if (irregular === 0 || (irregular === 1 && !isDrowned(frame))) teach(frame, DECISIONS.irregular, irregular)
    if (mixed !== undefined) teach(frame, DECISIONS.mixed, mixed)
    // Where a label says only that there is no voicing, the level tells silence from unvoiced sound.
    if (voicing === 0) teach(frame, DECISIONS.silence, silence ?? Number(isInaudible))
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

function shifted(passage: Passage, random: Random): Passage {
  const shifts = new Float32Array(INPUT_WIDTH).map(() => INPUT_SHIFT * drawNormal(random))
  const inputs = passage.inputs.slice()
  for (let row = 0; row < inputs.length; row += INPUT_WIDTH) {
    for (let i = 0; i < INPUT_WIDTH; i++) inputs[row + i] += shifts[i]
  }
  return { ...passage, inputs }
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
    return queue.splice(-BATCH_PASSAGES).map((passage) => shifted(passage, random))
  }
  const steps = epochs * Math.ceil(passages.length / BATCH_PASSAGES)
  const network = trainNetwork(start, drawBatch, { steps, learningRate: LEARNING_RATE, weightDecay: WEIGHT_DECAY })
  return { revision: CLASSIFIER_REVISION, layers: storedLayers(network) }
}
