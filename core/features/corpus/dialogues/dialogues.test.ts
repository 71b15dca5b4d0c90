import { readFileSync, renameSync, rmSync } from 'node:fs'
import { relative } from 'node:path'
import { expect, it } from 'vitest'
import { readAnnotation } from '../../../formats/annotation.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'
import { dialogueGrid, dialogueWav, type Labels, type Voice } from './testing/synthetic-dialogue.ts'

const bench = workbench()
const { exportTo, editFile, refresh, relabel, tier, edit } = studyOf(bench)

/** They overlap from 2.2 to 2.5 s. */
const HOST: Voice = {
  hz: 110,
  turns: [
    [0.1, 0.6],
    [1.9, 2.5],
  ],
  gains: [1],
}
const GUEST: Voice = {
  hz: 240,
  turns: [
    [0.9, 1.6],
    [2.2, 2.9],
  ],
  gains: [0.08],
}
const LABELS: Labels = { 'Host - words': HOST.turns, 'Guest - words': GUEST.turns, comments: [[0, 3, 'noisy']] }
const STEREO = [
  { ...HOST, gains: [0.05, 1] },
  { ...GUEST, gains: [1, 0.05] },
]

function write(stem = 'c/talk', voices = [HOST, GUEST], labels = LABELS) {
  bench.scratch.write(`${stem}.wav`, dialogueWav(3, voices))
  return bench.scratch.write(`${stem}.TextGrid`, dialogueGrid(3, labels))
}

async function sides() {
  const { recordings } = await bench.ask('corpus.overview')
  return Object.fromEntries(recordings.map(({ speaker, channel, tiers }) => [speaker, `${channel} ${tiers.join()}`]))
}

const namesIn = (path) => readAnnotation(readFileSync(path), { extension: '' }).tiers.map(({ name }) => name)

/** The speaker's exported F0 at some times, to the nearest 10 Hz; 0 where it is unvoiced. */
async function f0At(speaker, times) {
  const [path] = await exportTo('f0', 'f0', { speaker: [speaker] })
  const rows = readFileSync(path, 'utf8').trim().split('\n').slice(1)
  return times
    .map((time) => rows[Math.round(time / 0.005)].split(','))
    .map(([, hz, voiced]) => 10 * Math.round(hz / 10) * voiced)
}

it('gives a row of metadata to every side of its recording, or to the side of its speaker', async () => {
  write()
  const tables = ['file,task\ntalk,map', 'file,speaker,role\ntalk,host,giver\ntalk,Guest,follower', 'ID,sex\nGuest,f']
  const metadata = tables.map((table, at) => bench.scratch.write(`${at}.csv`, table))
  await bench.import(['c'], { metadata })
  expect(
    (await bench.ask('corpus.overview')).recordings.map(({ speaker, attributes }) => ({ speaker, ...attributes })),
  ).toEqual([
    { speaker: 'Guest', task: 'map', role: 'follower', sex: 'f' },
    { speaker: 'Host', task: 'map', role: 'giver' },
  ])
})

it('tracks each speaker in their own turns, however soft, and leaves overlap out', async () => {
  write()
  expect(await bench.import(['c'])).toMatchObject({ imported: 1, dialogues: 1, warnings: [] })
  expect(await bench.ask('corpus.analyse')).toMatchObject({ analysed: 1, recordings: 1 })
  expect(await bench.ask('project.info')).toMatchObject({ recordings: 1, analysed: 1, seconds: 3 })
  const times = [0.3, 1.2, 2.05, 2.35, 2.7]
  expect(await f0At('Host', times)).toEqual([110, 0, 110, 0, 0])
  expect(await f0At('Guest', times)).toEqual([0, 240, 0, 0, 240])

  // A boundary moves the turn, and nothing is tracked again.
  const { id: tierId, items } = await tier('Guest/talk', 'words')
  const after = items.map((it) => ({
    ...it,
    start: it.start === 0.9 ? 1.4 : it.start,
    end: it.end === 0.9 ? 1.4 : it.end,
  }))
  await edit('Guest/talk', [{ kind: 'items', tierId, from: 0, to: 3, before: items, after }])
  expect(await bench.ask('corpus.analyse')).toMatchObject({ analysed: 0 })
  expect(await f0At('Guest', [1.2, 1.5])).toEqual([0, 240])

  expect(await bench.ask('corpus.importF0', { paths: [bench.scratch.path('f0')] })).toMatchObject({ imported: 2 })
  expect((await bench.ask('corpus.previewRemoval', { recordings: ['talk'] })).recordings).toHaveLength(2)
  await bench.ask('corpus.remove', { speaker: ['Host'] })
  expect(await f0At('Guest', [0.3, 2.35, 2.7])).toEqual([0, 0, 240])
})

