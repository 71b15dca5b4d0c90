import { expect, it } from 'vitest'
import { STEP_SECONDS } from '../../pitch/track.ts'
import { slopesAround } from './moved-point.ts'
import { reachOf, stepVariant } from './step-contour.ts'
import { stepsOf } from './steps.ts'

/** Peaks at 0.2, 1 and 1.8 s, four semitones over the valleys. */
const recordedAt = (time) => 120 * 2 ** (Math.cos((2 * Math.PI * (time - 1)) / 0.8) / 6)
const recordedHz = Float32Array.from({ length: 400 }, (_, frame) => recordedAt(frame * STEP_SECONDS))
const stretch = { start: 0.8, end: 1.2, glideSeconds: 0.05, recordedHz, fromHz: recordedHz, toHz: recordedHz }
const step = (values) => ({ shiftMs: 0, semitones: 0, stretch: 1, mix: 0, ...values })
const semitones = (hz, otherHz) => 12 * Math.log2(hz / otherHz)

it('crosses dimensions, or changes them together, and holds a single value', () => {
  const ranges = { shiftMs: [-60, 60], semitones: [2, 0], stretch: [1.5] }
  const values = (steps) => steps.map((it) => [it.shiftMs, it.semitones, it.stretch].join(' '))
  expect(values(stepsOf(ranges, [3, 2])).join()).toBe('-60 2 1.5,-60 0 1.5,0 2 1.5,0 0 1.5,60 2 1.5,60 0 1.5')
  expect(values(stepsOf(ranges, [3], true)).join()).toBe('-60 2 1.5,0 1 1.5,60 0 1.5')
})

it.each([-150, 0, 80])(
  'gives a stretch shifted by %i ms its value from edge to edge, and joins it without a jump',
  (shiftMs) => {
    const values = step({ shiftMs, semitones: 3, stretch: 1.5 })
    const { hzAt } = stepVariant(stretch, values)
    for (const time of [0.8, 0.93, 1.2])
      expect(semitones(hzAt(0.8 + 1.5 * (time - 0.8) + shiftMs / 1000), recordedAt(time))).toBeCloseTo(3, 2)
    const reach = reachOf(stretch, [values])
    expect(hzAt(reach.start)).toBeCloseTo(recordedAt(reach.start), 1)
    expect(hzAt(reach.end + 0.2)).toBeCloseTo(recordedAt(reach.end), 1)
    for (let time = 0.3; time < 1.9; time += 0.001)
      expect(Math.abs(semitones(hzAt(time), hzAt(time + 0.001)))).toBeLessThan(0.2)
  },
)

it('moves a point between edges that stay', () => {
  const { hzAt } = stepVariant({ ...stretch, point: 1 }, step({ shiftMs: 70, semitones: 2 }))
  expect(semitones(hzAt(1.07), recordedAt(1))).toBeCloseTo(2, 3)
  expect(Math.max(hzAt(1.06), hzAt(1.08))).toBeLessThan(hzAt(1.07))
  for (const time of [0.7, 0.8, 1.2, 1.3]) expect(hzAt(time)).toBeCloseTo(recordedAt(time), 2)
})

it('mixes two contours in equal steps of semitones', () => {
  const flat = (hz) => new Float32Array(400).fill(hz)
  const { hzAt } = stepVariant({ ...stretch, fromHz: flat(100), toHz: flat(225) }, step({ mix: 0.5 }))
  for (const time of [0.8, 1, 1.19]) expect(hzAt(time)).toBeCloseTo(150, 2)
  expect(hzAt(0.75)).toBeCloseTo(recordedAt(0.75), 2)
})

it('lets a point move as far as its neighbours, or else the turns of the contour', () => {
  const f0Hz = recordedHz.filter((_, frame) => frame % 2 === 0)
  const contour = { start: 0, stepSeconds: STEP_SECONDS, f0Hz, voiced: new Uint8Array(200).fill(1) }
  expect(slopesAround(contour, 0.5, [0.38, 0.5])).toEqual({ start: 0.38, end: expect.closeTo(0.7) })
})
