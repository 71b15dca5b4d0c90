/** Whose a tier is, and who made a label. */
import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { moveMarks, sharedMarks } from '../../methods/annotation/edits/move-marks.ts'
import { acceptDrafts } from '../../methods/annotation/edits/item-edits.ts'
import { originOf } from '../../methods/annotation/origin.ts'
import { textGrid } from '../../testing/scratch.ts'
import { studyOf } from '../../testing/study.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const { drafted, tier, tiersOf, texts, edit, relabel, exportTo, editFile, refresh } = studyOf(bench)
const path = (name) => bench.scratch.path(name)
const PHONES = ['B', 'AA1', 'B', 'IY0']

describe('a second labeller’s tiers', () => {
  async function withSecond(options = {}) {
    bench.scratch.vowel('c/a.wav')
    bench.scratch.write('c/a.TextGrid', textGrid({ phones: PHONES }))
    bench.scratch.write('anna/a.TextGrid', textGrid({ phones: PHONES, syllable: ['ba', 'bi'], words: ['x', 'y'] }))
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    const mine = await tiersOf(1)
    await bench.import(['anna'], options)
    return mine
  }

  it('take no role and no tier of mine, and one undo takes them away until they are imported again', async () => {
    const mine = await withSecond()
    const theirs = ['phones (anna)', 'syllable (anna)', 'words'].map((name) => ({
      name,
      role: null,
      owner: 'anna',
      apart: true,
    }))
    expect(await tiersOf(1)).toMatchObject([...mine, ...theirs])
    await bench.ask('corpus.analyse')
    await bench.ask('edit.undo')
    expect(await tiersOf(1)).toEqual(mine)
    await bench.import(['anna'])
    await bench.import(['anna'])
    expect(await tiersOf(1)).toMatchObject([...mine, ...theirs])
  })

  it('stay where they are when my boundary moves, hidden or not, and mine stay when theirs does', async () => {
    await withSecond()
    await bench.ask('labels.hideTier', { name: 'words' })
    const moved = async (name) => {
      const marks = sharedMarks(await tiersOf(1), { tier: await tier(1, name), index: 2 })
      return [marks.map((it) => it.tier.name), moveMarks(marks, 0.31).length]
    }
    expect(await moved('phones')).toEqual([['phones', 'syllable'], 2])
    expect(await moved('phones (anna)')).toEqual([['phones (anna)', 'syllable (anna)', 'words'], 3])
  })

  it('follow their folder when it is renamed, and a new folder of theirs is not taken for mine', async () => {
    await withSecond()
    await bench.ask('edit.undo')
    const [file] = await exportTo('theirs')
    await bench.import(['theirs'], { owner: 'ben' })
    editFile(file, '"AA1"', '"AE1"')
    cpSync(path('theirs'), path('later'), { recursive: true })
    await expect(refresh('later')).rejects.toThrow('may be ben’s')
    renameSync(path('theirs'), path('returned'))
    expect((await refresh('returned')).updates).toMatchObject([{ tier: 'phones (ben)', edited: false }])

    editFile(path('later/a.TextGrid'), '"AE1"', '"EH1"')
    await refresh('later', { owner: 'ben' })
    await refresh('returned', { owner: 'ben' })
    expect([await texts(1, 'phones'), (await texts(1, 'phones (ben)'))[1]]).toEqual([PHONES, 'EH1'])
  })

  it('are added even where a third labeller has the very same file', async () => {
    await withSecond()
    cpSync(path('anna'), path('ben'), { recursive: true })
    await bench.import(['ben'])
    expect(await texts(1, 'phones (ben)')).toEqual(PHONES)
  })

  it('come back to themselves, as mine do, from an export into their folder', async () => {
    await withSecond()
    rmSync(path('anna'), { recursive: true })
    await bench.ask('edit.undo')
    await exportTo('theirs')
    await bench.import(['theirs'])
    editFile((await exportTo('theirs'))[0], '"AA1"', '"AE1"')
    expect((await refresh('theirs')).updates).toMatchObject([{ tier: 'phones', action: 'change' }])
  })

  it('are refreshed from their own file alone, and replaced only by name', async () => {
    await withSecond({ owner: 'A. N.' })
    editFile(path('anna/a.TextGrid'), '"AA1"', '"AE1"')
    expect((await refresh('anna')).updates).toMatchObject([{ tier: 'phones (A. N.)', edited: false }])
    editFile(path('c/a.TextGrid'), '"IY0"', '"IH0"')
    expect((await refresh('c')).updates).toMatchObject([{ tier: 'phones' }])
    await bench.ask('labels.replace', { query: 'B', replacement: 'P', apply: true })
    expect([await texts(1, 'phones'), await texts(1, 'phones (A. N.)')]).toEqual([
      ['P', 'AA1', 'P', 'IH0'],
      ['B', 'AE1', 'B', 'IY0'],
    ])
  })
})

