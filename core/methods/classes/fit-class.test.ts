import { describe, expect, it } from 'vitest'
import { assignUnits, rmsUnder } from './assign-units.ts'
import { divideClass, fitClass } from './fit-class.ts'
import { adjustedRandIndex } from './stability.ts'
import { tones } from './testing/synthetic.ts'

const stairs = (levels: number[], spans: number[]): Float32Array =>
  Float32Array.from(levels.flatMap((level, state) => new Array<number>(spans[state]).fill(level)))

describe('fitClass', () => {
  it.each([[[1, 1, 1]], [[4, 12, 7]]])('fits one step function with spans %j exactly', (spans) => {
    const contour = stairs([100, 600, -200], spans)
    const model = fitClass([contour])
    expect(model.meansCents).toEqual([100, 600, -200].map((mean) => expect.closeTo(mean, 0)))
    expect(rmsUnder(contour, model)).toBeLessThan(0.5)
    expect(model.transitions[2][3]).toBeCloseTo(1 / spans[1], 3)
  })

  it('is not drawn towards an outlier', () => {
    const contours = [...new Array(9).fill(stairs([0, 200, 400], [5, 5, 5])), stairs([1200, 1400, 1600], [5, 5, 5])]
    expect(rmsUnder(contours[0], fitClass(contours))).toBeLessThan(5)
  })

  it('gives a class of the published method the variance of its members', () => {
    const contours = [-60, 60].map((shift) => stairs([shift, 1000 + shift, 2000 + shift], [5, 5, 5]))
    expect(fitClass(contours, { method: 'split' }).variances).toEqual(
      [3600, 3600, 3600].map((value) => expect.closeTo(value, 3)),
    )
  })
})

describe('divideClass', () => {
  it.each([undefined, 'split'] as const)('parts rises from falls (method %s)', (method) => {
    const units = tones(80, 1).filter((_, unit) => unit % 2 === 1)
    const { models, sides } =
      divideClass(
        units.map(({ cents }) => cents),
        1,
        method,
      ) ?? expect.fail('not divided')
    expect(
      adjustedRandIndex(
        sides,
        units.map((_, unit) => unit % 2),
      ),
    ).toBe(1)
    expect([...assignUnits(units, { models }).labels]).toEqual([...sides])
  })

  it('divides two contours, but not one or copies of one', () => {
    const [one, other] = tones(2, 1).map(({ cents }) => cents)
    expect(divideClass([one, other], 1)?.sides.toSorted()).toEqual(Uint8Array.of(0, 1))
    expect(divideClass([one], 1)).toBeUndefined()
    expect(divideClass([other, other, other], 1)).toBeUndefined()
  })
})
