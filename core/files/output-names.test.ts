import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { outputNames } from './output-names.ts'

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
