import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { UsageError } from '../../../errors.ts'
import type { TierRole } from '../tier.ts'
import { compileQuery, type SearchedTier } from './find-hits.ts'
import { parseQuery } from './query-text.ts'

function intervals(name: string, role: TierRole | null, labels: string[], times: number[]): SearchedTier {
  const items = labels.map((text, index) => ({ start: times[index], end: times[index + 1], text }))
  return { id: 1, name, role, type: 'interval', items }
}

function points(name: string, role: TierRole | null, labels: string[], times: number[]): SearchedTier {
  const items = labels.map((text, index) => ({ start: times[index], end: times[index], text }))
  return { id: 2, name, role, type: 'point', items }
}

const RECORDING = [
  intervals('Words', 'word', ['sa', 'te', '', 'ka', '', 'A'], [0, 0.4, 0.8, 0.9, 1.2, 2, 2.5]),
  intervals('seg', 'phone', ['s', 'a', 't', 'e'], [0, 0.2, 0.4004, 0.6, 0.81]),
  points('tones', 'tone', ['%L', 'A', 'L%', 'H%', 'Ax', 'L%'], [0, 0.3, 0.7, 0.8, 1, 2.4]),
  points('BI', 'break', ['1', '2+bp', '3'], [0.4003, 0.8, 1.2]),
]

const found = (query: string, tiers = RECORDING): string[] =>
  compileQuery(parseQuery(query))
    .find(tiers)
    .map(({ text, start }) => `${text}@${start}`)

describe('compileQuery', () => {
  it.each([
    ['A', ['A@0.3', 'A@2']],
    ['2+bp', ['2+bp@0.8']],
    ['tone^=A', ['A@0.3', 'Ax@1']],
    ['tones$=%', ['L%@0.7', 'H%@0.8', 'L%@2.4']],
    ['word*=a', ['sa@0', 'ka@0.9']],
    ['tone=L% H%', ['L% H%@0.7']],
    ['tone=Ax L%', ['Ax L%@1']],
    ['word=te ka', ['te ka@0.4']],
    ['word=sa ka', []],
    ['word=ka A', []],
    ['word=ka "" A', ['ka A@0.9']],
    ['tone=/A/ in word=/sa/', ['A@0.3']],
    ['tone=/A/ not in word=sa', ['Ax@1']],
    ['word=/./ has tone=/A/ not has break=3', ['sa@0']],
    ['phone=s a in word=sa', ['s a@0']],
    ['phone=/./ in word=te', ['t@0.4004']],
    ['word=/./ has break=1', ['sa@0']],
    ['break=/./ in word=te', ['2+bp@0.8']],
    ['break=1 2+bp in word=te', []],
    ['word=sa has tone=%L', ['sa@0']],
    ['tone=/./ in break=2+bp', ['H%@0.8']],
    ['word=A has A', []],
    ['word=sa not has mora=sa', ['sa@0']],
    ['mora=sa', []],
  ])('finds %s', (query, expected) => {
    expect(found(query)).toEqual(expected)
  })

  it('gives the place and the neighbours of a hit', () => {
    expect(compileQuery(parseQuery('te ka')).find(RECORDING)).toEqual([
      { tierId: 1, tier: 'Words', index: 1, count: 3, start: 0.4, end: 1.2, text: 'te ka', before: 'sa', after: 'A' },
    ])
  })

  it('prefers a name to a role', () => {
    expect(found('tone=A', [...RECORDING, points('tone', null, ['A'], [9])])).toEqual(['A@9'])
  })

  it('compares composed text without outer spaces', () => {
    const tiers = [points('か\u3099', null, ['か\u3099 ', 'が', 'か'], [1, 2, 3])]
    for (const query of ['が=が', 'か\u3099', '/^か\u3099$/']) expect(found(query, tiers)).toHaveLength(2)
  })

  it('needs only the tiers that the query names', () => {
    const needed = (query: string) =>
      RECORDING.filter(compileQuery(parseQuery(query)).tiersNeeded).map(({ name }) => name)
    expect(needed('tone=L% H% in Words=sa')).toEqual(['Words', 'tones'])
    expect(needed('tone=A in sa')).toHaveLength(4)
  })

  it('refuses a query without a label', () => {
    expect(() => compileQuery({ sequence: [], conditions: [] })).toThrow(UsageError)
  })

  it('finds the containments that a comparison of all items finds', async () => {
    const tier = (name: string) =>
      fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.integer({ min: 1, max: 4 }))).map((parts) => {
        const times = [0]
        for (const [, seconds] of parts) times.push(times[times.length - 1] + seconds)
        return intervals(
          name,
          null,
          parts.map(([text]) => text),
          times,
        )
      })
    await fc.assert(
      fc.property(tier('x'), tier('y'), fc.constantFrom('in', 'has'), (x, y, relation) => {
        const expected = x.items.filter((own) =>
          y.items.some((other) => {
            const [inner, outer] = relation === 'in' ? [own, other] : [other, own]
            return other.text === 'a' && inner.start >= outer.start && inner.end <= outer.end
          }),
        )
        expect(found(`x=/./ ${relation} y=a`, [x, y])).toEqual(expected.map(({ text, start }) => `${text}@${start}`))
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})
