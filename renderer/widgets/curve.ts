export interface Curve {
  name: string
  /** `margin` is half the 95 % interval, where there is one. */
  points: { x: number; y: number; margin?: number }[]
}
