import type { PathWeights, Quadratic } from '../kernels/path-weights.ts'
import type { ClassModel } from './inventory.ts'

/** A self-loop's logarithm is both added and subtracted, so it has to be finite. */
const LEAST_LOOP_PROBABILITY = 1e-300

/** A model's log probabilities, arranged for scoring a path by its two boundaries. */
export function pathWeights({ meansCents, variances, transitions }: ClassModel): PathWeights {
  const logOf = (from: number, to: number): number => Math.log(transitions[from][to])
  const loops = [1, 2, 3].map((state) => Math.log(Math.max(transitions[state][state], LEAST_LOOP_PROBABILITY)))
  const peaks = variances.map((variance, state) => loops[state] - 0.5 * Math.log(2 * Math.PI * variance))
  const [first, middle, last] = meansCents.map((mean, state): Quadratic => ({
    square: -0.5 / variances[state],
    linear: mean / variances[state],
    constant: peaks[state] - (0.5 * mean ** 2) / variances[state],
  }))
  return {
    middle,
    firstGain: difference(first, middle),
    lastGain: difference(last, middle),
    useFirst: logOf(0, 1) + logOf(1, 2) - loops[0],
    skipFirst: logOf(0, 2),
    useLast: logOf(2, 3) + logOf(3, 4) - loops[2] - loops[1],
    skipLast: logOf(2, 4) - loops[1],
  }
}

function difference(from: Quadratic, less: Quadratic): Quadratic {
  return {
    square: from.square - less.square,
    linear: from.linear - less.linear,
    constant: from.constant - less.constant,
  }
}
