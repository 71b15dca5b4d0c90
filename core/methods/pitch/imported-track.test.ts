import { expect, it } from 'vitest'
import { importedTrack } from './imported-track.ts'
import { contourOfFrames } from './pitch-points.ts'

/** 0.1 s, voiced from 25 ms to 70 ms, with a frame of creak. */
const voiced = Uint8Array.from('000001111111111000000', Number)
const own = {
  f0Hz: new Float32Array(21).fill(300),
  voiced,
  classes: Uint8Array.from('444440000230000111111', Number),
  voicing: Float32Array.from(voiced, (it) => 0.1 + 0.8 * it),
  intensityDb: new Float32Array(21).fill(-20),
}
const at = (...pairs) => pairs.map(([ms, hz]) => ({ time: ms / 1000, hz }))
const ofPoints = (points) => importedTrack({ points, start: 0, end: 0.1 }, own, 0.1)

it('takes voicing from frames, and from the gaps between close points', () => {
  const frames = at([10, 0], [20, 100], [30, 110], [40, 120], [50, 0], [60, 200], [70, 200], [80, 0])
  const contour = contourOfFrames(frames, 0, 0.1)
  for (const track of [importedTrack(contour, own, 0.1), ofPoints(contour.points)]) {
    expect(track.voiced.join('')).toBe('000111111001111000000')
    expect(track.classes.join('')).toBe('444000000130000111111')
    expect([...track.f0Hz.subarray(0, 13)].map(Math.round)).toEqual([
      100, 100, 100, 100, 100, 105, 110, 115, 120, 142, 169, 200, 200,
    ])
    expect(track.intensityDb).toEqual(own.intensityDb)
  }
})

it('takes voicing from the audio for a stylisation, or a contour that runs through the pauses', () => {
  for (const step of [100, 10]) {
    const track = ofPoints(at(...Array.from({ length: 100 / step + 1 }, (_, n) => [n * step, 100 + n * step])))
    expect({ ...track, f0Hz: [0, 10, 20].map((frame) => track.f0Hz[frame]) }).toEqual({ ...own, f0Hz: [125, 150, 170] })
  }
})

it('joins points that lie a period apart', () => {
  const pulses = at([10, 250], [14, 240], [18.2, 220], [22.7, 200], [27.7, 150], [34.4, 100], [44.4, 90])
  expect(ofPoints(pulses).voiced.join('')).toBe('001111111100000000000')
})

it('keeps a positive contour where nothing is voiced', () => {
  const track = importedTrack(contourOfFrames(at([10, 0], [20, 0]), 0, 0.1), own, 0.1)
  expect([track.voiced.includes(1), track.f0Hz]).toEqual([false, own.f0Hz])
})
