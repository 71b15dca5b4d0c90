import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { readAnnotation } from '../annotation.ts'
import { writeElan } from './elan-writer.ts'
import { writeHtk } from './htk-writer.ts'
import { writeLabelsCsv } from './labels-csv.ts'
import { writeXwaves } from './xwaves-writer.ts'

const read = (text, extension = '') => readAnnotation(Buffer.from(text), { extension }).tiers
const MEDIA = './a&b.wav'

const PIECES = [
  'a',
  'ア',
  '𠀀',
  '"',
  "'",
  '=1',
  '<b>',
  '&amp;',
  ',',
  ';',
  '#',
  '7',
  '\\101',
  ' ',
  '\t',
  '\n',
  '.',
  ']]>',
  'start',
]
const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''))

/** Whole milliseconds, intervals without gaps, and points that may share a time. */
const anyTier = (type, text = anyText, shortest = 0) =>
  fc
    .tuple(
      anyText,
      fc.array(fc.tuple(fc.integer({ min: type === 'point' ? shortest : 2, max: 900 }), text), {
        minLength: 1,
        maxLength: 6,
      }),
    )
    .map(([name, steps]) => {
      let reached = 0
      const items = steps.map(([step, text]) => {
        const [start, end] = [reached / 1000, (reached += step) / 1000]
        return { start: type === 'point' ? end : start, end, text }
      })
      return { name: `${type}${name}x`, type, items }
    })
const check = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), { seed: 1, numRuns: 150 })

it('round-trips ELAN', () =>
  check(fc.tuple(anyTier('interval'), anyTier('point', anyText, 1)), (tiers) => {
    const { content, warnings } = writeElan(tiers, MEDIA, new Date(0))
    expect([read(content, '.eaf'), warnings]).toEqual([tiers, []])
  }))

it('round-trips CSV, in which no cell is a formula', () =>
  check(fc.tuple(anyTier('interval'), anyTier('point')), (tiers) => {
    const content = writeLabelsCsv(tiers, { name: '=cmd', speaker: '@one' })
    expect(read(content, '.csv')).toEqual(tiers.map((tier) => ({ ...tier, speaker: '@one' })))
    expect(content.split('\n')[1]).toMatch(/^'=cmd,'@one,/)
  }))

it('round-trips xwaves, whatever the extension', () => {
  const oneLine = anyText.map((text) => text.replaceAll('\n', ' ').trim())
  return check(fc.oneof(anyTier('interval', oneLine), anyTier('point', oneLine)), (tier) => {
    const { content, warnings } = writeXwaves(tier, 'a b')
    expect([read(content, '.tone'), warnings]).toEqual([[tier], []])
  })
})

it('round-trips HTK', () =>
  check(anyTier('interval'), (tier) => {
    expect(read(writeHtk(tier).content, '.lab')).toEqual([{ ...tier, name: 'phone' }])
  }))

it('writes a full-context label only while its phone stands', () => {
  const items = ['a', 'o'].map((text, index) => ({ start: index, end: index + 1, text, context: 'x^k-a+t=x/A:1' }))
  expect(writeHtk({ name: '', type: 'interval', items }).content).toBe(
    '0 10000000 x^k-a+t=x/A:1\n10000000 20000000 o\n',
  )
})

it('keeps every label that ELAN or xwaves cannot hold as it is, and says what changed', () => {
  const items = [
    [-1, 1, 'a\nb'],
    [0.5, 2, 'c\x01'],
    [2, 2, 'd'],
  ].map(([start, end, text]) => ({ start, end, text }))
  const tier = { name: 'x', type: 'interval', items }
  const elan = writeElan([tier, { ...tier, items: [] }], MEDIA, new Date(0))
  expect(read(elan.content).map(({ name, items }) => [name, ...items.map(({ text }) => text)])).toEqual([
    ['x', 'a\nb', 'd'],
    ['x-overlap-1', 'c\ufffd'],
    ['x 2'],
  ])
  expect(elan.warnings).toHaveLength(3)
  const xwaves = writeXwaves(tier, 'a')
  expect(read(xwaves.content)[0].items.map(({ text }) => text)).toEqual(['a b', 'c\x01', 'd'])
  expect(xwaves.warnings).toHaveLength(2)
})
