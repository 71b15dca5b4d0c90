import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { expect, it } from 'vitest'
import { readDictionary } from '../../formats/pronunciation-dictionary.ts'
import { addTiers } from '../../methods/annotation/edits/tier-edits.ts'
import { layOut } from '../../output/figures/layout.ts'
import { nearestPick } from '../../output/figures/nearest-pick.ts'
import { english } from '../../output/message.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'
import { dialogueGrid, dialogueWav } from '../corpus/dialogues/testing/synthetic-dialogue.ts'

const bench = workbench()
const read = (name: string) => parse(readFileSync(bench.scratch.path('out', name)), { columns: true })
const near = (value: number, within: number) =>
  expect.toSatisfy((cell) => cell !== '' && Math.abs(cell - value) < within)

async function measures(input = {}) {
  const out = bench.scratch.path('out')
  const { warnings } = await bench.ask('project.export', { what: 'measures', out, ...input })
  return Object.assign(read('measures.csv'), { warnings: warnings.map(({ reason }) => reason).join() })
}

/** Synthetic vowels. Each speaker's `high` lies two semitones above their `low`, and the woman gives more tokens. */
async function study() {
  for (const [speaker, hz, takes] of [
    ['f1', 220, 2],
    ['m1', 100, 1],
  ]) {
    for (let take = 0; take < takes; take++)
      for (const [tone, semitones] of Object.entries({ low: 0, high: 2 })) {
        const path = `c/${speaker}/${tone}_${take}`
        bench.scratch.vowel(`${path}.wav`, hz * 2 ** (semitones / 12) + take / 100)
        bench.scratch.write(`${path}.TextGrid`, textGrid({ words: ['', 'noise', '=<b>', ''] }))
      }
  }
  await bench.import(['c'], { names: '{speaker}/{height}_*' })
  await bench.ask('corpus.analyse')
}

it('measures real speech as its exported F0 bears out', async () => {
  await bench.analysedSpeech({ a: ['ru_0018'] })
  await bench.ask('project.export', { what: 'f0', out: bench.scratch.path('out') })
  const frames = read('ru_0018.f0.csv')
  const rows = await measures()
  const phones = (await bench.recording('ru_0018')).tiers.find(({ role }) => role === 'phone').items
  expect(rows.length).toBeGreaterThan(10)
  for (const row of rows.filter(({ flag }) => flag !== 'unvoiced')) {
    const own = frames.filter(
      (it) => it.voiced === '1' && +it.time_s >= row.part_start_s && +it.time_s < row.part_end_s,
    )
    expect(row.f0_mean_hz).toEqual(near(own.reduce((sum, { f0_hz }) => sum + +f0_hz, 0) / own.length, 0.01))
    const vowel = phones.find(({ start, text }) => start > row.start_s - 1e-4 && /^[aeiouy]/.test(text))
    expect([row.part, row.part_start_s > vowel.start - 1e-4]).toEqual(['voiced-rhyme', true])
  }

  const wholes = await measures({ unitPart: 'whole', points: 7 })
  const points = read('points.csv')
  expect(points.map(({ point }) => +point)).toEqual(wholes.flatMap(() => [1, 2, 3, 4, 5, 6, 7]))
  const clear = points.filter(({ time_s }) => Math.abs(((time_s / 0.005) % 1) - 0.5) > 0.01)
  const isVoiced = clear.map(({ time_s }) => frames[Math.round(time_s / 0.005)].voiced === '1')
  expect(clear.map(({ f0_hz }) => f0_hz !== '')).toEqual(isVoiced)
  expect(new Set(isVoiced).size).toBe(2)

  const hits = await measures({ query: 'phone=/^[nm]$/' })
  expect(hits.map(({ label }) => label)).toEqual(phones.map(({ text }) => text).filter((it) => /^[nm]$/.test(it)))
  expect(hits[0]).toMatchObject({ part: 'voiced', tier: 'phone', f0_mean_hz: near(130, 70) })
  await expect(measures({ tier: 'nil' })).rejects.toThrow(/no tier "nil". Choose from: phone, syllable/)
  await expect(measures({ label: ['nil'] })).rejects.toThrow('nothing to measure')
  await expect(measures({ what: 'f0', tier: 'phone' })).rejects.toThrow('only for an export of measures')
})

