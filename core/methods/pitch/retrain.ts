import mixture from '../../../resources/weights/movement-mixture.json' with { type: 'json' }
import type { Signal } from '../../audio/signal.ts'
import { userError } from '../../errors.ts'
import { seededRandom } from '../numerics/random.ts'
import { spreadOver } from '../numerics/spread-over.ts'
import { answersFor, decidedClass, DECISIONS } from './class-decisions.ts'
import { logistic, logitsOf, networkOf, storedLayers, type Network } from './delay-network.ts'
import { CLASSIFIER_REVISION, REACH_FRAMES, SHIPPED_CLASSIFIER, type Classifier } from './frame-classes.ts'
import { inputReader } from './network-inputs.ts'
import { traceContour } from './trace-contour.ts'
import { TRACKER_SETTINGS } from './track-pitch.ts'
import { FRAME_CLASSES, STEP_SECONDS, type FrameClass, type PitchRange } from './track.ts'
import { trainNetwork, type Passage } from './train-network.ts'

const EXCERPT_FRAMES = 80
/** For each recording: up to 34 s around corrections, and 12 s elsewhere. That is 2.5 MB. */
const MOST_CORRECTED_EXCERPTS = 85
const MOST_ANCHOR_EXCERPTS = 30
const MOST_CHECKED_EXCERPTS = 1000
const UNCORRECTED = -1

const SCHEDULE = { steps: 200, learningRate: 0.001, weightDecay: 0 }
const BATCH = { corrected: 4, anchors: 10 }

/**
 * How firmly a frame without a correction holds to the shipped network's answer, where a corrected one counts 1.
 * A few corrections come up in every batch, so the fewer they are, the more has to stand against them.
 */
function anchorWeightFor(correctedFrames: number): number {
  return Math.min(10, 0.3 + 600 / correctedFrames)
}

/** The share of the frames without a correction that may change class: 1 %, and 1 % more for each corrected second. */
function allowedChangeFor(correctedFrames: number): number {
  return 0.01 * (1 + correctedFrames * STEP_SECONDS)
}

/** The shares of the change in the weights that are tried in turn, until one keeps within that allowance. */
const STEP_SHARES = [1, 0.8, 0.6, 0.4, 0.2, 0.1]

interface Excerpt {
  inputs: Float32Array
  /** For each frame, an index into FRAME_CLASSES, or −1 if it has no correction. */
  classes: Int8Array
}

/** What one recording gives to retraining. */
export interface Examples {
  corrected: Excerpt[]
  /** Stretches without corrections, which keep the network from forgetting. */
  anchors: Excerpt[]
}

/** Corrections of frames that the recording does not have are left out. */
export async function collectExamples(
  signal: Signal,
  range: PitchRange,
  corrected: { frame: number; frameClass: FrameClass }[],
): Promise<Examples> {
  const contour = await traceContour(signal, range, TRACKER_SETTINGS.score, mixture)
  const classes = new Int8Array(contour.f0Hz.length).fill(UNCORRECTED)
  for (const { frame, frameClass } of corrected) classes[frame] = FRAME_CLASSES.indexOf(frameClass)
  const readInputs = inputReader(contour)
  const excerptAt = (first: number): Excerpt => {
    const own = classes.slice(first, first + EXCERPT_FRAMES)
    return { inputs: readInputs(first - REACH_FRAMES, own.length + 2 * REACH_FRAMES), classes: own }
  }
  const hasCorrection = (first: number): boolean =>
    classes.subarray(first, first + EXCERPT_FRAMES).some((index) => index !== UNCORRECTED)
  const starts = Array.from({ length: Math.ceil(classes.length / EXCERPT_FRAMES) }, (_, i) => i * EXCERPT_FRAMES)
  const elsewhere = starts.filter((first) => !hasCorrection(first))
  return {
    corrected: spreadOver(starts.filter(hasCorrection), MOST_CORRECTED_EXCERPTS).map(excerptAt),
    anchors: spreadOver(elsewhere, MOST_ANCHOR_EXCERPTS).map(excerptAt),
  }
}

