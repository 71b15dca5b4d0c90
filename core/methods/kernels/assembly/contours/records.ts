// The records of contours and models, which ../../contour-kernel.ts lays out.

const CONTOUR_BYTES: i32 = 56

@unmanaged
export class Contour {
  /** The address of `length` doubles. */
  frames: usize
  length: i32
  label: i32
  /** The log probability of the best path under the model `label`. */
  score: f64
  sum: f64
  squares: f64
  /** The RMS distance from the state means along the best path, and that path's boundaries. */
  rms: f64
  middleStart: i32
  lastStart: i32
}

// A model is a record of doubles. The first three fields are quadratics, of three doubles each.
export const MIDDLE: usize = 0
export const FIRST_GAIN: usize = 24
export const LAST_GAIN: usize = 48
export const USE_FIRST: usize = 72
export const SKIP_FIRST: usize = 80
export const USE_LAST: usize = 88
export const SKIP_LAST: usize = 96
export const LOWEST_MEAN: usize = 104
export const HIGHEST_MEAN: usize = 112
export const PEAK: usize = 120
export const CURVATURE: usize = 128
export const BEST_BOUNDARIES: usize = 136
export const CHANGED: usize = 144
/** A quadratic and a constant, as in ../../score-ceilings.ts. */
export const DRIFT: usize = 152
export const BOUNDARY_DRIFT: usize = 176
/** The address of a float for each contour: its last score here, less the drift until then. Zero if none are kept. */
export const PAST_SCORES: usize = 184
export const MEANS: usize = 192
export const MODEL_BYTES: i32 = 216

/** The contours come first in the caller's memory, after the tables of the standard library. */
export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15
}

export function contourAt(index: i32): Contour {
  return changetype<Contour>(firstFreeByte() + index * CONTOUR_BYTES)
}

/** Fills in the sums of the first `count` contours. */
export function describe(count: i32): void {
  for (let index = 0; index < count; index++) {
    const contour = contourAt(index)
    for (let frame = 0; frame < contour.length; frame++) {
      const x = load<f64>(contour.frames + frame * 8)
      contour.sum += x
      contour.squares += x * x
    }
  }
}

/** One field of two records. */
export function pair(one: usize, other: usize, field: usize): v128 {
  return v128.load_lane<f64>(other + field, v128.load_zero<u64>(one + field), 1)
}

export function multiplyAdd(factor: v128, x: v128, term: v128): v128 {
  return f64x2.add(f64x2.mul(factor, x), term)
}

/** The sum of a quadratic over all frames of a contour. */
export function totalOf(quadratic: usize, contour: Contour): f64 {
  return (
    load<f64>(quadratic) * contour.squares +
    load<f64>(quadratic, 8) * contour.sum +
    load<f64>(quadratic, 16) * contour.length
  )
}