it('compares groups within each voice, and follows a correction', async () => {
  await study()
  const rows = await measures({ tier: 'words', speaker: ['m1'], attribute: ['height=high'] })
  expect(rows.map(({ label }) => label)).toEqual(['noise', "'=<b>"])
  // The speaker's mean and spread are those of all his speech, whatever is chosen.
  expect(rows[0]).toMatchObject({ height: 'high', f0_mean_speaker_st: near(1, 0.1), f0_mean_z: near(1, 0.1) })

  const means = (input = {}) => bench.ask('measures.means', { tier: 'words', by: 'height', figures: true, ...input })
  const meansOf = ({ groups }) => groups.rows.map((row) => [row[1], row[6]])
  const usual = await means({ out: bench.scratch.path('out') })
  expect(usual).toMatchObject({ scale: 'speaker-st', basis: 'speakers' })
  expect(meansOf(usual)).toEqual([
    ['high', near(1, 0.1)],
    ['low', near(-1, 0.1)],
  ])
  expect(read('mean-contours.csv')[4]).toMatchObject({ group: 'high', tokens: '6', mean_speaker_st: near(1, 0.1) })
  const inHertz = await means({ scale: 'hz' })
  expect(meansOf(inHertz)[1]).toEqual(['low', near(160, 1)])
  expect(inHertz.notes.join()).toContain('mixes the heights')

  const { contours } = usual.figures
  // Two speakers' intervals are in the table, and would cover the figure.
  const bandOf = ({ figure }) => figure.panels[0].series.find(({ kind }) => kind === 'band').low
  expect(bandOf(contours).some(Number.isFinite)).toBe(false)
  expect(read('mean-contours.csv')[4].low_speaker_st).toEqual(near(1, 1))
  expect(bandOf((await means({ panels: 'speaker' })).figures.contours).some(Number.isFinite)).toBe(true)
  const layout = layOut(contours.figure, english)
  const [{ left, top, x, y }] = layout.panels
  expect(contours.picks[nearestPick(layout, [left + x(50), top + y(-1)])]).toMatchObject({ group: 'low' })
  expect(nearestPick(layout, [left + x(50), top + y(0)])).toBeUndefined()

  await means({ along: 'recording', by: 'label', panels: 'speaker', out: bench.scratch.path('out') })
  expect(new Set(read('mean-contours.csv').map((it) => [it.panel, it.group, it.unit].join()))).toEqual(
    new Set(['f1', 'm1'].flatMap((speaker) => [1, 2].map((unit) => `${speaker},noise =<b>,${unit}`))),
  )
  expect(readFileSync(bench.scratch.path('out', 'mean-contours.svg'), 'utf8')).not.toMatch(/NaN|<b>/)

  await bench.ask('edit.correct', { recording: 'm1/low_0', operation: 'octave-up', start: 0.2, end: 0.25 })
  const corrected = await means({ time: 'real' })
  expect([corrected.flagged, corrected.groups.rows[1][5]]).toEqual([1, 1])
  expect((await means({ keepFlagged: true })).groups.rows[1][5]).toBe(0)
  expect((await means({ measure: 'duration_ms' })).groups.rows[1][5]).toBe(0)
})

