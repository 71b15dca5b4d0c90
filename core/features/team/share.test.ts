import { readFileSync } from 'node:fs'
import { userInfo } from 'node:os'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { narrowly } from '../../methods/annotation/edits/change.ts'
import { ALIGNER, LEARNT_LABELLER } from '../../methods/annotation/origin.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import { commitEdit } from '../../project/history/history.ts'
import { writeSetting } from '../../project/settings.ts'
import { releasedProject } from '../../testing/released-project.ts'
import { workbench } from '../../testing/workbench.ts'
import { labellingsOf } from '../labels/agreement/labellings.ts'
import { workOn } from '../labels/learning/tier-work.ts'
import { hasDraftTones } from '../models/usable-recordings.ts'
import { copiesOf, within } from './testing/copies.ts'

const bench = workbench()
const { copyAt, study, unpack } = copiesOf(bench)
const TONES = { name: 'tone', type: 'point', role: 'tone' }

function rowsOf(path: string, query: string) {
  const database = new Sqlite(path, { readonly: true })
  const rows = database.prepare(query).pluck().all()
  database.close()
  return rows
}

describe('a share', () => {
  it('holds only its recordings, and no login name or path', async () => {
    const lead = copyAt((await study(['s1/one', 'private/unshared'])).project)
    await lead.addTier('one', TONES)
    await lead.mark('one', 'tone', 1, 'H')
    await lead.ask('attributes.set', { recordings: ['one'], values: ['style=read'] })
    const second = await lead.share('second', { recordings: ['one'] })
    await second.mark('one', 'tone', 1.5, 'L')
    await lead.merge(second)
    for (const { project } of [second, await lead.share('third', { recordings: ['one'] })]) {
      const text = readFileSync(project, 'latin1')
      for (const secret of ['unshared', 'private', bench.scratch.root, `"${userInfo().username}"`])
        expect(text).not.toContain(secret)
      const names = rowsOf(
        project,
        'SELECT labeller FROM history UNION SELECT made_by FROM items UNION SELECT owner FROM tiers UNION SELECT labeller FROM revisions',
      )
      expect(names).toEqual([null, expect.stringMatching(/^labeller-\w{4}$/), 'second'])
    }
    await expect(lead.pack({ for: 'consensus' })).rejects.toThrow('uses this name itself')
  })

  it('that is blind holds nothing of others, and comes back as each labeller’s own tier', async () => {
    const lead = await study()
    await lead.addTier('one', { ...TONES, items: [{ start: 1, end: 1, text: 'secret-draft', draft: true }] })
    await lead.addTier('two', { ...TONES, items: [{ start: 1, end: 1, text: 'secret-tone' }] })
    await lead.addTier('two', { name: 'secret-tier', type: 'interval' })
    await lead.relabel('one', 'word', 1, 'secret-word')
    await lead.ask('edit.review', { recording: 'two', note: 'secret-note', status: 'flagged' })
    lead.correct(2, 100, 240)
    const out = bench.scratch.path('dealt')
    const { packs } = await lead.ask('team.deal', { for: ['first', 'second'], overlap: 1, blind: true, out })
    const copies = [await unpack(packs[0].file), await unpack(packs[1].file)]
    for (const [at, copy] of copies.entries()) {
      expect(readFileSync(copy.project, 'latin1')).not.toMatch(/secret|lead|flagged/)
      expect(rowsOf(copy.project, 'SELECT 1 FROM history UNION SELECT 1 FROM corrections')).toEqual([])
      expect(await copy.labels('one')).toEqual({ word: 'a b c d', tone: '' })
      expect((await lead.merge(copy)).changed).toBe(false)
      await copy.mark('one', 'tone', 0.3, 'H*')
      await copy.mark('one', 'tone', 1.2, ['L*', 'H*'][at])
      await copy.ask('edit.review', { recording: 'one', status: 'done' })
    }
    await copies[1].mark('two', 'tone', 1, 'L*')
    for (const copy of copies.toReversed()) expect((await lead.merge(copy)).differences).toEqual([])
    expect(await lead.labels('one')).toEqual({ word: 'a secret-word c d', tone: 'H* L*', 'tone (second)': 'H* H*' })
    expect(await lead.labels('two')).toMatchObject({ tone: 'secret-tone', 'tone (second)': 'L*' })
    expect(
      await lead.ask('labels.agreement', { first: 'tone', second: 'tone (second)', recordings: ['one'] }),
    ).toMatchObject({ pairs: 2, observed: 0.5 })
    expect((await lead.ask('team.shares')).labellers).toMatchObject([
      { done: 1, todo: 1 },
      { done: 1, started: 1 },
    ])

    // A second round gives a labeller their own work back, and still nobody else's.
    const again = await lead.share('second', { blind: true })
    expect(await again.labels('one')).toEqual({ word: 'a b c d', tone: 'H* H*' })
    expect(readFileSync(again.project, 'latin1')).not.toMatch(/secret|lead|firstn?"/)
    await again.relabel('one', 'tone', 0, '!H*')
    await copies[0].merge(copies[1])
    for (const copy of [again, copies[0]]) expect((await lead.merge(copy)).differences).toEqual([])
    expect(await lead.labels('one')).toEqual({ word: 'a secret-word c d', tone: 'H* L*', 'tone (second)': '!H* H*' })
    const kept = await lead.share('third', { blind: true, keep: ['word'] })
    expect(await kept.labels('one')).toEqual({ word: 'a secret-word c d', tone: '' })
  })

  it('that is blind leaves the corpus’s tier its name, and a recording finished without a label is a version', async () => {
    const lead = await study()
    for (const name of ['one', 'two']) bench.scratch.write(`tones/${name}.tone`, '#\n1 115 H*\n')
    await lead.ask('corpus.import', { paths: [bench.scratch.path('tones')] })
    const copy = await lead.share('second', { blind: true })
    await copy.mark('one', 'tone', 1, 'L*')
    await copy.ask('edit.review', { recording: 'two', status: 'done' })
    await lead.merge(copy)
    await copy.merge(lead)
    expect((await lead.merge(copy)).changed).toBe(false)
    const { open } = await lead.ask('labels.adjudicate')
    expect(open.map(({ held, versions }) => [held, ...versions.map(({ text }) => text)].join())).toEqual([
      'H*,H*,L*',
      'H*,H*,',
    ])
    expect(await lead.ask('labels.agreement', { first: 'tone' })).toMatchObject({ recordings: 2, observed: 0 })
  })

  it('that is blind has the aligned phones, but no accent phrases, and is one labeller’s in any capitals', async () => {
    const lead = await study(['s1/one'])
    const aligned = (text: string) => [{ start: 0, end: 2, text, draft: true, by: ALIGNER }]
    await lead.addTier('one', { name: 'phone', type: 'interval', role: 'phone', items: aligned('AH1') })
    await lead.addTier('one', { name: 'phrase', type: 'interval', role: 'phrase', items: aligned("ア'") })
    const [{ uid }] = (await lead.ask('corpus.overview')).recordings
    within(lead, (project) => writeSetting(project, `aligned ${uid}`, { setup: { language: 'en' } }))
    const second = await lead.share('second', { blind: true })
    expect(await second.labels('one')).toEqual({ word: 'a b c d', phone: 'AH1' })
    const usual = (await lead.ask('team.tiers')).map((tier) => tier.usual)
    expect(usual).toEqual(['imported', 'keep', 'leftOut'])
    expect(await second.pack({ withoutAudio: true })).toMatch(/study-from-second\.zip$/)
    expect(await lead.ask('project.pack', { out: bench.scratch.root, for: 'Second' })).toMatchObject({ for: 'second' })
    await expect(lead.ask('team.deal', { out: bench.scratch.root, for: ['a', 'A'] })).rejects.toThrow('once')
  })

  it('comes back as its labeller finished it, whatever a learner has drafted meanwhile', async () => {
    const lead = await study()
    async function draft(copy, recording: string, times: number[]) {
      const items = times.map((start) => ({ start, end: start, text: 'D', draft: true as const, by: LEARNT_LABELLER }))
      const changes = narrowly(await copy.tier(recording, 'tone'), items)
      const by = { labeller: copy.labeller ?? 'first', description: 'Draft' }
      within(copy, (project) => commitEdit(project, recording === 'one' ? 1 : 2, changes, by))
    }
    for (const recording of ['one', 'two']) await lead.addTier(recording, TONES)
    const first = await lead.share('first', { blind: true })
    await draft(first, 'one', [0.5, 1])
    expect((await lead.merge(first)).replacedDrafts).toEqual([])
    expect((await lead.ask('team.shares')).labellers).toMatchObject([{ todo: 2 }])
    await draft(lead, 'one', [1, 1.5])
    for (const times of [[0.5], [1.5]]) await draft(lead, 'two', times)
    await first.relabel('one', 'tone', 0, 'H*')
    await first.mark('two', 'tone', 1, 'L*')
    await first.ask('edit.review', { recording: 'one', status: 'done' })
    expect(await lead.merge(first)).toMatchObject({
      differences: [],
      replacedDrafts: [{ name: 'tone', recordings: 2 }],
    })
    expect(await lead.labels('one')).toEqual({ word: 'a b c d', tone: 'H* D' })
    expect(await lead.labels('two')).toEqual({ word: 'a b c d', tone: 'L*' })
    // The next pack has the draft that they approved, and no words that give accents away.
    await lead.relabel('two', 'word', 0, 'a L+H*')
    const again = await lead.share('first', { blind: true })
    expect(await again.labels('one')).toEqual({ tone: 'H* D' })
    await again.relabel('one', 'tone', 1, '!H*')
    expect((await lead.merge(again)).differences).toEqual([])
    expect(await lead.labels('one')).toEqual({ word: 'a b c d', tone: 'H* !H*' })
  })

  it('is compared under the name that the lead gave later, and vouches only for the drafts that it agrees with', async () => {
    const lead = await study(['s1/one'])
    const items = [0.5, 1, 1.5].map((start) => ({ start, end: start, text: 'H*', draft: true, by: LEARNT_LABELLER }))
    await copyAt(lead.project).addTier('one', { ...TONES, items })
    await lead.mark('one', 'tone', 0.2, 'L*')
    const second = await lead.share('second', { blind: true })
    await second.mark('one', 'tone', 0.5, 'H*')
    await second.ask('edit.review', { recording: 'one', status: 'done' })
    await lead.merge(second)
    expect((await lead.merge(second)).changed).toBe(false)
    expect((await lead.ask('labels.agreement', { first: 'tone' })).labellers).toEqual(['lead', 'second'])
    const learnable = within(lead, (project) => workOn(project, recordingStates(project)[0], 'tone').labels)
    expect(learnable.map(({ text }) => text)).toEqual(['L*'])
    await lead.ask('corpus.analyse')
    const { warnings } = await lead.ask('project.export', {
      what: 'measures',
      tier: 'tone',
      out: bench.scratch.path('out'),
    })
    expect(JSON.stringify(warnings)).toMatch(/3 of 4 .*draft/)
    expect(within(lead, (project) => hasDraftTones(project, recordingStates(project)[0], 'tone'))).toBe(true)
    await lead.ask('labels.adjudicate', { recordings: ['one'], at: 1, keep: true })
    const drafts = async (name) => (await lead.tier('one', name)).items.flatMap((it) => (it.draft ? it.start : []))
    expect([await drafts('tone'), await drafts('tone (consensus)')]).toEqual([[0.5, 1, 1.5], [1.5]])
  })

  it('has two labellers where the lead gave a name between two merges', async () => {
    const lead = await study()
    const unnamed = copyAt(lead.project)
    for (const name of ['one', 'two'])
      await unnamed.addTier(name, { ...TONES, items: [{ start: 1, end: 1, text: 'H*' }] })
    const second = await lead.share('second', { blind: true })
    for (const [name, copy] of Object.entries({ one: unnamed, two: lead })) {
      await second.mark(name, 'tone', 1, 'L*')
      await copy.merge(second)
    }
    const labellersAs = (name: string) =>
      within(lead, (project) => {
        const alias = { login: userInfo().username, name }
        return labellingsOf(project, recordingStates(project), ['tone'], false, alias).labellers
      })
    expect(labellersAs('lead')).toEqual(['lead', 'second'])
    expect(labellersAs('second')).toContain(userInfo().username)
  })

  it('counts as one labeller, though they gave two versions of a place', async () => {
    const lead = await study(['s1/one'])
    await lead.addTier('one', { ...TONES, items: [{ start: 1, end: 1, text: 'H*' }] })
    const laptop = copyAt(lead.copy('laptop').project, 'lead')
    await lead.relabel('one', 'tone', 0, 'L*')
    await laptop.relabel('one', 'tone', 0, '!H*')
    await lead.merge(laptop)
    await expect(lead.ask('labels.agreement', { first: 'tone' })).rejects.toThrow('by two labellers')
    const second = await lead.share('second', { blind: true })
    await second.mark('one', 'tone', 1, '!H*')
    await lead.merge(second)
    expect(await lead.ask('labels.agreement', { first: 'tone' })).toMatchObject({
      labellers: ['lead', 'second'],
      observed: 1,
    })
  })

  it('has a dialogue whole, and each side’s work returns to that side', async () => {
    const lead = copyAt(releasedProject(bench.scratch, 10), 'lead')
    const sidesOf = async (copy) => (await copy.ask('corpus.overview')).recordings.filter(({ dialogue }) => dialogue)
    const sides = await sidesOf(lead)
    const second = await lead.share('second', { blind: true, recordings: [sides[0].id], withoutAudio: true })
    expect((await sidesOf(second)).map(({ uid }) => uid)).toEqual(sides.map(({ uid }) => uid))
    await second.addTier(sides[1].id, { name: 'remark', type: 'point', items: [{ start: 1, end: 1, text: 'creak' }] })
    expect(await lead.merge(second)).toMatchObject({ recordings: 1, differences: [], skipped: [] })
    expect((await sidesOf(lead)).map(({ tiers }) => tiers)).toEqual(
      sides.map(({ tiers }, at) => (at === 1 ? [...tiers, 'remark'] : tiers)),
    )
  })

  it('that is blind has no results or answers', async () => {
    const lead = copyAt(releasedProject(bench.scratch, 5))
    const { project } = await lead.share('second', { blind: true })
    const tables = [
      'inventories',
      'inventory_units',
      'model_sets',
      'listening_answers',
      'listeners',
      'skeleton_peaks',
      'history',
    ]
    const counts = (path) => tables.map((table) => rowsOf(path, `SELECT count(*) FROM ${table}`)[0])
    expect(counts(lead.project)).not.toContain(0)
    expect(counts(project)).toEqual(tables.map(() => 0))
    expect(rowsOf(project, 'PRAGMA freelist_count')).toEqual([0])
  })
})
