import { expect, it } from 'vitest'
import { textGrid } from '../testing/scratch.ts'
import { workbench } from '../testing/workbench.ts'

const bench = workbench()

it('counts the same hits past a limit as it lists without one', async () => {
  for (let index = 0; index < 130; index++) {
    bench.scratch.vowel(`many/${index}.wav`, 150, 0.05)
    const phones = ['a', index % 3 === 0 ? ' a ' : 'i', 'aa']
    bench.scratch.write(
      `many/${index}.TextGrid`,
      textGrid({ [index % 2 ? 'phone' : 'seg']: phones, note: ['a'] }, 0.05),
    )
  }
  await bench.import(['many'])
  const totals = { 'phone=a': 174, a: 304, 'phone=/^a/': 304, 'phone=a aa': 44, 'phone=i in note=a': 86, o: 0 }
  for (const [query, total] of Object.entries(totals)) {
    const [all, few] = [await bench.ask('labels.find', { query }), await bench.ask('labels.find', { query, limit: 3 })]
    expect([all.total, all.hits.length]).toEqual([total, total])
    expect(few).toEqual({ ...all, hits: all.hits.slice(0, 3) })
  }
})
