import { readFileSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { createBackend } from '../../backend.ts'
import { addTiers } from '../../methods/annotation/edits/tier-edits.ts'
import { inEnglish } from '../../output/message.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const learn = (name, settings = {}) => bench.ask('classes.learn', { name, classes: 4, ...settings })
const edit = (operation, input = {}) => bench.ask('classes.edit', { operation, ...input })
const classes = async (name?) =>
  (await bench.ask('classes.get', { name })).classes.map((it) => `${it.name}:${it.count}`)
const total = ({ counts }) => counts.train + counts.validation + counts.other

const twoSpeakers = () => bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })

describe('choosing units', () => {
  it('takes any interval tier, filtered by speaker, label, search or doubt', async () => {
    await twoSpeakers()
    const hits = async (query) => (await bench.ask('labels.find', { query })).total
    const all = total(await learn('all'))
    const [one, two] = [await learn('one', { speaker: ['one'] }), await learn('two', { speaker: ['two'] })]
    expect([total(one) + total(two), one.settings.normalise]).toEqual([all, 'none'])
    expect(total(await learn('vowels', { tier: 'phone', label: ['aa', 'oo', 'ee'], classes: 2 }))).toBe(
      await hits('phone=/^(aa|oo|ee)$/'),
    )
    expect(total(await learn('stressed', { where: 'phone=/^(aa|oo|ee)$/', classes: 2 }))).toBe(
      await hits('phone=/^(aa|oo|ee)$/'),
    )

    await bench.ask('edit.correct', { recording: 'ru_0001', operation: 'unvoice', start: 1, end: 4 })
    const sure = await learn('sure', { leaveOutDoubtful: true })
    expect([total(sure) + sure.counts.doubtful, sure.counts.doubtful > 8]).toEqual([all, true])
    expect((await bench.ask('classes.list')).slice(1, 3).map(({ stale }) => stale)).toEqual([true, false])
    await expect(bench.ask('classes.table', { against: 'lexical-tone' })).rejects.toThrow('no tier "lexical-tone"')
    await expect(learn('x', { tier: 'words' })).rejects.toThrow(/no interval tier "words".*phone, syllable/)
    await expect(learn('x', { speaker: ['three'] })).rejects.toThrow(/no speaker "three".*one, two/)
  })
})

describe('editing an inventory', () => {
  it('renames, merges, splits and moves, undoes all of it, and is not trained over', async () => {
    await twoSpeakers()
    await learn('mine')
    const start = await bench.ask('classes.get')
    const [a, b, c, d] = start.classes.map(({ count }) => count)
    await edit('rename', { targets: ['C1'], to: 'fall' })
    await edit('merge', { targets: ['fall', '2'] })
    const [outlier] = await bench.ask('classes.members', { classId: 3, order: 'outliers', limit: 1 })
    await edit('move', { targets: [4], unit: outlier.unit })
    expect(await classes()).toEqual([`fall:${a + b}`, `C3:${c - 1}`, `C4:${d + 1}`])
    const merged = (await bench.ask('classes.list'))[0]
    const split = await edit('split', { targets: ['fall'], to: 'late fall' })
    expect([split.classes, split.edits.length, split.rmsCents < merged.rmsCents]).toEqual([4, 4, true])
    await expect(edit('rename', { targets: ['C3'], to: 'fall' })).rejects.toThrow('Another class')
    expect([start.summary.edited, split.edited]).toEqual([false, true])
    const { files } = await bench.ask('classes.draw', { target: 'late fall', out: bench.scratch.path('out') })
    expect(readFileSync(files[0], 'utf8').match(/(?<=font-weight="bold">)[^<]+/g)).toEqual(['5 late fall'])
    await expect(learn('mine')).rejects.toThrow('edited by hand')

    await bench.ask('project.close')
    for (let count = 0; count < 4; count++) await edit('undo')
    expect((await bench.ask('classes.get')).classes).toEqual(start.classes)
    await expect(edit('undo')).rejects.toThrow('nothing to undo')
    expect((await edit('redo')).edits).toEqual(['Rename C1 to fall'])
  })

  it.each(['split', 'sloped', 'hierarchical'])('moves through the steps of a %s run and back', async (method) => {
    await twoSpeakers()
    const { history } = await learn('run', { method })
    const start = await classes()
    expect(await edit('step', { classes: 2 })).toMatchObject(history[1])
    expect(await classes()).toHaveLength(2)
    await edit('step', { classes: 4 })
    expect(await classes()).toEqual(start)
    await expect(edit('step', { classes: 9 })).rejects.toThrow('only with 1, 2, 3, 4')
  })
})

