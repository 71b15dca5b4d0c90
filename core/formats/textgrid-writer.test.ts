import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import type { Tier } from '../methods/annotation/tier.ts'
import { readAnnotation } from './annotation.ts'
import { writeTextGrid } from './textgrid-writer.ts'

const read = (text: string | Buffer) => readAnnotation(Buffer.from(text), { extension: '.TextGrid' })
const tierOf = (type: Tier['type'], name: string, spans: [number, number, string][]): Tier => ({
  name,
  type,
  items: spans.map(([start, end, text]) => ({ start, end, text })),
})

const label = fc.string({ unit: fc.constantFrom(...'a1 "!\n<=[ʃ音𠀀'), minLength: 1 })
// Times on a coarse grid coincide often.
const time = fc.oneof(
  fc.integer({ min: -2, max: 6 }),
  fc.integer({ min: -1e6, max: 1e9 }).map((n) => n / 9973),
)
const awkwardTier = fc
  .tuple(fc.constantFrom('interval', 'point'), label, fc.array(fc.tuple(time, time, label)))
  .map(([type, name, spans]) =>
    tierOf(
      type,
      name,
      spans.map(([a, b, text]) => (type === 'point' ? [a, a, text] : [Math.min(a, b), Math.max(a, b), text])),
    ),
  )

test('a tier without gaps or overlaps comes back exactly', async () => {
  const times = fc.uniqueArray(fc.double({ min: 1e-12, max: 1e5, noNaN: true }), { minLength: 1 })
  const property = fc.property(times, label, (ends, text) => {
    ends.sort((a, b) => a - b)
    const tiers = [
      tierOf(
        'interval',
        text,
        ends.map((end, i) => [ends[i - 1] ?? 0, end, text]),
      ),
      tierOf(
        'point',
        text,
        ends.map((end) => [end, end, text]),
      ),
    ]
    expect(read(writeTextGrid(tiers, ends[ends.length - 1]))).toMatchObject({ tiers, warnings: [] })
  })
  await fc.assert(property, { seed: 1 })
})

test('every item of an awkward tier survives, and no two in a tier start together', async () => {
  const property = fc.property(awkwardTier, (tier) => {
    const { tiers } = read(writeTextGrid([tier], 3))
    const summary = (all: Tier[]) =>
      all
        .flatMap(({ items }) => items.filter((item) => item.text))
        .map(({ start, end, text }) => [Math.round(start * 9973) + 0, Math.round(end * 9973) + 0, text].join())
        .sort()
    expect(summary(tiers)).toEqual(summary([tier]))
    for (const { type, items } of tiers) {
      expect(new Set(items.map((item) => item.start)).size).toBe(items.length)
      if (type === 'interval')
        expect(items.slice(1).map((item) => item.start)).toEqual(items.slice(0, -1).map((item) => item.end))
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('fills gaps, widens the domain and moves overlaps to a further tier', () => {
  const written = writeTextGrid(
    [
      tierOf('interval', 'w', [
        [-1, 1, 'a'],
        [0.5, 2, 'b'],
        [3, 5, 'c'],
      ]),
    ],
    4,
  )
  expect(written).toContain('xmin = -1\nxmax = 5\n')
  expect(read(written).tiers).toEqual([
    tierOf('interval', 'w', [
      [-1, 1, 'a'],
      [1, 3, ''],
      [3, 5, 'c'],
    ]),
    tierOf('interval', 'w-overlap-1', [
      [-1, 0.5, ''],
      [0.5, 2, 'b'],
      [2, 5, ''],
    ]),
  ])
})

test('keeps the order of points that share a time', () => {
  const { items } = read(
    writeTextGrid(
      [
        tierOf('point', 't', [
          [1, 1, 'H%'],
          [1, 1, '%L'],
        ]),
      ],
      2,
    ),
  ).tiers[0]
  expect(items.map(({ start, text }) => [start, text])).toEqual([
    [1, 'H%'],
    [1.000000001, '%L'],
  ])
})

const hasPraat = spawnSync('praat', ['--version']).status === 0

test.skipIf(!hasPraat).each([0, 40])('Praat reads a file of %i awkward tiers whole', async (count) => {
  const folder = mkdtempSync(join(tmpdir(), 'textgrid-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const written = writeTextGrid((await fc.sample(awkwardTier, { seed: 1, numRuns: 40 })).slice(0, count), 0)
  writeFileSync(join(folder, 'ours.TextGrid'), written)
  writeFileSync(join(folder, 'copy.praat'), 'Read from file: "ours.TextGrid"\nSave as binary file: "praat.TextGrid"\n')
  execFileSync('praat', ['--run', '--no-pref-files', join(folder, 'copy.praat')])
  expect(read(readFileSync(join(folder, 'praat.TextGrid'))).tiers).toEqual(read(written).tiers)
})
