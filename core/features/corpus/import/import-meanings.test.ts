import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const study = studyOf(bench)

function recording(name: string, content: string): void {
  bench.scratch.vowel(`c/${name}.wav`)
  bench.scratch.write(`c/${name}.TextGrid`, content)
}
const idOf = async (name: string) => (await bench.ask('corpus.overview')).recordings.find((it) => it.name === name)?.id

it('chooses one of two tiers of a name by its position', async () => {
  recording('a', textGrid({ phones: ['M', 'AH1'], w: ['first'], W: ['second'] }).replace('"W"', '"w"'))
  const roles = async (tier: string[]) =>
    (await bench.import(['c'], { tier, preview: true })).tiers.map(({ position, role }) => [position, role])
  const chosen = [
    [undefined, 'phone'],
    [2, null],
    [3, 'word'],
  ]
  expect(await roles(['word=3'])).toEqual(chosen)
  expect(await roles(['word=3:w'])).toEqual(chosen)
  await expect(roles(['word=4'])).rejects.toThrow('The tiers are: 1:phones, 2:w, 3:w.')
})

it('reads each file by its own phone set, and names the recordings that are left without syllables', async () => {
  recording('ipa', textGrid({ phones: ['b', '\\sw', 'n', 'æ', 'n', 'ə'], tones: ['', 'L+H*', 'L-L\\% '] }))
  recording('arpabet', textGrid({ phones: ['M', 'AH1', 'N', 'IY0'] }))
  recording('blank', textGrid({ syllables: [''] }))
  recording('words', textGrid({ words: ['', 'one', 'two'] }))
  expect((await bench.import(['c'])).speakers[0].phoneSets.sort()).toEqual(['arpabet', 'ipa'])
  const { warnings } = await bench.ask('corpus.analyse')
  expect(warnings.map(({ path, reason }) => [basename(path), reason])).toEqual([
    ['blank.wav', expect.stringMatching(/^no syllables: the tier "syllables" has no labels/)],
  ])
  const { recordings } = await bench.ask('corpus.overview')
  expect(recordings.filter((it) => it.whyNoSyllables).map(({ name }) => name)).toEqual(['blank'])

  const labels = async (name: string, tier: string) => (await study.texts(await idOf(name), tier)).filter(Boolean)
  expect(await labels('arpabet', 'syllable')).toEqual(['M AH1', 'N IY0'])
  expect(await labels('ipa', 'syllable')).toEqual(['bə', 'næ', 'nə'])
  expect(await labels('ipa', 'phones')).toContain('\\sw')
  expect(await labels('words', 'syllable')).toEqual(['σ', 'σ'])
  expect(await study.tier(await idOf('ipa'), 'tones')).toMatchObject({ role: 'tone', vocabulary: 'tobi-tones' })
  expect((await bench.ask('labels.check')).problems).toEqual([])
  expect((await bench.ask('labels.find', { query: 'tone=L-L%' })).total).toBe(1)
})

it('gives a file in another scheme its own vocabulary, and a slip none', async () => {
  recording('a', textGrid({ tones: ['H*', 'L+H*', '!H*', 'L-L%', 'H*', 'L*', 'H-H%', 'H*', 'L-', 'H*', 'L-L%'] }))
  recording('b', textGrid({ tones: ['%L', 'H*+L', 'L%H%'] }))
  recording('c', textGrid({ tones: ['A'] }))
  await bench.import(['c'])
  expect((await bench.ask('labels.check')).problems).toMatchObject([{ recording: 'c', code: 'unknown-label' }])
})
