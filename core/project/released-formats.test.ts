/** A project of each released format, made from the synthetic demo, must open whole. The files never change. */
import { copyFileSync, cpSync, readFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { expect, it, vi } from 'vitest'
import { installedPath } from '../installation.ts'
import { releasedProject } from '../testing/released-project.ts'
import { workbench } from '../testing/workbench.ts'

const bench = workbench()

const open = (format) => (bench.project = releasedProject(bench.scratch, format))

it.each([1, 5])('opens format %d with its labels, corrections, history and inventories', async (format) => {
  open(format)
  const hits = async (query) => (await bench.ask('labels.find', { query })).total

  expect(await bench.ask('project.info')).toMatchObject({
    ...{ recordings: 6, analysed: 6, syllables: 56 },
    speakers: [{ floorHz: 70, ceilingHz: 400, rangeChosen: true }],
  })
  // Its retrained classifier reads other inputs than today's, so it is kept but not used.
  expect((await bench.ask('corpus.overview')).tracker).toEqual({ score: 'published' })
  const file = new Sqlite(bench.project, { readonly: true })
  expect(file.prepare("SELECT name FROM settings WHERE name LIKE 'classifier%'").all()).toHaveLength(2)
  file.close()
  expect((await bench.ask('vocabulary.list')).own).toMatchObject([{ name: 'voice', labels: [{ text: 'creak' }] }])
  expect(await bench.recording('synthetic-ame')).toMatchObject({
    status: 'flagged',
    note: 'Synthetic speech.',
    audioFound: true,
  })
  const { corrected } = await bench.ask('recording.contour', {
    recording: 'synthetic-mizu',
    start: 0,
    end: 1,
    columns: 500,
  })
  expect(corrected.filter(Boolean)).toHaveLength(20)

  expect(await hits('tone=H-?')).toBeGreaterThan(0)
  expect(await hits('tree=fall')).toBeGreaterThan(0)
  await bench.ask('edit.restore', { recording: 'synthetic-ame', to: 0 })
  expect(await bench.recording('synthetic-ame')).toMatchObject({ status: 'todo', note: '' })

  expect(await bench.ask('classes.list')).toMatchObject([
    { name: 'tree', edits: ['Rename C1 to fall'], redo: 'Merge C2, C3', stability: [{ classes: 2 }, { classes: 3 }] },
    { name: 'applied', origin: 'tree', settings: { tier: 'mora' } },
  ])
  expect((await bench.ask('classes.edit', { name: 'tree', operation: 'redo' })).classes).toBe(2)
  expect((await bench.ask('classes.edit', { name: 'tree', operation: 'step', classes: 3 })).classes).toBe(3)
  expect(
    (await bench.ask('project.export', { what: 'inventory', name: 'tree', out: bench.scratch.path('out') })).skipped,
  ).toEqual([])
})

it('tracks again what an earlier tracker made, and keeps the corrections', async () => {
  open(1)
  expect(await bench.ask('corpus.analyse')).toMatchObject({ analysed: 6, failed: [] })
  const { corrected } = await bench.ask('recording.contour', {
    recording: 'synthetic-mizu',
    start: 0,
    end: 1,
    columns: 500,
  })
  expect(corrected.filter(Boolean)).toHaveLength(20)
})

it('opens format 5 with its imported F0, model sets, voice, skeletons and listening test', async () => {
  open(5)
  expect(await bench.ask('project.info')).toMatchObject({
    speakers: [{ register: { bottomHz: 80, topHz: 400, chosen: true } }],
    importedF0: [{ name: 'synthetic-heya' }],
    // Their methods have been revised since.
    modelSets: [
      { name: 'tones', f0Leaves: 54, stale: true, crossValidation: { folds: 2 } },
      { name: 'voice', f0Leaves: 10, stale: true },
    ],
    skeletons: { recordings: 6, stale: 6, peaks: 33 },
    listeningTests: [{ name: 'scripted', answers: 1 }],
  })
  expect((await bench.ask('project.verify')).findings).toEqual([])

  const isChecked = async () =>
    (await bench.ask('skeleton.get', { recording: 'synthetic-mizu' })).skeleton.peaks[0].checked
  expect(await isChecked()).toBe(true)
  await bench.ask('edit.undo', { recording: 'synthetic-mizu' })
  expect(await isChecked()).toBeUndefined()

  for (const [what, name] of [['model', 'tones'], ['voice', 'voice'], ['skeleton'], ['listening', 'scripted']]) {
    const { files, skipped } = await bench.ask('project.export', { what, name, out: bench.scratch.path(what) })
    expect([files.length > 0, skipped]).toEqual([true, []])
  }
  expect(await bench.ask('files.inspect', { file: bench.scratch.path('voice/voice.htsvoice') })).toMatchObject({
    kind: 'voice',
    states: 5,
  })
})

it('opens the second file of format 5, which holds the kinds of data that the first lacks', async () => {
  open('5-more')
  const tiersOf = async (name) => (await bench.recording(`synthetic-${name}`)).tiers
  const itemsOf = async (name) => (await tiersOf(name)).flatMap(({ items }) => items)
  expect(await bench.ask('project.info')).toMatchObject({
    speakers: [{ register: { chosen: true } }, { name: 'second', register: { chosen: false } }],
    inventories: [{}, {}, { settings: { method: 'split', twins: 'published' } }, { settings: { method: 'refined' } }],
    modelSets: [{}, {}, { name: 'imported', f0Leaves: 54 }],
    skeletons: { recordings: 6, peaks: 35 },
  })
  for (const name of ['xab', 'similarity'])
    expect(await bench.ask('listening.score', { name })).toMatchObject({ test: { design: name }, answers: 1 })
  expect((await itemsOf('tenki')).filter(({ context }) => context)).toHaveLength(21)
  expect((await itemsOf('yameyou')).some(({ draft }) => draft)).toBe(true)
  expect((await tiersOf('ame')).filter(({ hidden }) => hidden)).toMatchObject([{ name: 'remark' }])
  expect(await bench.recording('synthetic-tenki')).toMatchObject({ status: 'done' })
  const contour = { recording: 'synthetic-tenki', start: 0, end: 1, columns: 500 }
  expect((await bench.ask('recording.contour', contour)).corrected).toContain(1)
  const [moved] = (await bench.ask('skeleton.get', { recording: 'synthetic-ame' })).skeleton.peaks
  expect([moved.hz, moved.checked, moved.fitted]).toEqual([172, true, undefined])
  expect((await bench.ask('edit.redo', { recording: 'synthetic-heya' })).state.note).toBe('Undone.')

  const isRefreshed = async () => (await itemsOf('honmono')).some(({ text }) => text === '<pz>')
  expect(await isRefreshed()).toBe(true)
  await bench.ask('edit.restore', { recording: 'synthetic-honmono', to: 0 })
  expect(await isRefreshed()).toBe(false)
})

it('finds in format 5 who made each tier and label, and gives two copies the same identities', async () => {
  open('5-more')
  copyFileSync(bench.project, `${bench.project}.copy`)
  const madeBy = async (name, role) =>
    (await bench.recording(`synthetic-${name}`)).tiers.find((tier) => tier.role === role).items.map(({ by }) => by)
  expect(new Set(await madeBy('ame', 'tone'))).toEqual(new Set([undefined, 'fixture']))
  expect(new Set(await madeBy('ame', 'syllable'))).toEqual(new Set(['Tonewright']))
  expect(new Set(await madeBy('yameyou', 'tone'))).toEqual(new Set(['X-JToBI rules']))
  const { tiers, uid, tierUids } = await bench.recording('synthetic-ame')
  expect(tiers.filter(({ owner }) => owner).map(({ name, owner }) => `${name} ${owner}`)).toEqual([
    'tree fixture',
    'remark fixture',
  ])
  const copy = { project: `${bench.project}.copy` }
  expect(await bench.ask('recording.get', { ...copy, recording: 'synthetic-ame' })).toMatchObject({ uid, tierUids })
  await bench.ask('project.close', copy)
})

it('opens format 10 with its attributes, dialogue, alignment, stretches and sloped classes', async () => {
  open(10)
  expect((await bench.ask('project.verify')).findings).toEqual([])
  expect(await bench.ask('project.info')).toMatchObject({
    recordings: 6,
    speakers: [{ name: 'japanese-synthetic' }, { name: 'other' }],
    inventories: [{ settings: { method: 'sloped' } }, { settings: { attributes: ['voice=synthetic'] } }],
  })
  const hits = async (query, selection) => (await bench.ask('labels.find', { query, ...selection })).hits
  expect(await hits('word=天気', { attribute: ['item=tenki', 'voice=synthetic'] })).toHaveLength(1)
  expect(await hits('speech=speech', {})).toMatchObject([{ recording: 'synthetic-mizu' }])
  const { tiers } = await bench.recording('synthetic-tenki')
  expect(tiers.find(({ role }) => role === 'word').items.find(({ text }) => text)).toMatchObject({
    draft: true,
    confidence: expect.any(Number),
  })
  const exported = (what, name?) => bench.ask('project.export', { what, name, out: bench.scratch.path(what) })
  expect((await exported('inventory', 'lines')).skipped).toEqual([])
  expect((await exported('textgrid')).files).toHaveLength(6)
  expect(readFileSync(bench.scratch.path('textgrid/synthetic-yameyou.TextGrid'), 'utf8')).toMatch(/name = ".*word"/)
})

it('opens format 11 with its shares, differences, consensus, learnt labeller, model sets and tests', async () => {
  open(11)
  const file = new Sqlite(bench.project, { readonly: true })
  const values = (text) => file.prepare(text).pluck().all()
  const unfilled = values("SELECT name FROM sqlite_schema WHERE type = 'table'").flatMap((table) =>
    values(`SELECT name FROM pragma_table_info('${table}')`).filter(
      (column) => values(`SELECT count("${column}") FROM ${table}`)[0] === 0,
    ),
  )
  file.close()
  expect(unfilled).toEqual([])
  expect((await bench.ask('project.verify')).findings).toEqual([])
  expect((await bench.ask('team.differences')).differences).toMatchObject([
    { recording: 'synthetic-ame', part: 'corrections', labeller: 'labeller-b' },
  ])
  expect((await bench.ask('team.shares')).labellers).toMatchObject([{ labeller: 'labeller-b', done: 2 }])
  expect((await bench.recording('synthetic-mizu')).tiers.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['tone', 'tone (labeller-b)', 'tone (consensus)']),
  )
  expect(await bench.ask('labels.agreement', { first: 'tone', unit: 'mora' })).toMatchObject({ places: 24 })
  for (const name of ['identify', 'pairs']) expect((await bench.ask('listening.score', { name })).answers).toBe(1)
  const exports = [
    ['model', 'turns'],
    ['model', 'adapted'],
    ['model', 'syllables'],
    ['inventory', 'kinds'],
    ['labeller', 'break'],
    ['listening-html', 'identify'],
  ]
  for (const [what, name] of exports) {
    const { files } = await bench.ask('project.export', { what, name, out: bench.scratch.path(what, name) })
    expect(files.length, name).toBeGreaterThan(0)
  }
})