it('counts the units in overlap, which separate channels do not have', async () => {
  const cut = ({ turns }) =>
    turns.flatMap(([start, end]) =>
      Array.from({ length: Math.round((end - start) / 0.05) }, (_, at) =>
        [start + 0.05 * at, start + 0.05 * (at + 1)].map((it) => +it.toFixed(2)),
      ),
    )
  const labels = { A_syllable: cut(HOST), B_syllable: cut(GUEST) }
  write('mono/m', [HOST, GUEST], labels)
  write('stereo/s', STEREO, labels)
  await bench.import(['mono', 'stereo'])
  expect(await sides()).toEqual({
    'A (m)': '1 syllable',
    'B (m)': '1 syllable',
    'A (s)': '2 syllable',
    'B (s)': '1 syllable',
  })
  await bench.ask('corpus.analyse')
  const overlapped = async (corpus) =>
    (await bench.ask('classes.learn', { name: corpus, corpus, classes: 1 })).counts.overlapped
  // Six of each speaker's, and the one of each that touches it.
  expect([await overlapped('mono'), await overlapped('stereo')]).toEqual([14, undefined])
  expect(await f0At('A (s)', [2.35])).toEqual([110])
})

it.each(['textgrid', 'elan', 'csv', 'htk'])(
  'takes an export as %s back to its sides, here and elsewhere',
  async (what) => {
    write('c/talk', STEREO)
    await bench.import(['c'])
    await bench.ask('labels.addTier', { name: 'extra', speaker: ['Guest'] })
    const files = await exportTo('out', what)
    if (what === 'textgrid' || what === 'elan')
      expect(files.map(namesIn)).toEqual([['Host - words', 'comments', 'Guest - words', 'Guest - extra']])
    await relabel('Host/talk', 'words', 1, 'inside')
    editFile(
      files.find((path) => readFileSync(path, 'utf8').includes('w0.9')),
      'w0.9',
      'outside',
    )
    expect((await refresh('out')).updates).toMatchObject([{ speaker: 'Guest', tier: 'words', changed: 1 }])
    expect((await tier('Host/talk', 'words')).items[1].text).toBe('inside')

    await bench.ask('project.close')
    bench.project = bench.scratch.path('other.tonewright')
    await bench.import(['c/talk.wav', 'out'])
    const { Host, Guest } = await sides()
    expect([Host, Guest]).toEqual([expect.stringMatching(/^2 .*words/), expect.stringMatching(/^1 .*words/)])
  },
)

it('knows its sides after a renaming, a move and a change of the audio, and hides the old name', async () => {
  const grid = write()
  await bench.import(['c'])
  await bench.ask('speaker.rename', { speaker: 'Guest', name: 'P7' })
  expect((await exportTo('out')).map(namesIn)).toEqual([['Host - words', 'comments', 'P7 - words']])
  expect(await bench.import(['c'])).toMatchObject({ imported: 0, known: 1, updates: [] })
  editFile(grid, 'w0.9', 'new')
  renameSync(bench.scratch.path('c'), bench.scratch.path('d'))
  expect((await refresh('d')).updates).toMatchObject([{ speaker: 'P7', tier: 'words', changed: 1 }])
  bench.scratch.write('d/talk.wav', dialogueWav(3, [HOST]))
  await bench.ask('audio.accept', { speaker: ['P7'] })
  expect((await bench.ask('project.verify')).findings).toEqual([])
  expect((await exportTo('csv', 'csv')).map((path) => relative(bench.scratch.path('csv'), path).length)).toEqual([
    13, 11,
  ])
})

it('divides known audio when its labels come, and pools only names that are people’s', async () => {
  rmSync(write('c/one', STEREO))
  await bench.import(['c'])
  write('c/one', STEREO, { 'Anna - words': HOST.turns, 'Guest - words': GUEST.turns })
  expect(await bench.import(['c'])).toMatchObject({ imported: 0, labelsAdded: 1 })
  expect(await sides()).toEqual({ Anna: '2 words', Guest: '1 words' })
  write('c/two', [HOST, GUEST], { 'Anna - words': HOST.turns, 'Guest - words': GUEST.turns })
  await bench.import(['c'])
  const { speakers } = await bench.ask('project.info')
  expect(speakers.map(({ name, recordings }) => [name, recordings])).toEqual([
    ['Anna', 2],
    ['Guest', 1],
    ['Guest (two)', 1],
  ])
})

it('gives a tier to a speaker by choice, at the import or later', async () => {
  const grid = write('c/talk', STEREO, { mine: GUEST.turns, yours: HOST.turns })
  const { tierSpeakers } = await bench.import(['c'], { preview: true, tierSpeaker: ['Ben=yours'] })
  expect(tierSpeakers).toMatchObject([
    { tier: 'mine', speaker: 'c' },
    { tier: 'yours', speaker: 'Ben' },
  ])
  await bench.import(['c'], { channel: 2 })
  await relabel('talk', 'yours', 1, 'edited')
  await bench.ask('speaker.tiers', { to: 'Ben', tiers: ['yours'] })
  expect(await sides()).toEqual({ Ben: '2 yours', c: '1 mine' })
  expect((await tier('Ben/talk', 'yours')).role).toBe('turn')
  editFile(grid, 'w1.9', 'new')
  await expect(refresh('c')).rejects.toThrow(/would replace edits.*"yours"/)
  await bench.ask('edit.undo')
  expect(await sides()).toEqual({ c: '2 mine,yours' })
  await bench.ask('edit.undo')
  expect((await tier('talk', 'yours')).items[1].text).toBe('w0.1')
})

it('takes the channel that is loud under the labels of one speaker', async () => {
  write('c/talk', STEREO, { words: HOST.turns })
  await bench.import(['c'])
  expect(await sides()).toEqual({ c: '2 words' })
  expect(await bench.import(['c'])).toMatchObject({ imported: 0, known: 1 })
})
