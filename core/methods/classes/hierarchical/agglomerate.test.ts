import { describe, expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { mean, sum } from '../../numerics/statistics.ts'
import type { Linkage, Merge } from '../inventory.ts'
import { agglomerate } from './agglomerate.ts'
import type { Clusters } from './clusters.ts'
import { crownAbove, cutInto } from './dendrogram.ts'
import { PairwiseClusters } from './pairwise-clusters.ts'
import { WardClusters } from './ward-clusters.ts'

type Points = Float32Array[]

const distance = (one: Float32Array, other: Float32Array): number =>
  Math.hypot(...Array.from(one, (value, axis) => value - other[axis]))
const across = (one: Points, other: Points): number[] => one.flatMap((from) => other.map((to) => distance(from, to)))
/** The sum of squared distances from the centroid, which the distances between all pairs also give. */
const scatter = (points: Points): number => sum(across(points, points).map((gap) => gap ** 2)) / (2 * points.length)

const DEFINITIONS: Record<Linkage, (one: Points, other: Points) => number> = {
  ward: (one, other) => Math.sqrt(2 * (scatter([...one, ...other]) - scatter(one) - scatter(other))),
  complete: (one, other) => Math.max(...across(one, other)),
  average: (one, other) => mean(across(one, other)),
}

/** Merges the closest pair again and again, measuring every pair by the linkage's definition. */
function greedy(points: Points, linkage: Linkage): Merge[] {
  const merges: Merge[] = []
  let clusters = points.map((point, node) => ({ node, points: [point] }))
  while (clusters.length > 1) {
    const { one, other, height } = clusters
      .flatMap((one, index) =>
        clusters
          .slice(index + 1)
          .map((other) => ({ one, other, height: DEFINITIONS[linkage](one.points, other.points) })),
      )
      .reduce((least, pair) => (pair.height < least.height ? pair : least))
    const union = { node: points.length + merges.length, points: [...one.points, ...other.points] }
    merges.push({ left: one.node, right: other.node, height })
    clusters = [...clusters.filter((cluster) => cluster !== one && cluster !== other), union]
  }
  return merges
}

describe.each<[string, Linkage, (points: Points) => Clusters]>([
  ['Ward linkage', 'ward', (points) => new WardClusters(points)],
  ['complete linkage', 'complete', (points) => new PairwiseClusters(points, 'complete')],
  ['average linkage', 'average', (points) => new PairwiseClusters(points, 'average')],
  ['complete linkage in little memory', 'complete', (points) => new PairwiseClusters(points, 'complete', 700)],
  ['average linkage in little memory', 'average', (points) => new PairwiseClusters(points, 'average', 700)],
])('%s', (_, linkage, clustersOf) => {
  it.each([1, 2, 9, 30])('gives the merges of the greedy method on %i points', (count) => {
    const random = seededRandom(count)
    const points = Array.from({ length: count }, () => Float32Array.from({ length: 3 }, () => drawNormal(random)))
    const found = agglomerate(count, clustersOf(points)).map(({ left, right, height }) => ({
      left: Math.min(left, right),
      right: Math.max(left, right),
      height: expect.closeTo(height, 4),
    }))
    expect(greedy(points, linkage)).toEqual(found)
  })

  it('makes a tree of points full of ties', () => {
    const points = Array.from({ length: 48 }, (_, point) => Float32Array.of(point % 4, point % 3))
    const merges = agglomerate(48, clustersOf(points))
    expect(merges.filter(({ height }) => height === 0)).toHaveLength(36)
    expect(new Set(merges.flatMap(({ left, right }) => [left, right])).size).toBe(94)
    expect(merges.filter(({ left, right }, index) => Math.max(left, right) >= 48 + index)).toEqual([])
  })
})

it('cuts a dendrogram, and keeps its crown', () => {
  const tree = [
    { left: 0, right: 3, height: 1 },
    { left: 1, right: 2, height: 2 },
    { left: 5, right: 4, height: 3 },
    { left: 6, right: 7, height: 4 },
  ]
  expect([1, 3, 5].map((count) => cutInto(count, tree))).toEqual([
    [8, 8, 8, 8, 8],
    [5, 6, 6, 5, 4],
    [0, 1, 2, 3, 4],
  ])
  expect(crownAbove([4, 6, 5], tree)).toEqual([
    { left: 2, right: 0, height: 3 },
    { left: 1, right: 3, height: 4 },
  ])
})
