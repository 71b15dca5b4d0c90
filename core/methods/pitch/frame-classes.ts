import shipped from '../../../resources/weights/frame-classifier.json' with { type: 'json' }
import { frameBlocks } from './analysis-signal.ts'
import { decidedClass, DECISIONS } from './class-decisions.ts'
import { logistic, logitReader, networkOf, type DelayLayer } from './delay-network.ts'
import { LOWEST_DB } from './levels.ts'
import { INPUT_WIDTH, inputReader } from './network-inputs.ts'
import type { Measured } from './surroundings.ts'
import { SILENCE, type Track } from './track.ts'

/** A network's weights, fit for JSON. */
export interface Classifier {
  /** Names the inputs and the shape that the weights were made for. */
  revision: number
  layers: DelayLayer[]
}

/** Rises whenever the meaning of an input, or the network's shape, changes. */
export const CLASSIFIER_REVISION = 2
export const LAYER_SHAPES = [
  { context: [0], units: 32 },
  { context: [-1, 0, 1], units: 32 },
  { context: [-3, 0, 3], units: 32 },
  { context: [-16, -7, 0, 7, 16], units: 16 },
  { context: [0], units: DECISIONS.length },
].map((shape, depth, shapes) => ({ ...shape, width: depth === 0 ? INPUT_WIDTH : shapes[depth - 1].units }))
/** The frames on either side whose inputs bear on a frame's class. */
export const REACH_FRAMES = LAYER_SHAPES.reduce((reach, { context }) => reach - context[0], 0)

export const SHIPPED_CLASSIFIER: Classifier = shipped

/** No trained weight comes near this, and sums of such weights cannot overflow. */
const LARGEST_WEIGHT = 1000

/** Whether a stored value is a whole classifier, made for this version's inputs. */
export function isUsableClassifier(value: unknown): value is Classifier {
  const { revision, layers } = (value ?? {}) as { revision?: unknown; layers?: unknown }
  const areWeights = (values: unknown, length: number): boolean =>
    Array.isArray(values) &&
    values.length === length &&
    values.every((weight) => typeof weight === 'number' && Math.abs(weight) < LARGEST_WEIGHT)
  return (
    revision === CLASSIFIER_REVISION &&
    Array.isArray(layers) &&
    layers.length === LAYER_SHAPES.length &&
    LAYER_SHAPES.every(({ context, width, units }, depth) => {
      const layer = (layers[depth] ?? {}) as Record<string, unknown>
      return (
        JSON.stringify(layer.context) === JSON.stringify(context) &&
        areWeights(layer.weights, context.length * width * units) &&
        areWeights(layer.biases, units)
      )
    })
  )
}

const logitReaders = new WeakMap<Classifier, ReturnType<typeof logitReader>>()

/** Each frame's class and voicing. Digital silence is silence whatever the classifier says. */
export function classifyFrames(
  measured: Measured,
  classifier: Classifier,
): Pick<Track, 'classes' | 'voiced' | 'voicing'> {
  const frames = measured.intensityDb.length
  const readLogits = logitReaders.get(classifier) ?? logitReader(networkOf(classifier.layers))
  logitReaders.set(classifier, readLogits)
  const readInputs = inputReader(measured)
  const classes = new Uint8Array(frames).fill(SILENCE)
  const voiced = new Uint8Array(frames)
  const voicing = new Float32Array(frames)
  for (const [first, count] of frameBlocks(frames)) {
    const logits = readLogits(readInputs(first - REACH_FRAMES, count + 2 * REACH_FRAMES))
    for (let row = 0, frame = first; row < count; row++, frame++) {
      if (measured.intensityDb[frame] <= LOWEST_DB) continue
      const logit = logits[row * DECISIONS.length + DECISIONS.voicing]
      classes[frame] = decidedClass(logits, row)
      voiced[frame] = Number(logit > 0)
      voicing[frame] = logistic(logit)
    }
  }
  return { classes, voiced, voicing }
}