it('groups by the neighbours’ tones, and takes a tone that a person typed into a syllable', async () => {
  bench.scratch.vowel('c/a.wav', 150)
  bench.scratch.write('c/a.TextGrid', textGrid({ phones: ['zh', 'uang3', 'x', 'iao3', 'm', 'a1'] }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const tones = async () =>
    (await measures()).map((row) => `${row.previous_lexical_tone}(${row.lexical_tone})${row.next_lexical_tone}`)
  expect(await tones()).toEqual(['(3)3', '3(3)1', '3(1)'])

  const { id, items } = (await bench.recording('a')).tiers.find(({ role }) => role === 'syllable')
  const [first] = items
  const retyped = { kind: 'items', tierId: id, from: first.start, to: first.start, before: [first] }
  const changes = [{ ...retyped, after: [{ ...first, text: 'zhuang2' }] }]
  await bench.ask('edit.labels', { recording: 'a', description: 'Retype', changes })
  expect(await tones()).toEqual(['(2)3', '2(3)1', '3(1)'])
  const { groups } = await bench.ask('measures.means', { by: 'next-lexical-tone' })
  expect(groups.rows.map((row) => row[1])).toEqual(['1', '3', ''])
})

it('aligns points with their syllables, and says which are drafts', async () => {
  bench.scratch.vowel('c/a.wav', 150)
  bench.scratch.write('c/a.TextGrid', textGrid({ syllables: ['ma', 'na', 'la'] }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  await bench.ask('edit.correct', { recording: 'a', operation: 'octave-up', start: 0.3, end: 0.6 })
  const items = [
    { start: 0.15, end: 0.15, text: 'L' },
    { start: 0.45, end: 0.45, text: '*', draft: true },
  ]
  const changes = addTiers((await bench.recording('a')).tiers, [{ name: 'marks', type: 'point', items }])
  await bench.ask('edit.labels', { recording: 'a', description: 'Add', changes })
  const rows = await measures({ tier: 'marks' })
  expect([...rows]).toMatchObject([
    { label: 'L', f0_mean_hz: near(150, 1), in_syllable_ms: '150', in_syllable_share: '0.75', step_st: '', drafts: '' },
    { origin: 'draft', step_st: near(12, 0.1), step_ms: '300', tier_syllables: 'la', previous_label: 'L' },
  ])
  expect(rows.warnings).toContain('1 of 2 items have drafted labels')
  expect((await bench.ask('measures.means', { tier: 'marks' })).notes.join()).toContain('nobody has checked')
  await bench.ask('edit.review', { recording: 'a', status: 'done' })
  const { notes } = await bench.ask('measures.means', { tier: 'marks' })
  expect(`${notes.join()} ${(await measures({ tier: 'marks' })).warnings}`).not.toContain('drafted')
})

it('groups by pitch accent or edge tones alone, and counts what drafts leave unmarked as unchecked', async () => {
  bench.scratch.vowel('c/a.wav', 150)
  bench.scratch.write('c/a.TextGrid', textGrid({ syllables: Array(6).fill('ma') }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const items = [
    { start: 0.05, text: 'H*' },
    { start: 0.25, text: '!H*' },
    { start: 0.55, text: '!H*', draft: true },
    { start: 0.6, text: 'L-L%', draft: true },
  ].map((it) => ({ ...it, end: it.start }))
  const changes = addTiers((await bench.recording('a')).tiers, [{ name: 'tones', type: 'point', role: 'tone', items }])
  await bench.ask('edit.labels', { recording: 'a', description: 'Add', changes })
  async function grouped(input = {}) {
    const { by, notes } = await bench.ask('measures.means', { ...input, out: bench.scratch.path('out') })
    return [by, read('group-means.csv').map((it) => `${it.group}:${it.tokens}`), notes.join()]
  }
  expect(await grouped()).toEqual([
    'pitch-accent',
    ['!H*:2', 'H*:1', ':3'],
    expect.stringContaining('3 of the 6 chosen tokens have drafted labels that nobody has checked'),
  ])
  expect((await grouped({ by: 'edge-tones' }))[1]).toEqual(['L-L%:1', ':5'])
  expect((await grouped({ by: 'tones' })).slice(1)).toEqual([
    ['!H*:1', '!H* L-L%:1', 'H*:1', ':3'],
    expect.stringContaining('1 of the 6 chosen tokens bear other tones beside a pitch accent'),
  ])
  expect((await measures()).map(({ drafts }) => drafts)).toEqual(['', '', '', 'tones', 'tones', 'tones'])
})

it('exports nothing that passes for labels, metadata, a dictionary or a drafter', async () => {
  await study()
  await measures()
  for (const name of ['measures.csv', 'points.csv']) {
    const file = bench.scratch.path('out', name)
    const refusal = 'a table of results that Tonewright has exported'
    await expect(bench.import([], { metadata: [file] })).rejects.toThrow(refusal)
    expect((await bench.import([`out/${name}`])).skipped).toMatchObject([{ reason: expect.stringContaining(refusal) }])
    await expect(bench.ask('labeller.import', { file })).rejects.toThrow('this is not an exported labeller.json')
    expect(() => readDictionary(readFileSync(file, 'utf8'))).toThrow('this is no dictionary')
  }
})

it('gives no F0 or intensity where two speakers overlap', async () => {
  const host = {
    hz: 110,
    turns: [
      [0.1, 0.6],
      [1.9, 2.5],
    ],
    gains: [1],
  }
  const guest = {
    hz: 240,
    turns: [
      [0.9, 1.6],
      [2.2, 2.9],
    ],
    gains: [1],
  }
  bench.scratch.write('c/talk.wav', dialogueWav(3, [host, guest]))
  bench.scratch.write('c/talk.TextGrid', dialogueGrid(3, { 'Host - words': host.turns, 'Guest - words': guest.turns }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const overlapped = { flag: 'overlap', f0_mean_hz: '', intensity_db: '', voiced_share: '' }
  expect([...(await measures({ tier: 'words' }))]).toMatchObject([
    { speaker: 'Guest', f0_mean_hz: near(240, 3) },
    { ...overlapped, duration_ms: '700' },
    { speaker: 'Host', f0_mean_hz: near(110, 3) },
    overlapped,
  ])
  expect(read('points.csv').filter(({ flag, f0_hz }) => flag === 'overlap' && f0_hz === '')).toHaveLength(20)
})

it('does not take the words of recordings that have no tones yet for unaccented', async () => {
  await study()
  const [first, second] = (await bench.ask('corpus.overview')).recordings
  const { tiers, seconds } = await bench.ask('recording.get', { recording: first.id })
  const start = 0.6 * seconds
  const changes = addTiers(
    tiers,
    [{ name: 'tones', type: 'point', role: 'tone', items: [{ start, end: start, text: 'H*' }] }],
    seconds,
  )
  await bench.ask('edit.labels', { recording: first.id, description: 'Edit', changes })
  await bench.ask('edit.review', { recording: second.id, status: 'done' })
  // Each of the six recordings has two words.
  const { groups } = await bench.ask('measures.means', { tier: 'words', by: 'tones', figures: true })
  expect(groups.rows.map((row) => `${row[1]} ${row[3]}`)).toEqual(['H* 1', ' 3', '(not labelled yet) 8'])
})
