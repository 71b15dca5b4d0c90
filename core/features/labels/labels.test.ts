import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { addPoints, relabel } from '../../methods/annotation/edits/item-edits.ts'
import { changeTier, removeTier } from '../../methods/annotation/edits/tier-edits.ts'
import { installedPath } from '../../installation.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const hasPraat = spawnSync('praat', ['--version']).status === 0

async function importSynthetic() {
  cpSync(installedPath('resources', 'demo', 'japanese-synthetic'), bench.scratch.path('ja'), { recursive: true })
  await bench.import(['ja'])
}

async function tierOf(name, role) {
  const { id, tiers } = await bench.recording(name)
  const tier = tiers.find((it) => it.role === role)
  return { tier, tiers, edit: (changes) => bench.ask('edit.labels', { recording: id, description: 'Edit', changes }) }
}

const count = async (query) => (await bench.ask('labels.find', { query })).total

describe('check', () => {
  it('finds nothing in sound labels, and warns of a slip without refusing it', async () => {
    await importSynthetic()
    expect(await bench.ask('labels.check')).toMatchObject({ checked: 6, problems: [] })
    const { tier, edit } = await tierOf('synthetic-ame', 'tone')
    await edit(relabel(tier, 0, '=1+1'))
    const { problems, files } = await bench.ask('labels.check', { out: bench.scratch.path('out') })
    expect(problems).toMatchObject([
      { recording: 'synthetic-ame', tier: 'tone', code: 'unknown-label', time: tier.items[0].start },
    ])
    expect(readFileSync(files[0], 'utf8')).toContain('unknown-label')
  })

  it('checks a tier against a user’s own vocabulary', async () => {
    await importSynthetic()
    const file = bench.scratch.write(
      'own.json',
      JSON.stringify({ name: 'lows', title: 'Lows', labels: [{ text: '%L' }, { text: 'L%' }] }),
    )
    await bench.ask('vocabulary.add', { file })
    const { tier, tiers, edit } = await tierOf('synthetic-ame', 'tone')
    await edit(changeTier(tiers, tier, { vocabulary: 'lows' }))
    const others = tier.items.filter(({ text }) => text !== '%L' && text !== 'L%')
    expect((await bench.ask('labels.check')).problems.map(({ time }) => time)).toEqual(others.map(({ start }) => start))
    await expect(
      bench.ask('vocabulary.add', { file: bench.scratch.write('bad.json', '{\n"name": }') }),
    ).rejects.toThrow(/bad\.json: line 2/)
  })
})

describe('find and replace', () => {
  it('searches stored and derived tiers', async () => {
    await importSynthetic()
    const accents = await count('tone=A')
    expect(accents).toBeGreaterThan(3)
    expect(await count('tone=/^A$/')).toBe(accents)
    expect(await count('accent-phrase^=accented')).toBe(accents)
    await expect(count('tones=A')).rejects.toThrow(/No recording has a tier "tones".*tone/)
  })

  it('previews, replaces and undoes in one step, sparing a recording edited since', async () => {
    await importSynthetic()
    const before = await count('tone=/^(%L|A)$/')
    const request = { query: 'tone=/^(%L|A)$/', replacement: '$1?' }
    expect(await bench.ask('labels.replace', request)).toMatchObject({ applied: false, total: before, recordings: 6 })
    expect(await count('tone$=?')).toBe(0)
    await bench.ask('labels.replace', { ...request, apply: true })
    expect(await count('tone$=?')).toBe(before)
    expect(await bench.ask('edit.undo')).toMatchObject({ recordings: 6, leftAlone: 0 })
    expect(await count('tone$=?')).toBe(0)

    await bench.ask('edit.redo')
    const { tier, edit } = await tierOf('synthetic-ame', 'tone')
    await edit(relabel(tier, 0, '%L!'))
    expect(await bench.ask('edit.undo', { recording: 'synthetic-mizu' })).toMatchObject({ recordings: 5, leftAlone: 1 })
  })
})

