/** The frames of all training units, end to end. The arrays are shared between threads. */
import type { StreamModel } from '../model-set.ts'
import type { Shape } from './statistics.ts'

/** Static, delta and delta-delta: each window's weights on the previous, the current and the next frame. */
export const WINDOWS = [
  [0, 1, 0],
  [-0.5, 0, 0.5],
  [1, -2, 1],
] as const

export interface Stream {
  kind: StreamModel['kind']
  /** Values in a frame, the dynamic ones included. */
  width: number
  /** [frames × width]. Under MSD, NaN stands for the unvoiced space. */
  values: Float32Array
  /** For GTD: 1 in the frames from which its voiced Gaussians start. */
  voiced?: Uint8Array
  /** Whether it takes part in aligning states with frames. */
  aligns: boolean
  /** The fewest units in a leaf of its trees. */
  minimumCount: number
}

export interface Observations {
  streams: Stream[]
  /** Each unit's first frame, and then the number of frames. */
  firstFrames: Int32Array
}

export function partsOf({ kind, width }: Pick<Stream, 'kind' | 'width'>): Omit<Shape, 'varianceFloors'> {
  const parts = kind === 'msd' ? width : 1
  return { parts, size: width / parts, weighted: kind !== 'plain' }
}

interface ArrayType<Values> {
  BYTES_PER_ELEMENT: number
  new (buffer: SharedArrayBuffer): Values
}

export function sharedArray<Values>(type: ArrayType<Values>, length: number): Values {
  return new type(new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT))
}

/**
 * Writes frames `first` to `pastLast` of `statics` [frames × size] into `values` from `offset` on, each followed by its
 * dynamic features. A recording's edge frames stand in for those beyond it, and a NaN spreads to whatever it touches.
 */
export function writeWithDynamics(
  statics: Float32Array,
  size: number,
  [first, pastLast]: [number, number],
  values: Float32Array,
  offset: number,
): void {
  const last = statics.length / size - 1
  for (let frame = first; frame < pastLast; frame++) {
    const [before, here, after] = [Math.max(0, frame - 1) * size, frame * size, Math.min(last, frame + 1) * size]
    for (let index = 0; index < size; index++) values[offset++] = statics[here + index]
    for (let window = 1; window < WINDOWS.length; window++) {
      const weights = WINDOWS[window]
      for (let index = 0; index < size; index++) {
        values[offset++] =
          weights[0] * statics[before + index] +
          weights[1] * statics[here + index] +
          weights[2] * statics[after + index]
      }
    }
  }
}
