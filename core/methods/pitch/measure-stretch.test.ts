import { expect, it } from 'vitest'
import { measureStretch } from './measure-stretch.ts'

const track = {
  f0Hz: Float32Array.of(900, 100, 50, 400, 900),
  voiced: Uint8Array.of(1, 1, 0, 1, 1),
  intensityDb: Float32Array.of(0, -10, -120, -20, 0),
}

it('takes F0 from the voiced frames of the stretch, and intensity from the power of all', () => {
  expect(measureStretch(track, 0.005, 0.02)).toEqual({
    frames: 3,
    voicedFrames: 2,
    f0: { meanHz: 250, meanSemitones: 12, minimumHz: 100, maximumHz: 400 },
    meanIntensityDb: expect.closeTo(10 * Math.log10(0.11 / 3), 6),
  })
})

it('gives nothing where there is nothing to measure', () => {
  expect(measureStretch(track, 0.009, 0.011)).toMatchObject({ frames: 1, f0: null, meanIntensityDb: -120 })
  expect(measureStretch(track, 0.011, 0.012)).toEqual({ frames: 0, voicedFrames: 0, f0: null, meanIntensityDb: null })
})
