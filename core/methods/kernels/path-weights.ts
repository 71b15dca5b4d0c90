/** The function x ↦ square · x² + linear · x + constant. */
export interface Quadratic {
  square: number
  linear: number
  constant: number
}

/**
 * A three-state left-to-right HMM whose outer states may be skipped. A path through T frames is fixed by two
 * boundaries 0 ≤ a < b ≤ T: frames before a are in the first state, and frames from b on are in the last. Its log
 * probability is Σ middle(xₜ) + A(a) + B(b), where
 *
 *     A(0) = skipFirst    A(a) = useFirst + Σ firstGain(xₜ) over t < a
 *     B(T) = skipLast     B(b) = useLast + Σ lastGain(xₜ) over t ≥ b
 */
export interface PathWeights {
  /** The log density of a frame in the middle state, with that state's self-loop. */
  middle: Quadratic
  /** What a frame gains by being in the first state instead. */
  firstGain: Quadratic
  /** What a frame gains by being in the last state instead. */
  lastGain: Quadratic
  useFirst: number
  skipFirst: number
  useLast: number
  skipLast: number
}

export function valueAt({ square, linear, constant }: Quadratic, x: number): number {
  return (square * x + linear) * x + constant
}

/** What Baum-Welch needs to know of a set of contours, in expectation over their paths. */
export interface ExpectedCounts {
  /** The log probability of the contours, over all paths. */
  logLikelihood: number
  /** For each state, the number of contours that visit it. */
  visits: number[]
  /** For each state, its number of frames. */
  frames: number[]
  /** For each state, the sum of its frames' values. */
  sums: number[]
  /** For each state, the sum of their squares. */
  squares: number[]
}
