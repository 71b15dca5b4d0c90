import { expect, test } from 'vitest'
import { staticLogF0 } from './f0-observations.ts'
import { scoreContours } from './scores.ts'
import { contourPart, meanLogF0 } from './speaker-register.ts'
import type { Contour, ModelRecording } from './training.ts'
import { markVoiceShifts, shiftedByVoice } from './voice-shifts.ts'

const contour = (...hertz: number[]): Contour => ({
  f0Hz: Float32Array.from(hertz),
  voiced: new Uint8Array(hertz.length).fill(1),
})

test('two voices of one speaker are trained in one register, and generated and scored in their own', () => {
  const recorded = contour(90, 110, 180, 220)
  const voices = [0, 1].map((at) => ({ start: 0.009 * at, end: 0.009 * (at + 1), voice: at as 0 | 1 }))
  markVoiceShifts([{ recorded, voices }])
  const mean = meanLogF0([recorded]) ?? NaN
  expect(meanLogF0([contourPart(recorded, [0, 2])])).toBeCloseTo(mean)

  const settings = { voicing: 'msd', unvoiced: 'best', seed: 1 } as const
  const trained = staticLogF0({ recorded } as ModelRecording, { speakerMean: mean, meanLogF0: mean }, settings)
  expect(trained[0]).toBeCloseTo(trained[2])
  expect(shiftedByVoice(contour(...trained.map(Math.exp)), recorded).f0Hz[3]).toBeCloseTo(220, 2)

  // The gap between the voices is no intonation, so contours that move against the recorded ones correlate at -1.
  const generated = contour(110, 90, 220, 180)
  expect(scoreContours([{ recorded, generated, speaker: '' }], 'continuous').correlation).toBeCloseTo(-1)
})