describe('draft', () => {
  it('fills only what no person has labelled', async () => {
    await importSynthetic()
    await bench.ask('corpus.analyse')
    const { tier, edit } = await tierOf('synthetic-ame', 'tone')
    const breaks = (await tierOf('synthetic-ame', 'break')).tier
    await edit(removeTier(tier))
    expect(await bench.ask('labels.draft')).toMatchObject({
      drafted: 1,
      skipped: Array(5).fill({ reason: 'has a person’s tones' }),
    })
    const drafted = await tierOf('synthetic-ame', 'tone')
    expect(drafted.tier.items.length).toBeGreaterThan(2)
    expect(drafted.tier.items.every(({ draft }) => draft)).toBe(true)
    expect((await tierOf('synthetic-ame', 'break')).tier).toEqual(breaks)
    expect((await bench.ask('labels.check')).problems).toEqual([])

    expect((await bench.ask('labels.draft')).drafted).toBe(0)
    await drafted.edit(relabel(drafted.tier, 0, '%L!'))
    expect((await bench.ask('labels.draft', { again: true })).drafted).toBe(0)
  })
})

describe('exported TextGrids', () => {
  async function exportAwkward() {
    await importSynthetic()
    for (const [role, texts] of [
      ['tone', ['H%', '%Lx', 'A']],
      ['misc', ['one', 'two']],
    ] as const) {
      const { tier, edit } = await tierOf('synthetic-ame', role)
      await edit(
        addPoints(
          tier,
          texts.map((text) => ({ time: 0.01, text })),
        ),
      )
    }
    return (await bench.ask('project.export', { what: 'textgrid', out: bench.scratch.path('out') })).files
  }

  async function expectSameAfterImport(folder) {
    const other = { project: bench.scratch.path('other.tonewright') }
    await bench.ask('corpus.import', {
      ...other,
      paths: [bench.scratch.path('ja/synthetic-ame.wav'), bench.scratch.path(folder)],
    })
    const [ours, theirs] = [{}, other].map(
      async (project) => (await bench.ask('recording.get', { ...project, recording: 'synthetic-ame' })).tiers,
    )
    // An export does not name the labeller.
    const labels = (tiers) => tiers.map(({ items }) => items.map((item) => ({ ...item, by: undefined })))
    expect(labels(await theirs)).toEqual(labels(await ours))
  }

  it('join tones of one time, which come apart again on import', async () => {
    expect(readFileSync((await exportAwkward())[0], 'utf8')).toContain('"H%%LxA"')
    await expectSameAfterImport('out')
  })

  it.skipIf(!hasPraat)('pass through Praat with nothing lost', async () => {
    const [file] = await exportAwkward()
    const saved = bench.scratch.write('praat/synthetic-ame.TextGrid', '')
    const script = bench.scratch.write('resave.praat', `Read from file: "${file}"\nSave as text file: "${saved}"\n`)
    expect(spawnSync('praat', ['--run', script]).status).toBe(0)
    await expectSameAfterImport('praat')
  })
})

it('compares two labellers, whose tiers are told apart by their folders', async () => {
  bench.scratch.vowel('c/a.wav')
  bench.scratch.write('c/one/a.tone', '#\n0.1 115 %L\n0.2 115 H-\n0.3 115 A\n0.5 115 L%\n')
  bench.scratch.write('c/two/a.tone', '#\n0.11 115 %L\n0.31 115 A\n0.51 115 H%\n')
  await bench.import(['c'])
  const result = await bench.ask('labels.agreement', { first: 'tone', second: 'tone (two)', tolerance: 0.05 })
  expect(result).toMatchObject({ pairs: 4, observed: 0.5, timing: { meanMs: expect.closeTo(10) } })
  expect(result.disagreements.map(({ first, second }) => `${first}/${second}`)).toEqual(['H-/', 'L%/H%'])

  bench.scratch.vowel('c/b.wav', 160)
  for (const folder of ['one', 'two'])
    bench.scratch.write(`c/${folder}/b.tone`, `#\n0.1${folder === 'two' ? 1 : 0} 115 %L\n0.5 115 L%\n`)
  await bench.import(['c'])
  await bench.ask('attributes.set', { recordings: ['b'], values: ['style=read'] })
  expect(
    (await bench.ask('labels.agreement', { first: 'tone', second: 'tone (two)', by: 'style' })).groups,
  ).toMatchObject([
    { value: '', pairs: 4, observed: 0.5 },
    { value: 'read', pairs: 2, observed: 1 },
  ])
})
