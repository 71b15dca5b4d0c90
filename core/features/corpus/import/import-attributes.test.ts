import { expect, it } from 'vitest'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const NAMES = '{speaker}_{condition}_{item}'

function write(...names: string[]) {
  names.forEach((name, index) => bench.scratch.vowel(`c/${name}.wav`, 100 + index, 0.05))
}

async function reading() {
  const { recordings } = await bench.ask('corpus.overview')
  return Object.fromEntries(recordings.map(({ name, speaker, attributes }) => [name, { speaker, ...attributes }]))
}

it('takes speakers and attributes from paths, and names the files that do not fit', async () => {
  write('S1_broad_01', 's1_narrow_01', 'S2_broad_02', 'S2_broad_02_again', 'test')
  await expect(bench.import(['c'], { names: '{speaker}-{item}' })).rejects.toThrow(/no file fits.*has no "-"/)
  const { warnings, attributes, batch } = await bench.import(['c'], { names: NAMES })
  expect(await reading()).toEqual({
    S1_broad_01: { speaker: 'S1', condition: 'broad', item: '01' },
    s1_narrow_01: { speaker: 'S1', condition: 'narrow', item: '01' },
    S2_broad_02: { speaker: 'S2', condition: 'broad', item: '02' },
    S2_broad_02_again: { speaker: 'S2', condition: 'broad', item: '02_again' },
    test: { speaker: 'c' },
  })
  expect(warnings.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/^S2_broad_02_again.wav has more parts.*item = 02_again/),
    expect.stringMatching(/"test" has no "_"/),
  ])
  expect(attributes[0]).toEqual({
    name: 'condition',
    of: 'recording',
    count: 4,
    distinct: 2,
    examples: ['broad', 'narrow'],
  })
  expect(batch).toBeNull()
})

it('lists values that are numbers by size', async () => {
  write('1.58', '1.7', '-2', '10', 'a10', 'a2')
  expect((await bench.import(['c'], { names: '{size}' })).attributes[0].examples.join(' ')).toBe(
    '-2 1.58 1.7 10 a2 a10',
  )
})

it('reads the names of a project’s recordings as one step of undo, and leaves what a person assigned', async () => {
  write('S1_broad_01', 'S2_broad_01')
  await bench.import(['c'])
  await bench.ask('speaker.assign', { speaker: 'guest', recordings: ['S2_broad_01'] })
  const before = await reading()
  const { warnings } = await bench.import([], { names: NAMES })
  expect(await reading()).toEqual({
    S1_broad_01: { speaker: 'S1', condition: 'broad', item: '01' },
    S2_broad_01: { speaker: 'guest', condition: 'broad', item: '01' },
  })
  expect(warnings).toMatchObject([{ reason: expect.stringMatching(/was given to guest/) }])
  expect((await bench.import(['c'], { names: NAMES })).batch).toBeNull()
  await bench.ask('edit.undo')
  expect(await reading()).toEqual(before)
})
