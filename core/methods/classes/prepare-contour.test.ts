import { describe, expect, it } from 'vitest'
import { prepareContour } from './prepare-contour.ts'

function prepared(cents: number[], isVoiced: (frame: number) => boolean = () => true): number[] {
  const f0Hz = Float32Array.from(cents, (value) => 110 * 2 ** (value / 1200))
  return [
    ...(prepareContour(
      f0Hz,
      Uint8Array.from(cents, (_, frame) => Number(isVoiced(frame))),
    ) ?? []),
  ]
}

const near = (values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 2))

describe('prepareContour', () => {
  it('gives cents re 110 Hz, even for one frame', () => {
    expect(prepareContour(Float32Array.of(440), Uint8Array.of(1))).toEqual(Float32Array.of(2400))
  })

  it('bridges unvoiced frames in cents, and keeps a straight glide to its very ends', () => {
    const glide = Array.from({ length: 50 }, (_, frame) => 20 * frame - 300)
    const isVoiced = (frame: number): boolean => frame < 10 || frame > 35
    const spoilt = glide.map((cents, frame) => (isVoiced(frame) ? cents : 2000))
    expect(prepared(spoilt, isVoiced)).toEqual(near(glide))
  })

  it('holds the first and last voiced values', () => {
    const contour = prepared([...Array(60).keys()], (frame) => frame >= 20 && frame <= 40)
    expect([contour[0], contour[14], contour[46], contour[59]]).toEqual(near([20, 20, 40, 40]))
  })

  it('spreads a one-frame blip over 50 ms', () => {
    const blip = Array.from({ length: 41 }, (_, frame) => (frame === 20 ? 110 : 0))
    expect(prepared(blip)).toEqual(near(blip.map((_, frame) => (Math.abs(frame - 20) <= 5 ? 10 : 0))))
  })

  it('takes a frame without a usable F0 as unvoiced', () => {
    const contour = prepareContour(Float32Array.of(0, 220, NaN, Infinity, 220), new Uint8Array(5).fill(1))
    expect(contour).toEqual(new Float32Array(5).fill(1200))
  })

  it('gives nothing where nothing is voiced', () => {
    expect(prepareContour(Float32Array.of(100, 100), new Uint8Array(2))).toBeUndefined()
    expect(prepareContour(new Float32Array(), new Uint8Array())).toBeUndefined()
  })
})
