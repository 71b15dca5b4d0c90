import { expect, it } from 'vitest'
import { nearestZeroCrossing } from '../../audio/zero-crossing.ts'
import { extremeTime, sequenceTimes, turningPoints } from './landmarks.ts'

/** Peaks at 0.1 and 0.5 s, valleys at 0.3 and 0.7 s, with jitter, and a wild unvoiced frame at 0.2 s. */
const f0Hz = Float32Array.from({ length: 150 }, (_, i) =>
  i === 40 ? 900 : 150 + 30 * Math.sin((Math.PI * i) / 40) + (i % 2) * 0.01,
)
const contour = { start: 0, stepSeconds: 0.005, f0Hz, voiced: Uint8Array.from(f0Hz, (hz) => Number(hz < 900)) }
const near = (time) => expect.closeTo(time, 1.9)

it('finds the turning points of the voiced frames, and not their jitter', () => {
  expect(turningPoints(contour)).toEqual(
    [0, 0.1, 0.3, 0.5, 0.7, 0.745].map((time, i) => ({ time: near(time), turn: i % 2 ? 'peak' : 'valley' })),
  )
  expect(extremeTime(contour, 'peak', 0.15, 0.6)).toEqual(near(0.5))
  expect(turningPoints({ ...contour, voiced: new Uint8Array(150) })).toEqual([])
})

it('puts the inner tones of a sequence on the contour’s turns, or evenly without a contour', () => {
  const turns = ['valley', 'peak', 'valley', 'peak'] as const
  expect(sequenceTimes([...turns], 0, 0.48, contour)).toEqual([0, 0.1, 0.3, 0.48].map(near))
  expect(sequenceTimes([...turns], 0, 0.6)).toEqual([0, 0.2, 0.4, 0.6].map(near))
})

it('finds the nearest zero crossing between samples', () => {
  expect(nearestZeroCrossing(Float32Array.of(-1, 3, 2, 2, 1, -1), 3)).toBe(4.5)
  expect(nearestZeroCrossing(new Float32Array(5), 2)).toBeUndefined()
})
