import {
  closeSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeSync,
} from 'node:fs'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { installedPath } from '../../installation.ts'
import { surplusOf } from '../../project/backups/backup-folder.ts'
import { Project } from '../../project/project.ts'
import { setReview } from '../../project/recordings.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'
import { english } from '../../output/message.ts'

const bench = workbench()
const note = (text) => bench.ask('edit.review', { recording: 'a', note: text })
const kinds = async () => (await bench.ask('backup.list')).backups.map(({ kind }) => kind)

async function prepare() {
  bench.scratch.vowel('speech/a.wav')
  bench.scratch.write('speech/a.TextGrid', textGrid({ syllables: ['ba', 'na'] }))
  await bench.import(['speech'])
}

function tamper(sql) {
  const database = new Sqlite(bench.project)
  database.pragma('foreign_keys = OFF')
  database.exec(sql).close()
}

function scribble(path, offset) {
  const file = openSync(path, 'r+')
  writeSync(file, Buffer.alloc(4096, 0x55), 0, 4096, offset)
  closeSync(file)
}

describe('automatic backups', () => {
  it('follow a change, but neither reading nor a change soon after the last backup', async () => {
    await prepare()
    await bench.ask('project.close')
    const { folder, backups } = await bench.ask('backup.list')
    expect(backups).toMatchObject([{ kind: 'automatic', contents: { recordings: 1, labels: 2, edits: 0 } }])
    await note('soon after')
    await bench.ask('project.close')
    expect(await kinds()).toEqual(['automatic'])

    copyFileSync(backups[0].path, `${folder}/2020-01-01T000000.000Z-automatic.backup`)
    rmSync(backups[0].path)
    await bench.ask('project.info')
    await bench.ask('project.close')
    expect(await kinds()).toEqual(['automatic'])
    await note('long after')
    await bench.ask('project.close')
    expect(await kinds()).toEqual(['automatic', 'automatic'])
    expect(readdirSync(folder)).toHaveLength(2)
  })

  it('warn when they fail, and the work stands', async () => {
    const warnings = []
    const stop = bench.backend.subscribe((event) => event.type === 'warning' && warnings.push(english(event.message)))
    bench.scratch.write('study.tonewright-backups', 'a file in the way')
    await prepare()
    await bench.ask('project.close')
    stop()
    expect(warnings).toEqual([expect.stringMatching(/^Your work is saved, but no backup could be made/)])
    expect((await bench.ask('project.info')).recordings).toBe(1)
  })

  it('are thinned to at most 11, which reach back weeks', () => {
    let kept = []
    const end = Date.UTC(2026, 2, 1)
    for (let ms = Date.UTC(2026, 0, 1); ms < end; ms += 1_200_000) {
      kept.unshift({ time: new Date(ms).toISOString(), kind: 'automatic' })
      const surplus = surplusOf(kept)
      kept = kept.filter((backup) => !surplus.includes(backup))
      expect(kept.length).toBeLessThanOrEqual(11)
    }
    const hoursOld = kept.map(({ time }) => (end - Date.parse(time)) / 3_600_000)
    for (const [from, to] of [
      [0, 1],
      [2, 3],
      [24, 25],
      [14 * 24, 28 * 24],
    ])
      expect(hoursOld.some((hours) => hours >= from && hours <= to)).toBe(true)
  })
})

describe('a backup', () => {
  it('of a damaged project pushes out no good one', async () => {
    await prepare()
    for (let count = 0; count < 6; count++) await bench.ask('backup.make')
    tamper("UPDATE items SET text = 'xx'")
    for (let count = 0; count < 3; count++) await expect(bench.ask('backup.make')).rejects.toThrow('is damaged')
    expect(await kinds()).toEqual(['damaged', 'damaged', ...Array(5).fill('manual')])
  })

  it('leaves nothing when it is cancelled', async () => {
    await prepare()
    bench.cancelAt('Checking the copy')
    await expect(bench.ask('backup.make')).rejects.toThrow('No backup was made')
    expect(readdirSync(`${bench.project}-backups`)).toEqual([])
  })
})

describe('restoring', () => {
  it('keeps the present state, and stops a connection that still has the old file', async () => {
    await prepare()
    await note('first')
    const { name } = await bench.ask('backup.make')
    await note('second')
    const other = new Project(bench.project)
    const { kept } = await bench.ask('backup.restore', { backup: name })
    expect(() => setReview(other, 1, { status: 'done', note: 'lost' })).toThrow('restored from a backup')
    other.close()
    expect((await bench.ask('corpus.overview')).recordings[0].note).toBe('first')
    expect((await bench.ask('project.verify')).findings).toEqual([])
    await bench.ask('backup.restore', { backup: kept.name })
    expect((await bench.ask('corpus.overview')).recordings[0].note).toBe('second')
  })

  it.each([
    ['gone', () => rmSync(bench.project)],
    ['without its header', () => scribble(bench.project, 0)],
    ['damaged within', () => scribble(bench.project, 4096)],
  ])('mends a project that is %s', async (_, harm) => {
    await prepare()
    const { name } = await bench.ask('backup.make')
    await bench.ask('project.close')
    harm()
    const before = existsSync(bench.project) ? readFileSync(bench.project).subarray(100) : null
    if (before) expect((await bench.ask('project.verify')).findings).toMatchObject([{ kind: 'file' }])
    const { kept } = await bench.ask('backup.restore', { backup: name })
    expect(kept && readFileSync(kept.path).subarray(100).equals(before)).toBe(before && true)
    expect(await bench.recording('a')).toMatchObject({ audioFound: true, tiers: [{ name: 'syllables' }] })
  })

  it('refuses a damaged or unknown backup, and changes nothing', async () => {
    await prepare()
    const { name, path } = await bench.ask('backup.make')
    scribble(path, 4096)
    const before = readFileSync(bench.project)
    await expect(bench.ask('backup.restore', { backup: name })).rejects.toThrow('cannot be used')
    await expect(bench.ask('backup.restore', { backup: '../study.tonewright' })).rejects.toThrow('there is no backup')
    expect(readFileSync(bench.project).equals(before)).toBe(true)
  })

  it('takes a backup of the first format', async () => {
    const name = '2020-01-01T000000.000Z-manual'
    mkdirSync(`${bench.project}-backups`)
    copyFileSync(installedPath('core/project/fixtures/format-1.tonewright'), `${bench.project}-backups/${name}.backup`)
    const [{ contents }] = (await bench.ask('backup.list')).backups
    expect(await bench.ask('backup.restore', { backup: name })).toMatchObject({ kept: null, warnings: [] })
    expect((await bench.ask('project.info')).recordings).toBe(contents.recordings)
  })
})

it('the integrity check finds each kind of damage', async () => {
  await prepare()
  await bench.ask('corpus.analyse')
  await bench.ask('edit.correct', { recording: 'a', operation: 'octave-up', start: 0.1, end: 0.2 })
  expect(await bench.ask('project.verify')).toEqual({ findings: [], audioFiles: 1 })
  tamper(`
    UPDATE items SET end_s = end_s + 0.001;
    DELETE FROM corrections WHERE frame = 25;
    UPDATE tracks SET voicing = substr(voicing, 5);
    UPDATE history SET changes = '[{';
    INSERT INTO envelopes VALUES (99, x'0000')`)
  const { findings } = await bench.ask('project.verify')
  expect(findings.map(({ kind }) => kind)).toEqual(['reference', 'json', 'labels', 'corrections', 'numbers'])
  expect(findings[2].problem).toContain('a: the labels of tier "syllables"')
})
