import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { folderNames, outputNames } from './output-names.ts'

it('gives distinct paths that stay inside the folder, whatever the names', async () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'A', '.', '/', '\\', ':', ' ', '-', '2'), maxLength: 4 })
  await fc.assert(
    fc.property(fc.array(fc.record({ name, group: name })), (entries) => {
      const paths = outputNames(entries)
      expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(entries.length)
      for (const path of paths) expect(path).toMatch(/^([^./\\:][^/\\:]*\/)?[^./\\:][^/\\:]*$/)
    }),
    { seed: 1 },
  )
})

it('avoids the names of Windows devices, and names too long for a disk', () => {
  const names = ['CON', 'aux.1', 'com1', 'console', 'я'.repeat(200)]
  expect(outputNames(names.map((name) => ({ name, group: '' })))).toEqual([
    '_CON',
    '_aux.1',
    '_com1',
    'console',
    'я'.repeat(115),
  ])
})

it('gives distinct folders that share no word with the given paths', () => {
  expect(folderNames(['Word', 'word', '../x', '', 'nul', 'tone', 'ς', 'σ'], ['../tone_sandhi'])).toEqual([
    ...['Word', 'word-2', '___x', '_', '_nul', 'toneTier', 'ς', 'σ-2'],
  ])
})
