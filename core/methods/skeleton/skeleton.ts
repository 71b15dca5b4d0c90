/** An F0 contour as its peaks and valleys (Ni and Kawai). Points are in hertz, so they outlast a change of register. */

/** The range of a speaker's voice, which the RONDO scale spans. */
export interface Register {
  bottomHz: number
  topHz: number
}

export interface Point {
  time: number
  hz: number
}

/** One side of a mountain-shaped pattern. */
export interface Slope {
  /** The response time, in which the slope covers 95 % of its amplitude. */
  seconds: number
  /** On the RONDO scale. */
  amplitude: number
}

export interface SkeletonPeak extends Point {
  /** The valleys before and after the peak. */
  rise: Point
  fall: Point
  /** A person placed or confirmed it, so a new fit keeps it and its valleys. */
  checked?: true
  /** The parameters that the fit found, before the valley search. Absent once a point has been moved by hand. */
  fitted?: { rise: Slope; fall: Slope }
}

export interface Skeleton {
  register: Register
  /** In time order. */
  peaks: SkeletonPeak[]
}

/** The range of a fit's `detail`. */
export const [LEAST_DETAIL, MOST_DETAIL] = [-5, 2]
