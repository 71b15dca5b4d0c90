import { valueAt, type PathWeights, type Quadratic } from './path-weights.ts'

/** A bound on what any path can gain from one model to another: `perFrame` over its frames, plus `boundaries`. */
export interface Drift {
  perFrame: Quadratic
  boundaries: number
}

export const NO_DRIFT: Drift = { perFrame: { square: 0, linear: 0, constant: 0 }, boundaries: 0 }

/** The drift bound holds everywhere, and is tightest this far from the middle of a model's means. */
const TIGHTEST_CENTS = 150

/** The span of the states' means, their highest peak, their flattest curvature, and the most that boundaries can add. */
export function ceilingFields(weights: PathWeights): number[] {
  const { useFirst, skipFirst, useLast, skipLast } = weights
  const states = statesOf(weights)
  const means = meansOf(weights)
  return [
    Math.min(...means),
    Math.max(...means),
    Math.max(...states.map((state, index) => valueAt(state, means[index]))),
    Math.max(...states.map(({ square }) => square)),
    Math.max(useFirst, skipFirst) + Math.max(useLast, skipLast),
  ]
}

/** `drift` and the change from `before` to `after` together. Undefined if `after` allows a path that `before` forbids. */
export function drifted(drift: Drift, before: PathWeights, after: PathWeights): Drift | undefined {
  const rise = (field: 'useFirst' | 'skipFirst' | 'useLast' | 'skipLast'): number =>
    after[field] === -Infinity ? -Infinity : after[field] - before[field]
  const boundaries = Math.max(rise('useFirst'), rise('skipFirst')) + Math.max(rise('useLast'), rise('skipLast'))
  if (!Number.isFinite(boundaries)) return undefined

  // Each state's change is a quadratic in y = x − centre, and |y| ≤ (y² / w + w) / 2 for any w > 0.
  const [old, states] = [statesOf(before), statesOf(after)]
  const means = meansOf(after)
  const centre = (Math.min(...means) + Math.max(...means)) / 2
  let [bend, height] = [-Infinity, -Infinity]
  states.forEach((state, index) => {
    const square = state.square - old[index].square
    const slope = Math.abs(2 * square * centre + state.linear - old[index].linear)
    bend = Math.max(bend, square + slope / (2 * TIGHTEST_CENTS))
    height = Math.max(height, valueAt(state, centre) - valueAt(old[index], centre) + (slope * TIGHTEST_CENTS) / 2)
  })
  return {
    perFrame: added(drift.perFrame, {
      square: bend,
      linear: -2 * bend * centre,
      constant: height + bend * centre ** 2,
    }),
    boundaries: drift.boundaries + boundaries,
  }
}

function statesOf({ middle, firstGain, lastGain }: PathWeights): Quadratic[] {
  return [added(middle, firstGain), middle, added(middle, lastGain)]
}

/** The means of the three states. */
export function meansOf(weights: PathWeights): number[] {
  return statesOf(weights).map(({ square, linear }) => -linear / (2 * square))
}

function added(one: Quadratic, other: Quadratic): Quadratic {
  return {
    square: one.square + other.square,
    linear: one.linear + other.linear,
    constant: one.constant + other.constant,
  }
}