const ANSWERS = FRAME_CLASSES.map((name) => answersFor([name]))

/** Whatever the corrections leave open is held to the shipped network's own probabilities. */
function passageOf({ inputs, classes }: Excerpt, shipped: Network, anchorWeight: number): Passage {
  const targets = logitsOf(shipped, inputs).map(logistic)
  const weights = new Float32Array(targets.length).fill(anchorWeight)
  classes.forEach((index, frame) => {
    if (index === UNCORRECTED) return
    ANSWERS[index].forEach((answer, decision) => {
      if (answer === undefined) return
      targets[frame * DECISIONS.length + decision] = answer
      weights[frame * DECISIONS.length + decision] = 1
    })
  })
  return { inputs, targets, weights }
}

function countAgreeing(network: Network, excerpts: Excerpt[]): number {
  return excerpts.reduce((count, { inputs, classes }) => {
    const logits = logitsOf(network, inputs)
    return count + classes.filter((index, frame) => index === decidedClass(logits, frame)).length
  }, 0)
}

/** Of the frames that are too far from a correction for the network to hear it. */
function changedShare(before: Network, after: Network, excerpts: Excerpt[]): number {
  let [uncorrected, changed] = [0, 0]
  for (const { inputs, classes } of excerpts) {
    const [earlier, later] = [logitsOf(before, inputs), logitsOf(after, inputs)]
    classes.forEach((_, frame) => {
      const heard = classes.subarray(Math.max(0, frame - REACH_FRAMES), frame + REACH_FRAMES + 1)
      if (heard.some((index) => index !== UNCORRECTED)) return
      uncorrected++
      if (decidedClass(earlier, frame) !== decidedClass(later, frame)) changed++
    })
  }
  return changed / Math.max(1, uncorrected)
}

function partWay(from: Network, to: Network, share: number): Network {
  const between = (start: Float32Array, end: Float32Array): Float32Array =>
    start.map((value, i) => value + share * (end[i] - value))
  return from.map(({ context, weights, biases }, depth) => ({
    context,
    weights: between(weights, to[depth].weights),
    biases: between(biases, to[depth].biases),
  }))
}

/**
 * Fine-tunes the shipped classifier, in a fixed number of steps. The accuracies are shares, from 0 to 1, of the
 * `frames` corrected frames that it learnt from; they do not say how it does on others.
 */
export function retrainClassifier(
  examples: Examples[],
  seed: number,
): { classifier: Classifier; frames: number; accuracyBefore: number; accuracyAfter: number } {
  const corrected = examples.flatMap((recording) => recording.corrected)
  const anchors = examples.flatMap((recording) => recording.anchors)
  const frames = corrected.reduce(
    (sum, { classes }) => sum + classes.filter((index) => index !== UNCORRECTED).length,
    0,
  )
  if (frames === 0) throw userError('there are no corrected frames to learn from')
  const shipped = networkOf(SHIPPED_CLASSIFIER.layers)
  const random = seededRandom(seed)
  const draw = (excerpts: Excerpt[], count: number): Passage[] =>
    Array.from({ length: Math.min(count, excerpts.length) }, () =>
      passageOf(excerpts[Math.floor(random() * excerpts.length)], shipped, anchorWeightFor(frames)),
    )
  const drawBatch = (): Passage[] => [...draw(corrected, BATCH.corrected), ...draw(anchors, BATCH.anchors)]
  const trained = trainNetwork(shipped, drawBatch, SCHEDULE)
  const heard = spreadOver([...corrected, ...anchors], MOST_CHECKED_EXCERPTS)
  const share = STEP_SHARES.find(
    (share) => changedShare(shipped, partWay(shipped, trained, share), heard) <= allowedChangeFor(frames),
  )
  const layers = storedLayers(partWay(shipped, trained, share ?? 0))
  return {
    classifier: { revision: CLASSIFIER_REVISION, layers },
    frames,
    accuracyBefore: countAgreeing(shipped, corrected) / frames,
    accuracyAfter: countAgreeing(networkOf(layers), corrected) / frames,
  }
}
