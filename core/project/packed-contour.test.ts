import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { packContour, unpackContour } from './packed-contour.ts'

it('keeps voicing, and F0 to an eighth of a cent across any jump', async () => {
  const frame = fc.tuple(fc.double({ min: 3, max: 20_000, noNaN: true }), fc.constantFrom(0, 1))
  const holds = fc.property(fc.array(frame), (frames) => {
    const contour = { f0Hz: Float32Array.from(frames, ([hz]) => hz), voiced: Uint8Array.from(frames, ([, it]) => it) }
    const { f0Hz, voiced } = unpackContour(packContour(contour))
    expect(voiced).toEqual(contour.voiced)
    frames.forEach(([hz], at) => expect(Math.abs(1200 * Math.log2(f0Hz[at] / hz))).toBeLessThan(0.126))
  })
  await fc.assert(holds, { seed: 1 })
})
