import { copyFileSync, rmSync, truncateSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { installedPath } from '../../installation.ts'
import { Project } from '../../project/project.ts'
import { readWork, workMissingFrom, type WorkCounts } from '../../project/backups/work-comparison.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'
import type { ListedBackup } from './backup-calls.ts'

const bench = workbench()
const note = (text: string) => bench.ask('edit.review', { recording: 'a', note: text })
const presentNote = async (): Promise<string> => (await bench.ask('corpus.overview')).recordings[0].note
const backUp = async (): Promise<string> => (await bench.ask('backup.make')).name
const restore = (backup?: string) => bench.ask('backup.restore', { backup })
const setAside = async (): Promise<ListedBackup[]> =>
  (await bench.ask('backup.list')).backups.filter(({ kind }) => kind === 'before-restore')

async function prepare(): Promise<string> {
  bench.scratch.vowel('speech/a.wav')
  bench.scratch.write('speech/a.TextGrid', textGrid({ syllables: ['ba', 'na'] }))
  await bench.import(['speech'])
  return backUp()
}

describe('work that a restore sets aside', () => {
  it('outlasts any number of restores and backups, while copies of nothing new are thinned', async () => {
    const start = await prepare()
    const kept = new Map<string, string | undefined>()
    for (const text of ['one', 'two', 'three', 'four']) {
      await note(text)
      kept.set(text, (await restore(start)).kept?.name)
    }
    for (let count = 0; count < 6; count++) expect((await restore(start)).setAside).toEqual({})
    for (let count = 0; count < 6; count++) await backUp()
    expect((await setAside()).map(({ adds }) => adds?.edits ?? 0)).toEqual([0, 0, 0, 1, 1, 1, 1])
    for (const [text, name] of kept) {
      const holder = (await setAside()).find((backup) => backup.name === name)
      // Restoring one sets an equal copy aside later, so each is read where it lies.
      const database = new Sqlite(holder?.path, { fileMustExist: true })
      expect(database.prepare('SELECT note FROM recordings').pluck().get()).toBe(text)
      database.close()
    }
  })

  it('is not given up for a second copy that is damaged', async () => {
    const start = await prepare()
    await note('only here')
    const first = (await restore(start)).kept
    await restore(first?.name)
    const second = new Sqlite((await restore(start)).kept?.path)
    second.exec("UPDATE items SET text = 'xx'").close()
    for (let count = 0; count < 3; count++) await restore(start)
    expect((await setAside()).map(({ name }) => name)).toContain(first?.name)
  })

  it.each([
    ['gone', () => rmSync(bench.project)],
    ['cut short', () => truncateSync(bench.project, 5000)],
  ])('is kept from the newest backup when the project is %s', async (_, harm) => {
    const start = await prepare()
    await note('latest')
    await backUp()
    await bench.ask('project.close')
    harm()
    const { keptNewest } = await restore(start)
    for (let count = 0; count < 6; count++) await backUp()
    await restore(keptNewest?.name)
    expect(await presentNote()).toBe('latest')
  })

  it('is reported though the counts of edits balance', async () => {
    const start = await prepare()
    await note('one way')
    const { kept } = await restore(start)
    await note('another way')
    const [listed] = await setAside()
    expect(listed).toMatchObject({ contents: { edits: 1 }, lacks: { edits: 1 }, adds: { edits: 1 } })
    expect((await restore(kept?.name)).setAside).toEqual({ edits: 1 })
  })
})

describe('comparing two copies', () => {
  function copyOf(fixture: string, name: string): string {
    copyFileSync(installedPath(`core/project/fixtures/${fixture}.tonewright`), bench.scratch.path(name))
    return bench.scratch.path(name)
  }
  async function missing(from: string, path: string): Promise<WorkCounts | null> {
    const [other, work] = [await readWork(from), await readWork(path)]
    return other && work && workMissingFrom(other, work)
  }
  async function missingAfter(sql: string): Promise<WorkCounts | null> {
    const changed = copyOf('format-5', 'changed')
    new Sqlite(changed).exec(sql).close()
    return missing(copyOf('format-5', 'backup'), changed)
  }

  it.each(['format-1', 'format-5', 'format-5-more'])('finds nothing between %s and its migration', async (fixture) => {
    const [old, migrated] = [copyOf(fixture, 'old'), copyOf(fixture, 'migrated')]
    new Project(migrated).close()
    expect([await missing(old, migrated), await missing(migrated, old)]).toEqual([{}, {}])
  })

  it.each([
    ['recordings', "UPDATE recordings SET audio_hash = 'other'"],
    ['tiers', 'UPDATE tiers SET checksum = checksum + 1'],
    ['edits', "UPDATE history SET time = '2030' || time"],
    ['classEdits', 'UPDATE inventory_states SET class_ids = zeroblob(length(class_ids))'],
    ['answers', 'UPDATE listening_answers SET choice = choice + 1'],
    ['results', "UPDATE model_sets SET created = '2030'"],
    ['analyses', 'UPDATE tracks SET voiced_frames = voiced_frames + 1'],
    ['speakers', 'UPDATE speakers SET chosen_floor_hz = 61, chosen_ceiling_hz = 333'],
    ['settings', "INSERT INTO vocabularies VALUES ('another', '{}')"],
  ])('tells %s by their content', async (kind, sql) => {
    expect(Object.keys((await missingAfter(sql)) ?? {})).toEqual([kind])
  })

  it('takes an edited tier for the continuation of its earlier state', async () => {
    const backup = copyOf('format-5', 'earlier')
    const later = await missingAfter(`
      UPDATE tiers SET checksum = checksum + 1 WHERE recording_id = 1;
      INSERT INTO history (recording_id, time, labeller, description, kind, changes)
      VALUES (1, '2030', 'anna', 'Move a boundary', 'edit', '[]')`)
    expect(later).toMatchObject({ edits: 1, tiers: expect.any(Number) })
    expect(await missing(bench.scratch.path('changed'), backup)).toEqual({})
  })
})
