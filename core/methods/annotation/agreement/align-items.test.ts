import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Item, TierType } from '../tier.ts'
import { alignItems } from './align-items.ts'

/** The worth of a pair as docs/reference/projects.md states it, for whole-numbered times. */
function worth(a: Item, b: Item, type: TierType, tolerance: number): number {
  const near = Math.abs(a.start - b.start) <= tolerance && Math.abs(a.end - b.end) <= tolerance
  const bonus = a.text === b.text ? 0.51 : 0.01
  if (type === 'point') return near ? bonus + 1 - Math.abs(a.start - b.start) / tolerance : -Infinity
  const [lengthA, lengthB] = [a.end - a.start, b.end - b.start]
  let shared = 0
  for (let time = a.start; time < a.end; time++) if (time >= b.start && time < b.end) shared++
  return near || 2 * shared > Math.min(lengthA, lengthB) ? bonus + shared / (lengthA + lengthB - shared) : -Infinity
}

function bestOfAll(first: Item[], second: Item[], worthOf: (a: Item, b: Item) => number): number {
  if (first.length === 0) return 0
  const [head, ...rest] = first
  const paired = second.map((item, index) => worthOf(head, item) + bestOfAll(rest, second.slice(index + 1), worthOf))
  return Math.max(bestOfAll(rest, second, worthOf), ...paired)
}

function itemLists(type: TierType): fc.Arbitrary<Item[]> {
  const length = type === 'point' ? fc.constant(0) : fc.integer({ min: 1, max: 6 })
  return fc.array(fc.tuple(fc.nat(3), length, fc.constantFrom('a', 'b')), { maxLength: 7 }).map((parts) => {
    let time = 0
    return parts.map(([gap, seconds, text]) => ({ start: (time += gap), end: (time += seconds), text }))
  })
}

describe('alignItems', () => {
  it.each<TierType>(['point', 'interval'])('finds the best of all alignments of %ss', async (type) => {
    await fc.assert(
      fc.property(itemLists(type), itemLists(type), fc.integer({ min: 1, max: 5 }), (first, second, tolerance) => {
        const worthOf = (a: Item, b: Item) => worth(a, b, type, tolerance)
        const aligned = alignItems(first, second, type, tolerance)
        expect(aligned.flatMap((pair) => pair.first ?? [])).toEqual(first)
        expect(aligned.flatMap((pair) => pair.second ?? [])).toEqual(second)
        const total = aligned.reduce((sum, { first: a, second: b }) => sum + (a && b ? worthOf(a, b) : 0), 0)
        expect(total).toBeCloseTo(bestOfAll(first, second, worthOf), 6)
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})
