import { expect, it } from 'vitest'
import { compileQuery } from '../../../methods/annotation/search/find-hits.ts'
import { parseQuery } from '../../../methods/annotation/search/query-text.ts'
import { seededRandom } from '../../../methods/numerics/random.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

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

it('finds through the index what a search of whole tiers finds', async () => {
  const random = seededRandom(1)
  const drawn = (count, labels) => Array.from({ length: count }, () => labels[Math.floor(random() * labels.length)])
  const names = ['one', 'two', 'three', 'four']
  for (const name of names) {
    bench.scratch.vowel(`few/${name}.wav`, 150, 2.4)
    const tiers = { seg: drawn(48, [...'abcdefghijkl', '']), unit: drawn(12, [...'axyzuvw']) }
    bench.scratch.write(`few/${name}.TextGrid`, textGrid(tiers, 2.4))
  }
  await bench.import(['few'])
  const recordings = await Promise.all(names.toSorted().map((name) => bench.recording(name)))
  const sequences = ['a', 'seg=/[a-c]/', 'seg=/[ab]/ /[c-l]/', 'seg=/./']
  for (const query of [
    ...sequences.flatMap((it) => [it, `${it} in unit=/[axy]/`, `${it} not in unit=x`]),
    'unit=a has b',
  ]) {
    const { find } = compileQuery(parseQuery(query))
    const expected = recordings.flatMap(({ tiers }) => find(tiers))
    expect(expected, query).not.toEqual([])
    expect((await bench.ask('labels.find', { query })).hits, query).toMatchObject(expected)
  }
})

it('finds labels too common for the index at their exact times, and counts them past a limit', async () => {
  const random = seededRandom(2)
  const drawn = (count, labels) => Array.from({ length: count }, () => labels[Math.floor(random() * labels.length)])
  for (const name of ['dense-1', 'dense-2']) {
    bench.scratch.vowel(`dense/${name}.wav`, 150, 7)
    const tiers = { part: drawn(27_000, ['p', 'q', 'ら\\']), whole: drawn(900, ['u', 'v']) }
    bench.scratch.write(`dense/${name}.TextGrid`, textGrid(tiers, 7))
  }
  await bench.import(['dense'])
  const recordings = [await bench.recording('dense-1'), await bench.recording('dense-2')]
  const placeOf = ({ start, end, text }) => `${start} ${end} ${text}`
  for (const query of ['part=/./ in whole=u', 'part=/./ not in whole=u', 'part=/./ p', 'whole=u has part=/./']) {
    const { find } = compileQuery(parseQuery(query))
    const expected = recordings.flatMap(({ tiers }) => find(tiers))
    const { total, hits } = await bench.ask('labels.find', { query, limit: 300 })
    expect([total, hits.map(placeOf)], query).toEqual([expected.length, expected.slice(0, 300).map(placeOf)])
  }
})

it('stops a pattern that backtracks without end, names the label, and searches on', { timeout: 30_000 }, async () => {
  const label = `b${'a'.repeat(38)}!`
  bench.scratch.vowel('slow/one.wav', 150, 0.05)
  bench.scratch.write('slow/one.TextGrid', textGrid({ word: ['aa', label] }, 0.05))
  await bench.import(['slow'])
  const message = `took too long on the label "${label}"`
  await expect(bench.ask('labels.find', { query: '/(a+)+$/' })).rejects.toThrow(message)
  // The first match is found at once; only the search for a second one is slow.
  await expect(bench.ask('labels.replace', { query: '/b|(a+)+$/', replacement: '' })).rejects.toThrow(message)
  expect((await bench.ask('labels.find', { query: 'word=/^a+$/' })).total).toBe(1)
})
