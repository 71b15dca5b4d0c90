import { expect, it } from 'vitest'
import type { Item } from '../../../core/methods/annotation/tier.ts'
import { visiblePointIndices } from './draw-tier.ts'
import { placePoints, sharedPointAt } from './point-layout.ts'

const pointsAt = (times: number[]): Item[] => times.map((start) => ({ start, end: start, text: 'A' }))
const view = { span: { start: 0, end: 10 }, width: 400 }

it('draws every point of one time, and those a hair apart', () => {
  expect(visiblePointIndices(pointsAt([1, 1, 1, 1, 2, 2.001, 2.002]), view)).toEqual([0, 1, 2, 3, 4, 5, 6])
})

it('samples a crowded tier by whole times', () => {
  const items = pointsAt(Array.from({ length: 30_000 }, (_, index) => Math.floor(index / 3) / 1000))
  const runs = Map.groupBy(visiblePointIndices(items, view), (index) => items[index].start)
  expect(runs.size).toBeLessThan(view.width / 2)
  expect(new Set([...runs.values()].map(({ length }) => length))).toEqual(new Set([3]))
})

it('sets labels of one time side by side, where the pointer finds each', () => {
  const placed = placePoints(
    [0, 1, 2, 3, 4].map((index) => ({ index, time: 1, x: 200, width: 26 })),
    400,
  )
  expect(placed.map(({ left, hasRoom }) => hasRoom && left)).toEqual([127, 157, 187, 217, 247])
  expect([100, 140, 170, 200, 230, 260].map((x) => sharedPointAt(placed, x))).toEqual([undefined, 0, 1, 2, 3, 4])
})

const leftsOf = (xs: number[]): (number | false)[] =>
  placePoints(
    xs.map((x, index) => ({ index, time: x, x, width: 30 })),
    400,
  ).map(({ left, hasRoom }) => hasRoom && left)

it('shifts labels in from both edges, with a neighbour that is in the way', () => {
  expect(leftsOf([0, 200, 370, 400])).toEqual([3, 185, 333, 367])
})

it('shows no part of the label of a point out of view', () => {
  expect(leftsOf([-5, 200, 405])).toEqual([185])
})

it('keeps the labels of a full lane inside it and apart', () => {
  const lefts = leftsOf(Array.from({ length: 41 }, (_, index) => 10 * index)).filter((left) => left !== false)
  expect(lefts.length).toBeGreaterThan(9)
  for (const [index, left] of [...lefts, 400].entries()) expect(left).toBeGreaterThan((lefts[index - 1] ?? -30) + 30)
})
