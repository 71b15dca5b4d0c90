/** A time-delay network over a passage's rows, trained on noisy copies of them. */
import { drawNormal, seededRandom, type Random } from '../numerics/random.ts'
import { logistic, logitsOf, type Network } from '../pitch/delay-network.ts'
import { trainNetwork, type Passage as Batch } from '../pitch/train-network.ts'
import type { Rows } from './features.ts'

export interface Design {
  hidden: { context: number[]; units: number }[]
  /** Rows a step, and the most that are drawn from one passage. */
  batchRows: number
  cropRows: number
  /** Steps for 100 rows of examples. They grow with the square root of the rows, up to `mostSteps`. */
  steps: number
  mostSteps: number
  learningRate: number
  weightDecay: number
  /** Standard deviations: of the noise on every value, and of the log of the factor on F0 excursions. */
  noise: number
  excursion: number
}

export interface LabelledRows extends Rows {
  /** For each row, the probability wanted for each of the network's outputs. */
  targets: Float32Array
}

const NOISE_TABLE = 8191

/** The kernel works on four units at a time. */
export const outputsFor = (classes: number): number => 4 * Math.ceil(classes / 4)

const reachOf = (layers: { context: number[] }[]): number => layers.reduce((all, it) => all - it.context[0], 0)

/** Rows `first` to `pastLast`, with `reach` more on each side, which are zero beyond the passage. */
function padded({ values, width }: Rows, first: number, pastLast: number, reach: number): Float32Array {
  const rows = new Float32Array((pastLast - first + 2 * reach) * width)
  const from = Math.max(0, first - reach)
  rows.set(values.subarray(from * width, (pastLast + reach) * width), (from - first + reach) * width)
  return rows
}

function initialNetwork({ hidden }: Design, width: number, shares: number[], random: Random): Network {
  const layers = [...hidden, { context: [0], units: shares.length }]
  return layers.map(({ context, units }, depth) => {
    const inputs = context.length * (layers[depth - 1]?.units ?? width)
    const isLast = depth === hidden.length
    return {
      context,
      weights: new Float32Array(inputs * units).map(() => (random() - 0.5) * Math.sqrt((isLast ? 1 : 8) / inputs)),
      biases: isLast ? Float32Array.from(shares, (share) => Math.log(share / (1 - share))) : new Float32Array(units),
    }
  })
}

/** @param examples none without rows */
export function trainClassifier(examples: LabelledRows[], outputs: number, design: Design, seed: number): Network {
  const random = seededRandom(seed)
  const [{ width, pitchWidth }, reach] = [examples[0], reachOf(design.hidden)]
  const countOf = ({ targets }: LabelledRows): number => targets.length / outputs
  // Each passage is drawn in proportion to its length, so that every row counts alike.
  const lots = examples.flatMap((it) => Array<LabelledRows>(Math.ceil(countOf(it) / design.cropRows)).fill(it))
  const totals = Array<number>(outputs).fill(0.1)
  for (const { targets } of examples) targets.forEach((target, at) => (totals[at % outputs] += target))
  const rows = examples.reduce((all, it) => all + countOf(it), 0)
  const noise = new Float32Array(NOISE_TABLE).map(() => design.noise * drawNormal(random))

  function drawCrop(): Batch {
    const example = lots[Math.floor(random() * lots.length)]
    const length = Math.min(design.cropRows, countOf(example))
    const wanted = Math.floor(random() * (countOf(example) + length)) - length
    const first = Math.max(0, Math.min(countOf(example) - length, wanted))
    const inputs = padded(example, first, first + length, reach)
    const factor = Math.exp(design.excursion * drawNormal(random))
    for (let row = 0; row < inputs.length; row += width) {
      if (inputs[row + width - 1] === 0) continue
      const from = Math.floor(random() * NOISE_TABLE)
      for (let at = 0; at < width - 1; at++)
        inputs[row + at] = inputs[row + at] * (at < pitchWidth ? factor : 1) + noise[(from + at) % NOISE_TABLE]
    }
    const targets = example.targets.subarray(first * outputs, (first + length) * outputs)
    return { inputs, targets, weights: new Float32Array(targets.length).fill(1) }
  }
  function drawBatch(): Batch[] {
    const crops: Batch[] = []
    for (let drawn = 0; drawn < design.batchRows; drawn += crops[crops.length - 1].targets.length / outputs)
      crops.push(drawCrop())
    return crops
  }

  const steps = Math.min(design.mostSteps, Math.ceil(design.steps * Math.sqrt(rows / 100)))
  const shares = totals.map((total) => total / (rows + 1))
  return trainNetwork(initialNetwork(design, width, shares, random), drawBatch, { ...design, steps })
}

/** For each row, the networks' mean probability of each output. */
export function probabilitiesOf(networks: Network[], rows: Rows): Float32Array[] {
  const count = rows.values.length / rows.width
  if (count === 0) return []
  const all = networks.map((network) => logitsOf(network, padded(rows, 0, count, reachOf(network))))
  const means = all[0].map((_, at) => all.reduce((total, logits) => total + logistic(logits[at]), 0) / all.length)
  const outputs = means.length / count
  return Array.from({ length: count }, (_, row) => means.subarray(row * outputs, (row + 1) * outputs))
}
