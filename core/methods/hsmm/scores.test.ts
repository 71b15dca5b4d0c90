import { expect, it } from 'vitest'
import { scoreContours } from './scores.ts'

const contour = (hz, voiced = hz.map(() => 1)) => ({ f0Hz: Float32Array.from(hz), voiced: Uint8Array.from(voiced) })

it('scores the frames that the recording voices, and the model too where it generates only those', () => {
  const recorded = contour([100, 200, 400, 999], [1, 1, 1, 0])
  const generated = contour([100, 200, 200, 100], [1, 1, 0, 0])
  expect(scoreContours([{ recorded, generated, speaker: 'a' }], 'continuous')).toEqual({
    frames: 3,
    rmseCents: expect.closeTo(1200 / Math.sqrt(3)),
    correlation: expect.closeTo(Math.sqrt(3) / 2),
    voicingError: 0.25,
    recordedSd: expect.closeTo(Math.LN2 * Math.sqrt(2 / 3)),
    generatedSd: expect.closeTo((Math.LN2 * Math.SQRT2) / 3),
  })
  expect(scoreContours([{ recorded, generated, speaker: 'a' }], 'voiced')).toMatchObject({ frames: 2, rmseCents: 0 })
})

it('gives no credit for the difference between speakers, and no figure where there is none', () => {
  const pair = (hz) => ({ recorded: contour([hz, hz + 5]), generated: contour([hz + 5, hz]), speaker: String(hz) })
  expect(scoreContours([pair(100), pair(300)], 'continuous').correlation).toBeCloseTo(-1)
  expect(scoreContours([{ ...pair(100), generated: contour([90, 90]) }], 'continuous').correlation).toBeNull()
  expect(scoreContours([], 'continuous')).toMatchObject({ frames: 0, rmseCents: null, voicingError: null })
})
