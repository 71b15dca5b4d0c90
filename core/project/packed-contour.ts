/** A generated contour is smooth, so its steps from frame to frame deflate to about a byte each. */
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Contour } from '../methods/hsmm/training.ts'
import { toBlob } from './blobs.ts'

const CENTRE_HZ = 220
const STEPS_PER_OCTAVE = 4800
/** From 2 Hz to 25 kHz. A greater step between frames wraps round, and back again when it is read. */
const FURTHEST_STEPS = 32_767

export function packContour({ f0Hz, voiced }: Contour): Buffer {
  const levels = Int16Array.from(f0Hz, (hz) =>
    Math.max(-FURTHEST_STEPS, Math.min(FURTHEST_STEPS, Math.round(STEPS_PER_OCTAVE * Math.log2(hz / CENTRE_HZ)))),
  )
  const steps = levels.map((level, frame) => level - (levels[frame - 1] ?? 0))
  return deflateRawSync(Buffer.concat([toBlob(steps), voiced]))
}

export function unpackContour(packed: Uint8Array): Contour {
  const bytes = new Uint8Array(inflateRawSync(packed))
  const frames = bytes.length / 3
  const levels = new Int16Array(bytes.buffer, 0, frames)
  for (let frame = 1; frame < frames; frame++) levels[frame] += levels[frame - 1]
  return {
    f0Hz: Float32Array.from(levels, (level) => CENTRE_HZ * 2 ** (level / STEPS_PER_OCTAVE)),
    voiced: bytes.slice(2 * frames),
  }
}