describe('using an inventory', () => {
  it('counts classes against lexical tones', async () => {
    const phones = ['zh', 'uang1', 'x', 'iao4', 'm', 'a1']
    for (const hz of [120, 130, 140, 150, 160, 170, 180, 190, 200]) {
      bench.scratch.vowel(`a/${hz}.wav`, hz)
      bench.scratch.write(`a/${hz}.TextGrid`, textGrid({ phones }))
    }
    await bench.import(['a'])
    await bench.ask('corpus.analyse')
    await learn('tones', { classes: 1 })
    expect(await bench.ask('classes.table', {})).toMatchObject({
      against: 'lexical-tone',
      hasLexicalTones: true,
      values: ['1', '4'],
      counts: [[18, 9]],
    })

    const items = [0.1, 0.5, 0.6].map((start) => ({ start, end: start, text: start < 0.6 ? 'H*' : 'L-', draft: true }))
    const changes = addTiers((await bench.recording('120')).tiers, [{ name: 't', type: 'point', role: 'tone', items }])
    await bench.ask('edit.labels', { recording: 1, description: 'Draft', changes })
    expect(await bench.ask('classes.table', { against: 'pitch-accent' })).toMatchObject({
      values: ['(not labelled yet)', 'H*', ''],
      counts: [[24, 2, 1]],
      notes: ['3 of the 27 units have drafted labels that nobody has checked.'],
    })
    await bench.ask('edit.review', { recording: 1, status: 'done' })
    expect((await bench.ask('classes.table', { against: 't' })).notes).toEqual([])
  })

  it('writes a tier that agrees with the classes, and that one undo removes', async () => {
    await twoSpeakers()
    await learn('shape')
    expect(await bench.ask('labels.fromClasses')).toMatchObject({ tier: 'shape', recordings: 4 })
    expect(await bench.ask('classes.table', { against: 'shape' })).toMatchObject({
      purity: 1,
      normalisedMutualInformation: expect.closeTo(1),
    })
    expect((await bench.ask('classes.table', { against: 'recording', part: '\\d$' })).values.toSorted()).toEqual([
      '1',
      '4',
      '5',
    ])
    await expect(bench.ask('labels.fromClasses')).rejects.toThrow('has a tier "shape" already')
    await bench.ask('edit.undo')
    await expect(bench.ask('classes.table', { against: 'shape' })).rejects.toThrow('no tier "shape"')
  })

  it('gives the same classes when applied here or imported elsewhere, and maps onto itself', async () => {
    await twoSpeakers()
    await learn('first')
    await edit('rename', { targets: [1], to: '<fall>' })
    const expected = await classes()
    const { files } = await bench.ask('project.export', { what: 'inventory', out: bench.scratch.path('out') })
    expect(
      readFileSync(files.find((file) => file.endsWith('classes.png')))
        .subarray(1, 4)
        .toString(),
    ).toBe('PNG')
    expect(
      readFileSync(
        files.find((file) => file.endsWith('.html')),
        'utf8',
      ),
    ).toContain('data:audio/wav')
    expect(await bench.ask('classes.apply', { from: 'first', name: 'again' })).toMatchObject({ origin: 'first' })
    expect(await classes('again')).toEqual(expected)
    const { files: mapped } = await bench.ask('classes.map', {
      from: 'first',
      to: 'again',
      out: bench.scratch.path('map'),
    })
    expect(readFileSync(mapped[1], 'utf8')).toMatch(/The classes of first, each with the nearest of again.*nearest, at/)
    expect(
      (await bench.ask('classes.map', { from: 'first', to: 'again' })).pairs.map(({ from, to }) => from - to),
    ).toEqual([0, 0, 0, 0])

    await bench.ask('project.close')
    rmSync(bench.project)
    await twoSpeakers()
    expect(await bench.ask('classes.list')).toEqual([])
    await bench.ask('classes.import', { file: files[0], name: 'theirs' })
    expect(await classes()).toEqual(expected)
    expect(
      (await bench.ask('project.export', { what: 'inventory', out: bench.scratch.path('theirs') })).skipped,
    ).toEqual([])
  })

  it('brings a speaker of another pitch to the level of the classes, also from an earlier version’s file', async () => {
    await twoSpeakers()
    await learn('first', { speaker: ['one'] })
    await bench.ask('classes.apply', { from: 'first', name: 'before', speaker: ['two'] })
    for (const recording of ['ru_0005', 'ru_0011'])
      await bench.ask('edit.correct', { recording, operation: 'octave-up', start: 0, end: 60 })
    const counts = async (name) => (await bench.ask('classes.get', { name })).classes.map(({ count }) => count)
    const applied = await bench.ask('classes.apply', { from: 'first', name: 'high', speaker: ['two'] })
    expect([applied.settings.adaptedSpeakers, await counts('high')]).toEqual([1, await counts('before')])
    await bench.ask('classes.apply', { from: 'first', name: 'kept', speaker: ['two'], keepPitch: true })
    expect((await counts('kept')).filter(Boolean).length).toBeLessThan(3)

    const { files } = await bench.ask('project.export', {
      what: 'inventory',
      name: 'first',
      out: bench.scratch.path('out'),
    })
    await bench.ask('classes.import', { file: files[0], name: 'imported', speaker: ['two'] })
    expect(await counts('imported')).toEqual(await counts('high'))
    bench.scratch.write(
      'old.json',
      JSON.stringify({ ...JSON.parse(readFileSync(files[0], 'utf8')), speakers: undefined }),
    )
    await bench.ask('classes.import', { file: bench.scratch.path('old.json'), name: 'old', speaker: ['two'] })
    expect(Math.min(...(await counts('old')))).toBeGreaterThan(5)
  })

  it('classifies the end of the voiced rhyme for tones, wherever it is applied, and measures only voiced frames', async () => {
    await twoSpeakers()
    await bench.ask('edit.correct', { recording: 'ru_0001', operation: 'unvoice', start: 1, end: 4 })
    const { settings, counts } = await bench.ask('classes.learn', { name: 'tones', preset: 'tones' })
    expect(settings).toMatchObject({ method: 'kmeans', classes: 4, unitPart: 'voiced-rhyme', normalise: 'declination' })
    expect(counts.unvoiced).toBeGreaterThan(8)
    const { files } = await bench.ask('project.export', { what: 'inventory', out: bench.scratch.path('out') })
    const [header, ...rows] = readFileSync(bench.scratch.path('out', 'units.csv'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','))
    const column = (name) => rows.map((row) => row[header.indexOf(name)])
    const starts = column('start_s')
    expect(column('contour_start_s').every((time, unit) => +time > +starts[unit])).toBe(true)
    expect(column('f0_hz_02').filter((hz) => hz === '').length).toBeGreaterThan(20)
    await bench.ask('classes.import', { file: files[0], name: 'again' })
    expect(await classes('again')).toEqual(await classes('tones'))
  })

  it('lists doubtful members after the others, and outliers by distance alone', async () => {
    await twoSpeakers()
    await learn('all', { classes: 1 })
    const members = (order) => bench.ask('classes.members', { classId: 1, order, limit: 1000 })
    const doubts = (await members('typical')).map(({ doubtful }) => doubtful)
    expect([doubts, doubts.at(-1)]).toEqual([doubts.toSorted(), true])
    const distances = (await members('outliers')).map(({ distanceCents }) => distanceCents)
    expect(distances).toEqual(distances.toSorted((a, b) => b - a))
  })

  it('measures stability over seeds, and keeps it with the run', async () => {
    await twoSpeakers()
    await learn('run')
    const { stability } = await bench.ask('classes.stability', { seeds: 3 })
    expect(stability.map(({ classes, index }) => [classes, index > 0.1 && index <= 1])).toEqual([
      [2, true],
      [3, true],
      [4, true],
    ])
    expect((await bench.ask('classes.list'))[0].stability).toEqual(stability)
  })
})

it('gives the same tracks and inventory on one thread as on several', async () => {
  await twoSpeakers()
  await learn('run')
  const single = createBackend({ threads: 1 })
  const project = bench.scratch.path('single.tonewright')
  await single.call('corpus.import', { project, paths: [bench.scratch.path('c')] })
  await single.call('corpus.analyse', { project })
  await single.call('classes.learn', { project, name: 'run', classes: 4 })
  const { value } = await single.call('classes.get', { project })
  await single.close()
  expect(inEnglish(value.classes)).toEqual((await bench.ask('classes.get')).classes)
})
