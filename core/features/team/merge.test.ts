import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { installedPath } from '../../installation.ts'
import { rewrite } from '../../methods/annotation/edits/item-edits.ts'
import { changeTier, removeTier } from '../../methods/annotation/edits/tier-edits.ts'
import { workbench } from '../../testing/workbench.ts'
import { copiesOf } from './testing/copies.ts'

const bench = workbench()
const { copyAt, study } = copiesOf(bench)

describe('a merge', () => {
  it('takes what one side changed, after a preview, as one step of undo, and only once', async () => {
    const lead = await study()
    const second = await lead.share('second')
    await lead.relabel('one', 'word', 0, 'A')
    await second.relabel('one', 'word', 1, 'B')
    second.correct(2, 100, 240)
    await second.ask('edit.review', { recording: 'two', status: 'flagged', note: 'creak' })
    await second.ask('attributes.set', { speaker: ['s1'], values: ['sex=f'] })
    const back = await second.pack({ withoutAudio: true })
    expect(readFileSync(back, 'latin1')).not.toContain('audio/')

    const bytes = readFileSync(lead.project)
    const preview = await lead.merge(back, { preview: true })
    expect(readFileSync(lead.project).equals(bytes)).toBe(true)
    expect(preview).toMatchObject({ labellers: [{ labeller: 'second', edits: 3, recordings: 2 }], differences: [] })
    expect(preview.taken).toEqual({ labels: 1, corrections: 1, peaks: 0, status: 1, note: 1, attributes: 1 })
    expect((await lead.merge(back)).taken).toEqual(preview.taken)
    const two = async () => (await lead.ask('corpus.overview')).recordings[1]
    expect(await lead.labels('one')).toEqual({ word: 'A B c d' })
    expect(await two()).toMatchObject({ status: 'flagged', note: 'creak', attributes: { sex: 'f' } })
    const { entries } = await lead.ask('history.list', { recording: 'one' })
    expect(entries.map(({ labeller }) => labeller)).toEqual(['lead', 'second', 'lead'])
    expect((await lead.ask('team.shares')).labellers).toMatchObject([{ labeller: 'second', started: 1, flagged: 1 }])
    expect(await lead.merge(back)).toMatchObject({ changed: false, batch: null })

    await lead.ask('edit.undo')
    expect(await lead.labels('one')).toEqual({ word: 'A b c d' })
    expect([(await two()).status, (await two()).attributes]).toEqual(['todo', {}])
    expect((await lead.ask('team.shares')).labellers).toMatchObject([{ todo: 2 }])
    // The undoing is not passed on as an edit.
    await second.merge(lead)
    expect((await second.labels('one')).word).toBe('A B c d')
    expect((await lead.merge(back)).taken).toEqual(preview.taken)
  })

  it('keeps both versions of a place, until one is chosen or the labeller gives way', async () => {
    const lead = await study()
    const second = lead.copy('second')
    for (const [copy, text] of [
      [lead, 'x'],
      [second, 'y'],
    ] as const) {
      for (const index of [0, 2]) await copy.relabel('one', 'word', index, text)
      await copy.ask('attributes.set', { recordings: ['one'], values: [`style=${text}`] })
      await copy.ask('edit.review', { recording: 'one', note: text })
    }
    await second.relabel('one', 'word', 3, 'D')
    expect((await lead.merge(second)).differences).toHaveLength(4)
    expect(await lead.labels('one')).toEqual({ word: 'x b x D', 'word (second)': 'y b y D' })
    expect((await lead.ask('corpus.overview')).recordings[0].note).toBe('x\ny')

    await lead.relabel('one', 'word', 1, 'B')
    expect((await lead.labels('one'))['word (second)']).toBe('y B y D')
    await lead.ask('edit.undo')

    await second.relabel('one', 'word', 0, 'x')
    await second.relabel('one', 'word', 2, 'z')
    await lead.merge(second)
    expect(await lead.labels('one')).toEqual({ word: 'x b x D', 'word (second)': 'x b z D' })
    const open = await lead.differences()
    expect(open).toMatchObject([
      { part: 'note' },
      { part: 'labels', start: 1, end: 1.5, kept: 'x (1.000–1.500)', other: 'z (1.000–1.500)', labeller: 'second' },
      { part: 'attribute', name: 'style', kept: 'x', other: 'y' },
    ])
    await lead.ask('team.settle', { ids: open.slice(1).map(({ id }) => id), take: true })
    await second.merge(lead)
    expect(await second.labels('one')).toEqual({ word: 'x b z D' })
    expect(await second.differences()).toEqual([open[0]])
    expect((await second.ask('corpus.overview')).recordings[0].attributes).toEqual({ style: 'y' })
  })

  it('follows renaming, removal and reanalysis, and tells files of one name apart', async () => {
    const lead = await study(['s1/one', 's2/one', 's2/gone'])
    const second = await lead.share('second')
    for (const copy of [lead, second]) await copy.ask('corpus.analyse')
    await lead.ask('speaker.rename', { speaker: 's1', name: 'hidden' })
    await lead.ask('corpus.remove', { recordings: ['gone'] })
    await lead.edit('s2/one', changeTier([], await lead.tier('s2/one', 'word'), { name: 'words' }))
    await lead.edit('hidden/one', removeTier(await lead.tier('hidden/one', 'word')))
    for (const name of ['s1/one', 's2/one', 's2/gone']) await second.relabel(name, 'word', 0, name)
    const { skipped, differences } = await lead.merge(second)
    expect([skipped, differences]).toMatchObject([[{ path: 's2/gone' }], [{ part: 'deletion', labeller: 'lead' }]])
    expect((await lead.labels('hidden/one')).word).toBe('s1/one b c d')
    expect(Object.keys(await lead.labels('s2/one'))).toEqual(['words', 'syllable'])
    expect((await lead.labels('s2/one')).words).toBe('s2/one b c d')
    await second.merge(await lead.pack())
    expect((await second.ask('project.info')).speakers.map(({ name }) => name)).toEqual(['hidden', 's2'])
  })

  it('does not double drafts that both sides made, nor a recording imported again', async () => {
    const lead = await study()
    const second = lead.copy('second')
    for (const copy of [lead, second])
      await copy.addTier('one', { name: 'tone', type: 'point', items: [{ start: 1, end: 1, text: 'H', draft: true }] })
    await second.relabel('one', 'tone', 0, 'L')
    await second.ask('edit.review', { recording: 'two', status: 'done' })
    await lead.ask('corpus.remove', { recordings: ['two'] })
    await bench.import(['c'], { names: '{speaker}/*' })
    const replacedDrafts = [{ name: 'tone', recordings: 1 }]
    expect(await lead.merge(second)).toMatchObject({
      taken: { status: 1 },
      differences: [],
      skipped: [],
      replacedDrafts,
    })
    expect([await lead.labels('one'), await lead.labels('two')]).toEqual([
      { word: 'a b c d', tone: 'L' },
      { word: 'a b c d' },
    ])
  })

  it('takes a replacement in drafts for a person’s work', async () => {
    const lead = await study()
    const drafts = { name: 'tone', type: 'point', items: [{ start: 1, end: 1, text: 'H', draft: true }] }
    await lead.addTier('one', drafts)
    const second = lead.copy('second')
    for (const [copy, text] of [
      [lead, 'M'],
      [second, 'L'],
    ] as const) {
      await copy.addTier('two', drafts)
      for (const recording of ['one', 'two'])
        await copy.edit(recording, rewrite(await copy.tier(recording, 'tone'), 0, text))
    }
    await lead.merge(second)
    for (const recording of ['one', 'two'])
      expect(await lead.labels(recording)).toMatchObject({ tone: 'M', 'tone (second)': 'L' })
  })

  it('joins what two copies have adjudicated into one consensus, which closes the differences', async () => {
    const lead = await study()
    const second = lead.copy('second')
    for (const [copy, text] of [
      [lead, 'x'],
      [second, 'y'],
    ] as const)
      for (const index of [0, 2]) await copy.relabel('one', 'word', index, text)
    await lead.merge(second)
    await second.merge(lead)
    await lead.ask('labels.adjudicate', { recordings: ['one'], at: 0.2, take: 'second' })
    await second.ask('labels.adjudicate', { recordings: ['one'], at: 1.2, label: 'z' })
    expect(await lead.differences()).toMatchObject([{ start: 1 }])
    await lead.merge(second)
    expect(await lead.labels('one')).toMatchObject({
      word: 'x b x d',
      'word (second)': 'y b y d',
      'word (consensus)': 'y b z d',
    })
    expect([await lead.differences(), (await lead.ask('labels.adjudicate')).open]).toEqual([[], []])
  })

  it.each([1, 5, 10])('reads a file of format %i, and leaves it as it is', async (format) => {
    const [own, old] = ['own', 'old'].map((name) => bench.scratch.path(`${name}.tonewright`))
    for (const path of [own, old])
      copyFileSync(installedPath(`core/project/fixtures/format-${format}.tonewright`), path)
    // An edit as that release logged it.
    const database = new Sqlite(old)
    const { id, status, note } = database.prepare<[], never>('SELECT id, status, note FROM recordings').all()[0]
    const changes = JSON.stringify([{ kind: 'review', before: { status, note }, after: { status, note: 'from afar' } }])
    const [columns, values] = format < 6 ? ['', ''] : [', uid, origin, turn', ", 'e1', 'person', 0"]
    database.prepare("UPDATE recordings SET note = 'from afar' WHERE id = ?").run(id)
    database
      .prepare(
        `INSERT INTO history (recording_id, time, labeller, description, kind, changes${columns})
                VALUES (?, '2030-01-01', 'second', 'Edit the note', 'edit', ?${values})`,
      )
      .run(id, changes)
    // Its packs dropped the edits to speakers and attributes.
    if (format === 10)
      database.exec(`DELETE FROM history WHERE subject = 'speakers';
                     REPLACE INTO recording_attributes VALUES (${id}, 'heard', 'twice', 'person')`)
    database.close()
    const [lead, bytes] = [copyAt(own, 'lead'), readFileSync(old)]
    await lead.ask('edit.review', { recording: id, status: status === 'done' ? 'todo' : 'done' })
    const [{ name }] = (await lead.ask('project.info')).speakers
    await lead.ask('speaker.rename', { speaker: name, name: 'hidden' })
    const { edits, taken, differences } = await lead.merge(old)
    expect([edits, differences]).toEqual([1, []])
    expect(taken).toEqual({
      labels: 0,
      corrections: 0,
      peaks: 0,
      status: 0,
      note: 1,
      attributes: format === 10 ? 1 : 0,
    })
    expect(readFileSync(old).equals(bytes)).toBe(true)
  })

  it('refuses what is no copy of the project', async () => {
    const lead = await study()
    const cut = bench.scratch.write('cut.tonewright', readFileSync(lead.project).subarray(0, 9000))
    await expect(lead.merge(cut)).rejects.toThrow('cut.tonewright: nothing was merged, since the file is damaged')
    await expect(lead.merge(bench.scratch.write('a.txt', 'text'))).rejects.toThrow('neither a pack nor')
    await expect(lead.merge(installedPath('core/project/fixtures/format-1.tonewright'))).rejects.toThrow(
      'no recording in common',
    )
    const zip = await lead.pack()
    writeFileSync(zip, readFileSync(zip).subarray(0, 5000))
    await expect(lead.merge(zip)).rejects.toThrow('not a whole zip file')
  })
})
