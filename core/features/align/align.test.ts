import { expect, it } from 'vitest'
import type { EditableTier, LabelChange } from '../../methods/annotation/edits/change.ts'
import { relabel } from '../../methods/annotation/edits/item-edits.ts'
import { moveMarks, sharedMarks } from '../../methods/annotation/edits/move-marks.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { LETTERS } from '../../methods/pronunciation/spelling.ts'
import { workbench } from '../../testing/workbench.ts'
import { withDrafts } from './draft-tiers.ts'
import { planPassage } from './plan-passage.ts'
import { speltSpeech } from './testing/spelt-speech.ts'

const bench = workbench()
const NAME = 'ru_0003'
const tiers = async (): Promise<Record<string, EditableTier>> =>
  Object.fromEntries((await bench.recording(NAME)).tiers.map((tier) => [tier.name, tier]))
const labelled = ({ items }: EditableTier): Item[] => items.filter(({ text }) => text !== '')
const edit = (changes: LabelChange[]): Promise<unknown> =>
  bench.ask('edit.realign', { recording: NAME, changes, description: 'Edit', labeller: 'Ann', syllabify: true })

async function expectSyllablesOnPhones(): Promise<void> {
  const { syllable, phone } = await tiers()
  const edges = new Set(phone.items.map(({ start }) => start))
  expect(syllable.items.filter(({ start }) => !edges.has(start))).toEqual([])
  expect(syllable.computedFrom).not.toBeNull()
}

it('drafts words, phones and syllables, flags a misfit, and keeps what a person corrects', async () => {
  const { text, firstStart } = speltSpeech(bench.scratch, 'c', NAME)
  bench.scratch.vowel('c/hum.wav', 150, 1)
  bench.scratch.write('c/list.txt', `${NAME}\t${text}\nhum\t${text}\n`)
  await bench.import(['c'])
  expect((await bench.ask('align.status')).waiting).toHaveLength(2)
  await bench.ask('corpus.analyse')
  expect(await bench.ask('align.run')).toMatchObject({ aligned: 1, flagged: 1, failed: [] })
  expect(await bench.recording('hum')).toMatchObject({
    status: 'flagged',
    tiers: [{ name: 'transcript' }, { name: 'syllable' }],
  })
  const drafted = await tiers()
  expect(Object.keys(drafted)).toEqual(['transcript', 'word', 'syllable', 'phone'])
  const words = labelled(drafted.word)
  expect(words.map((word) => word.text).join(' ')).toBe(text)
  expect(Math.abs(words[0].start - firstStart)).toBeLessThan(0.06)
  expect(words.every(({ draft, confidence }) => draft && confidence !== undefined)).toBe(true)
  expect(labelled(drafted.syllable).length).toBeGreaterThan(words.length)
  expect((await bench.ask('align.uncertainWords')).words[0].confidence).toBe(
    Math.min(...words.map((it) => it.confidence ?? 1)),
  )

  const { notes } = await bench.ask('measures.means', { recordings: [NAME], by: 'none' })
  expect(notes.join()).toMatch(/(\d+) of the \1 chosen tokens have drafted labels/)

  const index = drafted.word.items.indexOf(words[1])
  await edit(relabel(drafted.word, index, 'tata'))
  const retyped = await tiers()
  const word = retyped.word.items.find((item) => item.text === 'tata') as Item
  const inWord = ({ items }: EditableTier): string[] =>
    items.flatMap((it) => (it.start >= word.start && it.end <= word.end ? it.text : []))
  expect([word.by, inWord(retyped.phone), inWord(retyped.syllable)]).toEqual([
    'Ann',
    ['t', 'a', 't', 'a'],
    ['ta', 'ta'],
  ])
  await bench.ask('edit.undo')
  expect(await tiers()).toEqual(drafted)
  await bench.ask('edit.redo')

  const mark = { tier: retyped.word, index: retyped.word.items.findLastIndex((item) => item.text !== '') }
  const time = mark.tier.items[mark.index].start + 0.0123
  await edit(moveMarks(sharedMarks(Object.values(retyped), mark), time))
  const persons = async (): Promise<Item[]> => {
    const { word, phone } = await tiers()
    return [...word.items, ...phone.items].filter(({ draft }) => !draft)
  }
  const corrected = await persons()
  expect(corrected.filter(({ start }) => start === time)).toHaveLength(2)
  await expectSyllablesOnPhones()
  await bench.ask('align.run', { recordings: [NAME] })
  await expectSyllablesOnPhones()
  expect(await persons()).toEqual(corrected)
  expect(labelled((await tiers()).word)).toHaveLength(words.length)
}, 60_000)