it.each([1, 5, '5-more', 10])('undoes and redoes the whole history of format %s', async (format) => {
  open(format)
  // Undoing an alignment takes the program's syllables and moras away, and they come back as new tiers.
  const isRemade = ({ recording, tier }) => format === 10 && recording.endsWith('tenki') && /syllable|mora/.test(tier)
  const labels = async () =>
    (await bench.ask('labels.find', { query: '/./' })).hits.map((hit) => (isRemade(hit) ? { ...hit, tierId: 0 } : hit))
  const before = await labels()
  let steps = 0
  for (; (await bench.ask('history.next')).undo; steps++) expect((await bench.ask('edit.undo')).leftAlone).toBe(0)
  expect(await labels()).not.toEqual(before)
  for (; steps > 0; steps--) await bench.ask('edit.redo')
  expect(await labels()).toEqual(before)
  expect((await bench.ask('project.verify')).findings).toEqual([])
})

/** Notes the columns from which any statement on any connection has returned a value. */
async function columnsReadBy(work: () => Promise<void>) {
  const read = new Set<string>()
  const probe = new Sqlite(':memory:')
  const statements = Object.getPrototypeOf(probe.prepare('SELECT 1'))
  probe.close()
  const spies = ['get', 'all', 'iterate'].map((method) => {
    const original = statements[method]
    return vi.spyOn(statements, method).mockImplementation(function (...values) {
      const result = original.apply(this, values)
      if (result !== undefined && result?.length !== 0)
        for (const { table, column } of this.columns()) read.add(`${table}.${column}`)
      return result
    })
  })
  await work().finally(() => spies.forEach((spy) => spy.mockRestore()))
  return read
}

