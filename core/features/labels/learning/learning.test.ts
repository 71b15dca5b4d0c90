import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { spliced } from '../../../methods/annotation/edits/change.ts'
import { relabel } from '../../../methods/annotation/edits/item-edits.ts'
import { addTiers } from '../../../methods/annotation/edits/tier-edits.ts'
import { labelsOf } from '../../../methods/learning/learner.ts'
import { point } from '../../../methods/learning/testing/synthetic-sentences.ts'
import { workbench } from '../../../testing/workbench.ts'
import { tonesTier, writeSentence } from './testing/synthetic-corpus.ts'

const bench = workbench()
const LABELLED = 14
const tierOf = async (recording: string, name = 'tones') =>
  (await bench.recording(recording)).tiers.find((tier) => tier.name === name)
const draft = (learn = 'tones') => bench.ask('labels.draft', { learn })

/** A low voice is labelled. Of a high one, `lacking` has no such tier and `empty` an empty one. */
async function corpus(more = (sentence) => tonesTier(sentence), labelled = LABELLED) {
  for (let at = 0; at < labelled; at++) writeSentence(bench.scratch, `c/low/s${at}`, at + 1, 110, more)
  const lacking = writeSentence(bench.scratch, 'c/high/lacking', 101, 220, () => [])
  const empty = writeSentence(bench.scratch, 'c/high/empty', 103, 220, () => tonesTier({ tones: [] }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  return { lacking, empty }
}

it('drafts another speaker’s recordings, without the tiers that only the labelled ones have', async () => {
  const truth = await corpus((it) => [...tonesTier(it), { name: 'copy', type: 'interval', items: it.accents }])
  const untouched = await tierOf('s3')
  expect(await draft()).toMatchObject({
    drafted: 2,
    skipped: [],
    learnt: { labels: 2 * LABELLED, reads: ['syllable'] },
  })
  for (const [name, { tones }] of Object.entries(truth)) {
    const { items, role } = await tierOf(name)
    expect(role).toBe('tone')
    expect(items).toMatchObject(tones.map((it) => ({ text: it.text, start: expect.closeTo(it.start, 6), draft: true })))
    expect(items.every(({ confidence }) => confidence > 0.5 && confidence <= 1)).toBe(true)
  }
  expect(await tierOf('s3')).toEqual(untouched)
  await bench.ask('edit.undo')
  expect([await tierOf('lacking'), (await tierOf('empty')).items]).toEqual([undefined, []])

  await draft('copy')
  expect((await tierOf('lacking', 'copy')).items.filter(({ text }) => text)).toMatchObject(truth.lacking.accents)
  const first = await tierOf('lacking', 'copy')
  await draft('copy')
  expect(await tierOf('lacking', 'copy')).toEqual(first)
  const changes = relabel(
    first,
    first.items.findIndex(({ text }) => text),
    '',
  )
  await bench.ask('edit.labels', { recording: 'lacking', description: 'Reject', changes })
  expect((await draft('copy')).drafted).toBe(1)
  expect((await bench.ask('project.verify')).findings).toEqual([])
})

it('is not judged with the help of the person’s other labels when nothing is left to draft', async () => {
  await corpus((it) => [...tonesTier(it), { name: 'copy', type: 'interval', items: it.accents }], 6)
  await bench.ask('corpus.remove', { recordings: ['lacking', 'empty'] })
  expect(await draft()).toMatchObject({ drafted: 0, learnt: { reads: ['syllable'] } })
})

it('gives drafts that count in agreement only if the recording is marked done after them', async () => {
  await corpus(undefined, 6)
  const { tiers, seconds } = await bench.recording('empty')
  const version = { name: 'tones (second)', type: 'point' as const, owner: 'second', apart: true }
  const changes = addTiers(tiers, [{ ...version, items: [point(0.2, 'H*')] }], seconds)
  await bench.ask('edit.labels', { recording: 'empty', description: 'Edit', changes, labeller: 'second' })
  await bench.ask('edit.review', { recording: 'empty', status: 'done' })
  await draft()
  const compare = () => bench.ask('labels.agreement', { first: 'tones' })
  await expect(compare()).rejects.toThrow('worked on')
  for (const status of ['todo', 'done'] as const) await bench.ask('edit.review', { recording: 'empty', status })
  expect(await compare()).toMatchObject({ recordings: 1 })
})

it('learns from drafts only once a person has seen them, and replaces none that a person has touched', async () => {
  await corpus()
  const count = async () => (await draft()).learnt.recordings
  await bench.ask('edit.review', { recording: 'empty', status: 'done' })
  expect([await count(), await count()]).toEqual([LABELLED, LABELLED])

  const changes = relabel(await tierOf('lacking'), 0, 'X')
  await bench.ask('edit.labels', { recording: 'lacking', description: 'Edit', changes })
  const edited = await tierOf('lacking')
  expect([await count(), await tierOf('lacking')]).toEqual([LABELLED, edited])
  await bench.ask('edit.review', { recording: 'lacking', status: 'done' })
  expect([await count(), await tierOf('lacking')]).toEqual([LABELLED + 1, edited])
  await bench.ask('edit.review', { recording: 's0', status: 'flagged' })
  expect(await count()).toBe(LABELLED)

  const { tiers, seconds } = await bench.recording('s1')
  const items = [point(0.2, 'H*'), point(0.5, 'L*'), point(0.9, 'H*')]
  const consensus = { name: 'tones (consensus)', type: 'point' as const, owner: 'consensus', apart: true, items }
  await bench.ask('edit.labels', {
    recording: 's1',
    description: 'Edit',
    changes: addTiers(tiers, [consensus], seconds),
  })
  expect((await draft()).learnt.labels).toBe(2 * LABELLED + 1)
})

it('renews drafts in the background without a step of undo, and lists a slip', async () => {
  await corpus()
  await draft()
  const tier = await tierOf('s2')
  const slip = point(tier.items[1].start, tier.items[1].text === 'H*' ? 'L*' : 'H*')
  await bench.ask('edit.labels', { recording: 's2', description: 'Edit', changes: spliced(tier, 1, 1, [slip]) })
  const { labels } = await bench.ask('labels.secondLook', { tier: 'tones', limit: 1 })
  expect(labels).toMatchObject([{ recording: 's2', label: slip.text, suggested: tier.items[1].text }])

  await bench.ask('labels.replace', { query: 'tones=H*', replacement: 'up', apply: true, speaker: ['low'] })
  await bench.ask('labels.relearn', { tier: 'tones', isBackground: true })
  expect(labelsOf([...(await tierOf('lacking')).items, ...(await tierOf('empty')).items])).toContain('up')
  await bench.ask('edit.undo', { recording: 'lacking' })
  expect(await tierOf('lacking')).toBeUndefined()
  const [{ next }] = (await bench.ask('labeller.status')).learning
  expect(next.map(({ name }) => name)).toEqual(['empty', 'lacking'])
})

it('says when there is too little, and drafts with a labeller from another project', async () => {
  const truth = await corpus()
  const [file] = (
    await bench.ask('project.export', { what: 'labeller', name: 'tones', out: bench.scratch.path('out') })
  ).files
  await bench.ask('corpus.remove', { recordings: Array.from({ length: LABELLED - 2 }, (_, at) => `s${at}`) })
  await expect(draft()).rejects.toThrow(/too little to learn "tones" from.* there are 2 with 4\./)
  await expect(draft('tone')).rejects.toThrow('no tier "tone". Choose from: syllable, tones.')
  await expect(draft('syllable')).rejects.toThrow('holds units of speech')

  const cut = JSON.parse(readFileSync(file, 'utf8'))
  cut.learners[0].networks[0][0].weights.pop()
  const damaged = bench.scratch.write('damaged.json', JSON.stringify(cut))
  await expect(bench.ask('labeller.import', { file: damaged })).rejects.toThrow(/damaged.json.*do not have the size/)
  await bench.ask('labeller.import', { file, name: 'accent' })
  expect(await draft('accent')).toMatchObject({ drafted: 4, learnt: { isImported: true, recordings: LABELLED } })
  expect(labelsOf((await tierOf('lacking', 'accent')).items)).toBe(labelsOf(truth.lacking.tones))
  await bench.ask('labeller.remove', { tier: 'accent' })
  await expect(draft('accent')).rejects.toThrow('too little')
})

it('replaces a blank tier of the other type', async () => {
  writeSentence(bench.scratch, 'c/high/blank', 104, 220, ({ seconds }) => [
    { name: 'tones', type: 'interval', items: [{ start: 0, end: seconds - 0.001, text: '' }] },
  ])
  await corpus(undefined, 6)
  expect(await draft()).toMatchObject({ drafted: 3, skipped: [] })
  expect(await tierOf('blank')).toMatchObject({ type: 'point', role: 'tone' })
})
