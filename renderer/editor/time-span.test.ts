import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { visibleIndices } from './drawing/draw-tier.ts'
import { fitted, isMostlyShown, lengthOf, revealing, shareOf, zoomed } from './time-span.ts'

const time = fc.double({ min: -50, max: 150, noNaN: true })
const span = fc
  .tuple(time, fc.double({ min: 0.01, max: 200, noNaN: true }))
  .map(([start, length]) => ({ start, end: start + length }))

it('keeps any view inside the recording', async () => {
  await fc.assert(
    fc.property(span, (wanted) => {
      const view = fitted(wanted, 100)
      expect(view.start).toBeGreaterThanOrEqual(0)
      expect(view.end).toBeLessThanOrEqual(100 + 1e-9)
      expect(lengthOf(view)).toBeCloseTo(Math.min(100, lengthOf(wanted)))
    }),
    { seed: 1 },
  )
})

it('zooms about the anchor', () => {
  expect(shareOf(zoomed({ start: 2, end: 6 }, 0.5, 3), 3)).toBe(0.25)
})

it('scrolls only when the target is out of sight', () => {
  expect(revealing({ start: 0, end: 4 }, { start: 1, end: 2 })).toEqual({ start: 0, end: 4 })
  expect(revealing({ start: 0, end: 4 }, { start: 9, end: 11 })).toEqual({ start: 8, end: 12 })
})

it('draws no more of a dense tier than there are pixels, and keeps its long intervals', () => {
  const items = Array.from({ length: 50_000 }, (_, i) => ({ start: i / 100 + (i > 777 ? 100 : 0), end: 0, text: '' }))
  const indices = visibleIndices(items, { span: { start: 0, end: 600 }, width: 900 })
  expect(indices.length).toBeLessThan(900)
  expect(indices).toContain(777)
})

it('takes a place as shown when half of it is in view, or it fills half of the view', () => {
  const isShown = ([start, end]: number[]): boolean => isMostlyShown({ start: 10, end: 20 }, { start, end })
  expect(
    [
      [20, 20],
      [9, 12],
      [0, 100],
    ].map(isShown),
  ).toEqual([true, true, true])
  expect(
    [
      [21, 21],
      [5, 11],
      [19, 100],
    ].map(isShown),
  ).toEqual([false, false, false])
})
