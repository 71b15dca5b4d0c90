import { expect, it } from 'vitest'
import { settingsOf, spliced } from '../../../methods/annotation/edits/change.ts'
import { relabel } from '../../../methods/annotation/edits/item-edits.ts'
import { moveMarks, sharedMarks } from '../../../methods/annotation/edits/move-marks.ts'
import { removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { tier, tiersOf, texts, edit } = studyOf(bench)

async function analysed(tiers: Record<string, string[]>, options = {}) {
  bench.scratch.vowel('c/a.wav', 200)
  bench.scratch.write('c/a.TextGrid', textGrid(tiers))
  await bench.import(['c'], options)
  await bench.ask('corpus.analyse')
}

/** @returns the new time */
async function drag(name: string, index: number, isAlone = false) {
  const mark = { tier: await tier('a', name), index }
  const time = mark.tier.items[index].start + 0.00004
  await edit('a', moveMarks(isAlone ? [mark] : sharedMarks(await tiersOf('a'), mark), time))
  return time
}

it.each([2, 1600])('keeps %i syllables following imported phones after a drag that they share', async (count) => {
  await analysed({ phones: Array.from({ length: 2 * count }, (_, i) => (i % 2 ? 'ao3' : 'h')) })
  const first = await tier('a', 'syllable')
  const time = await drag('phones', 2)
  const moved = await tier('a', 'syllable')
  expect([moved.owner, moved.items[1]]).toMatchObject([null, { start: time, by: 'Tonewright' }])
  const corrected = await drag('phones', 2, true)
  await bench.ask('corpus.analyse')
  expect((await tier('a', 'syllable')).items[1].start).toBe(corrected)
  await bench.ask('edit.undo')
  await bench.ask('edit.undo')
  expect((await tier('a', 'syllable')).items).toEqual(first.items)

  // The phones come back to what they were, and the syllable must not pass for current.
  await edit('a', relabel(await tier('a', 'syllable'), 0, 'hao2'))
  await edit('a', relabel(await tier('a', 'phones'), 1, 'ao3'))
  await bench.ask('corpus.analyse')
  expect((await texts('a', 'syllable'))[0]).toBe('hao3')
})

it('keeps moras following where the syllables are a person’s, and below the imported tiers', async () => {
  await analysed({ words: ['kaN', 'kaN'], phones: ['k', 'a', 'N', 'k', 'a', 'N'] })
  expect((await tiersOf('a')).map(({ name }) => name)).toEqual(['words', 'phones', 'mora', 'syllable'])
  await edit('a', relabel(await tier('a', 'syllable'), 0, 'mine'))
  const time = await drag('words', 1)
  expect((await tier('a', 'syllable')).items[1]).toMatchObject({ start: time, by: 'me' })
  const corrected = await drag('phones', 2, true)
  expect((await tier('a', 'mora')).items.map(({ start }) => start).slice(1, 3)).toEqual([corrected, time])
})

it('puts new syllables and moras into the room above drafted phones', async () => {
  await analysed({ words: ['kaN'], phones: ['k', 'a', 'N'] })
  const [, phones, ...computed] = await tiersOf('a')
  const before = settingsOf(phones)
  await bench.ask('edit.labels', {
    ...{ recording: 'a', description: 'As aligned' },
    changes: [
      ...computed.flatMap(removeTier),
      { kind: 'tier', tierId: phones.id, before, after: { ...before, position: before.position + 2 } },
      ...spliced(phones, 0, 1, [{ ...phones.items[0], draft: true }]),
    ],
  })
  await bench.ask('corpus.analyse')
  expect((await tiersOf('a')).map(({ name }) => name)).toEqual(['words', 'syllable', 'mora', 'phones'])
})

it('gives syllables from the signal to a person who drags them, but not to one who drags a word', async () => {
  await analysed({ words: ['one', 'two'] })
  await drag('words', 1)
  const { computedFrom, items } = await tier('a', 'syllable')
  const index = items.findIndex(({ start }) => Math.abs(start - 0.30004) < 1e-9)
  expect([computedFrom !== null, index > 0]).toEqual([true, true])
  await drag('syllable', index)
  expect((await tier('a', 'syllable')).computedFrom).toBeNull()
})