it('knows who made each label, and a replacement leaves a draft a draft', async () => {
  await drafted()
  const recording = 'synthetic-ame'
  await relabel(recording, 'tone', 0, '%L!')
  await bench.ask('labels.replace', { query: 'tone=/^(%L!|L%)$/', replacement: '$1?', apply: true, labeller: 'you' })
  const { items } = await tier(recording, 'tone')
  expect([items[0], items.find(({ text }) => text === 'L%?')]).toMatchObject([
    { text: '%L!?', by: 'you' },
    { draft: true, by: 'X-JToBI rules' },
  ])
  const origins = async (name) => [...new Set((await tier(recording, name)).items.map(originOf))]
  expect(await Promise.all(['tone', 'word', 'syllable'].map(origins))).toEqual([
    ['person', 'draft'],
    ['imported'],
    ['computed'],
  ])

  const { id: tierId } = await tier(recording, 'tone')
  const guess = { start: 0, end: 0, text: 'FL', draft: true, by: 'another drafter', confidence: 0.25 } as const
  await edit(recording, [{ kind: 'items', tierId, from: 0, to: 0, before: [], after: [guess] }])
  expect((await tier(recording, 'tone')).items[0]).toEqual(guess)
  await edit(recording, acceptDrafts(await tier(recording, 'tone'), 0, 0))
  expect((await tier(recording, 'tone')).items[0]).toEqual({ start: 0, end: 0, text: 'FL', by: 'me' })
})

it('gives a tier named syllable that role, and an analysis never adds a namesake', async () => {
  for (const name of ['a', 'b']) bench.scratch.vowel(`c/${name}.wav`)
  await bench.import(['c'])
  await bench.ask('labels.addTier', { name: 'syllable', recordings: ['a'], labeller: 'me' })
  await bench.ask('labels.addTier', { name: 'syllable', recordings: ['b'], type: 'point' })
  await bench.ask('corpus.analyse')
  expect(await tiersOf('a')).toMatchObject([{ name: 'syllable', role: 'syllable', owner: 'me' }])
  expect(await tiersOf('b')).toMatchObject([{ role: null }, { name: 'syllable (2)', role: 'syllable', owner: null }])
})

describe('agreement', () => {
  const compare = (more = {}) => bench.ask('labels.agreement', { first: 'tone', second: 'tone (anna)', ...more })

  it.each([true, false])('counts only the recordings that both have worked on (manifest: %s)', async (hasManifest) => {
    await drafted()
    // I have done two recordings when the copies go out, and she then does one of those and one other.
    for (const name of ['ame', 'mizu']) await relabel(`synthetic-${name}`, 'tone', 0, '%L!')
    await exportTo('anna')
    if (!hasManifest) rmSync(path('anna/tonewright-manifest.json'))
    for (const name of ['ame', 'heya']) editFile(path(`anna/synthetic-${name}.TextGrid`), '"H-"', '"H-?"')
    await bench.import(['anna'])

    const { length } = (await tier('synthetic-ame', 'tone')).items
    const result = await compare({ out: path('tables') })
    expect(result).toMatchObject({
      recordings: 1,
      pairs: length,
      coverage: { recordings: 1, ofRecordings: 6, unworked: 5 },
    })
    expect(result.observed).toBeCloseTo(1 - 1 / length)
    expect(readFileSync(path('tables/agreement.csv'), 'utf8')).toMatch(
      /recordings_compared,recordings_in_project.*\r?\n.*,1,6,/,
    )

    await bench.ask('edit.review', { recording: 'synthetic-heya', status: 'done' })
    expect((await compare()).recordings).toBe(2)
    await bench.ask('edit.undo')
    await bench.ask('edit.restore', { recording: 'synthetic-ame', to: 0 })
    await expect(compare()).rejects.toThrow('No recording has been worked on in both')
  })

  it('leaves out the part of a long recording that one labeller has not reached', async () => {
    bench.scratch.vowel('c/a.wav', 0, 200)
    const points = (count) =>
      `#\n${Array.from({ length: count }, (_, n) => `${10 * n + 5} 115 ${n % 2 ? 'A' : 'L%'}\n`).join('')}`
    bench.scratch.write('c/a.tone', points(20))
    bench.scratch.write('anna/a.tone', points(5))
    await bench.import(['c'])
    await bench.import(['anna'])
    expect(await compare()).toMatchObject({ pairs: 5, kappa: 1, coverage: { seconds: 45, ofSeconds: 200 } })
  })
})