it('has rows in every table of format 5, and reads something back from each', async () => {
  open(5)
  const database = new Sqlite(bench.project, { readonly: true })
  const values = (text) => database.prepare(text).pluck().all()
  const tables = values("SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'sqlite_sequence'")
  const unfilled = tables.flatMap((table) =>
    values(`SELECT name FROM pragma_table_info('${table}')`)
      .filter((column) => values(`SELECT count("${column}") FROM ${table}`)[0] === 0)
      .map((column) => `${table}.${column}`),
  )
  const changes = values("SELECT DISTINCT value ->> 'kind' FROM history, json_each(changes) ORDER BY 1")
  database.close()
  // The second file of this format has these.
  expect(unfilled).toEqual(['items.context', 'registers.estimated_from'])
  expect(changes).toEqual(['corrections', 'fit', 'items', 'peaks', 'review', 'tier'])

  const read = await columnsReadBy(async () => {
    const recording = 'synthetic-mizu'
    await bench.ask('project.info')
    expect((await bench.ask('recording.waveform', { recording, start: 0, end: 1, columns: 9 })).extremes).toHaveLength(
      18,
    )
    expect((await bench.ask('models.phrases', { name: 'tones' })).total).toBeGreaterThan(0)
    expect((await bench.ask('listening.score')).answers).toBe(1)
    expect(Buffer.from((await bench.ask('listening.stimulus', { item: 0, condition: 1 })).wav).toString()).toMatch(
      /^RIFF/,
    )
    expect((await bench.ask('vocabulary.list')).own).toHaveLength(1)
    expect((await bench.ask('classes.edit', { name: 'tree', operation: 'step', classes: 2 })).classes).toBe(2)
    expect((await bench.import(['resources'], { preview: true })).imported).toBe(0)
    // Each kind of change is inverted, and checked against what is stored.
    for (const { id } of (await bench.ask('corpus.overview')).recordings) {
      await bench.ask('edit.restore', { recording: id, to: 0 })
      expect(
        (await bench.ask('recording.contour', { recording: id, start: 0, end: 9, columns: 999 })).corrected,
      ).not.toContain(1)
    }
  })
  expect(tables.filter((table) => ![...read].some((column) => column.startsWith(`${table}.`)))).toEqual([])
})

it('undoes a removal that was made in format 10', async () => {
  open('10-removal')
  cpSync(installedPath('core/project/fixtures/format-10-removal.tonewright-backups'), `${bench.project}-backups`, {
    recursive: true,
  })
  await bench.ask('edit.undo')
  expect(await bench.recording('synthetic-ame')).toMatchObject({ status: 'flagged', note: 'Synthetic speech.' })
  expect((await bench.ask('labels.find', { query: 'tone=HL%' })).total).toBe(1)
  expect((await bench.ask('project.verify')).findings).toEqual([])
})

it('opens a pack of format 10, and merges it into the project that it was copied from', async () => {
  open('10-removal')
  const file = bench.scratch.path('pack.zip')
  copyFileSync(installedPath('core/project/fixtures/format-10-pack.zip'), file)
  const { project } = await bench.ask('project.unpack', { file })
  expect((await bench.ask('project.verify', { project })).findings).toEqual([])
  await bench.ask('project.close', { project })
  await bench.ask('team.merge', { file })
  expect((await bench.ask('corpus.overview')).recordings).toMatchObject([{ status: 'done', attributes: { take: '2' } }])
})