it('sets syllables above the phones of a recording that was not analysed before, and leaves room for moras', async () => {
  bench.scratch.vowel(`c/${NAME}.wav`, 150)
  bench.scratch.write('c/list.txt', `${NAME}\tあめ\n`)
  await bench.import(['c'])
  await bench.ask('align.run', { force: true, language: 'letters' })
  const places = Object.values(await tiers()).map(({ name, position }) => `${position} ${name}`)
  expect(places).toEqual(['0 transcript', '1 word', '2 syllable', '4 phone'])
})

it.each([2, 1600])(
  'puts a retyped tone on the final, so that %i syllables go on following the phones',
  async (count) => {
    const phones = Array.from({ length: 2 * count }, (_, i) => `${i / count} ${(i + 1) / count} ${i % 2 ? 'ao3' : 'h'}`)
    bench.scratch.vowel(`c/${NAME}.wav`, 200, 2)
    bench.scratch.write(`c/${NAME}.lab`, phones.join('\n'))
    await bench.import(['c'])
    await bench.ask('corpus.analyse')
    const firstOf = async (wanted: string): Promise<string[]> =>
      Object.values(await tiers()).flatMap(({ role, items }) =>
        role === wanted ? items.slice(0, 2).map(({ text }) => text) : [],
      )
    await edit(relabel((await tiers()).syllable, 0, 'hao2'))
    expect([await firstOf('syllable'), await firstOf('phone')]).toEqual([
      ['hao2', 'hao3'],
      ['h', 'ao2'],
    ])
    expect((await tiers()).syllable.computedFrom).not.toBeNull()
    await bench.ask('edit.undo')
    await bench.ask('corpus.analyse')
    expect([await firstOf('syllable'), await firstOf('phone')]).toEqual([
      ['hao3', 'hao3'],
      ['h', 'ao3'],
    ])
    await edit(relabel((await tiers()).syllable, 0, 'focus2'))
    expect([await firstOf('syllable'), await firstOf('phone')]).toEqual([
      ['focus2', 'hao3'],
      ['h', 'ao3'],
    ])
  },
)

it('gives one list to all who read its sentence, lists unknown words, and keeps their corrections as a step of undo', async () => {
  bench.scratch.vowel('c/ann/s1.wav', 200)
  bench.scratch.vowel('c/bob/s1.wav', 100)
  bench.scratch.write('c/transcripts.tsv', 's1\tMata tama, tama ata.\n')
  const dictionary = bench.scratch.write('words.dict', 'mata m a t a\nmatata m a t a t a\n')
  await bench.import(['c'])
  const listed = async (): Promise<string[]> =>
    (await bench.ask('align.unknownWords', { dictionary })).words.map(
      (it) => `${it.count} ${it.word} ${it.pronunciation}`,
    )
  expect(await listed()).toEqual(['4 tama t a m a', '2 ata a t a'])
  await bench.ask('align.pronounce', { word: 'Tama', phones: ['d a m'], dictionary })
  expect((await listed())[0]).toBe('4 tama d a m')
  await bench.ask('edit.undo')
  expect((await listed())[0]).toBe('4 tama t a m a')
})

/** Intervals of a second each. A capital or _ is a person's, and _ and . are blank. */
const itemsOf = (labels: string): Item[] =>
  labels.split(' ').map((label, start) => ({
    start,
    end: start + 1,
    text: label.replace(/[._]/, ''),
    ...(/^[a-z.]/.test(label) && { draft: true }),
  }))

it.each([
  ['a b c', 'a X c', 'a x c'],
  ['a b c', 'a _ c', 'a c'],
  ['a b c', 'a b X . c', 'a b x c'],
  ['a y z c', 'A b c', 'a y z c'],
])('plans the text "%s" over the words "%s" as "%s"', (text, tier, wanted) => {
  const { words } = planPassage({ start: 0, end: 9, text }, { words: itemsOf(tier), phones: [] }, LETTERS)
  expect(words.map(({ word }) => word.label).join(' ')).toBe(wanted)
})

it('cuts drafts short at a person’s labels', () => {
  const made: Item[] = [
    { start: 0.5, end: 1.2, text: 'x', draft: true },
    { start: 1.2, end: 1.9, text: 'y', draft: true },
  ]
  const items = withDrafts(itemsOf('a B c'), made, { start: 0, end: 3 })
  expect(items.map(({ start, end, text }) => `${start}-${end}${text}`)).toEqual(['0-0.5', '0.5-1x', '1-2B', '2-3'])
})
