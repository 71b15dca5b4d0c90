import { readFileSync, renameSync, truncateSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { Scratch } from '../testing/scratch.ts'
import { migrate, MIGRATIONS } from './migrate.ts'
import { Project } from './project.ts'
import { ensureSpeaker } from './speakers.ts'

let scratch: Scratch
let path: string
beforeEach(() => {
  scratch = new Scratch()
  path = scratch.path('study/a.tonewright')
  const project = new Project(path, { create: true })
  ensureSpeaker(project, 'f1')
  project.close()
})
afterEach(() => scratch.remove())

const formatOf = (file) => new Sqlite(file).pragma('user_version', { simple: true })

describe('a project file', () => {
  it('is refused by name, and left alone, if a newer version wrote it', () => {
    new Sqlite(path).pragma('user_version = 999')
    const before = readFileSync(path)
    expect(() => new Project(path)).toThrow(`${path}: a newer Tonewright wrote this project (format 999`)
    expect(readFileSync(path).equals(before)).toBe(true)
  })

  it('is told from other files, which are left alone', () => {
    const text = scratch.write(
      'notes.tonewright',
      'These are my notes, and they are long enough to fill a header.'.repeat(3),
    )
    const foreign = scratch.path('foreign.tonewright')
    new Sqlite(foreign).exec('CREATE TABLE birds (name)')
    for (const file of [text, foreign]) {
      const before = readFileSync(file)
      expect(() => new Project(file, { create: true })).toThrow(`${file}: this is not a Tonewright project`)
      expect(readFileSync(file).equals(before)).toBe(true)
    }
  })

  it('is called damaged when it has been cut short', () => {
    truncateSync(path, 5000)
    expect(() => new Project(path)).toThrow(`${path}: the project file is damaged`)
  })

  it('finds its audio after moving together with it', () => {
    const project = new Project(path)
    const stored = project.storedPath(scratch.path('study/wav/a.wav'))
    project.close()
    renameSync(scratch.path('study'), scratch.path('moved'))
    expect(new Project(scratch.path('moved/a.tonewright')).diskPath(stored)).toBe(scratch.path('moved/wav/a.wav'))
  })
})

describe('migration', () => {
  const current = MIGRATIONS.length

  it('makes a backup first and keeps the data', () => {
    const database = new Sqlite(path)
    migrate(database, [...MIGRATIONS, "ALTER TABLE speakers ADD COLUMN town TEXT DEFAULT 'unknown'"])
    expect(database.prepare('SELECT name, town FROM speakers').all()).toEqual([{ name: 'f1', town: 'unknown' }])
    expect([formatOf(path), formatOf(`${path}-format-${current}-backup`)]).toEqual([current + 1, current])
  })

  it('changes nothing if a step fails', () => {
    const database = new Sqlite(path)
    expect(() => migrate(database, [...MIGRATIONS, 'DELETE FROM speakers; NONSENSE'])).toThrow('syntax')
    expect([formatOf(path), database.prepare('SELECT count(*) FROM speakers').pluck().get()]).toEqual([current, 1])
  })
})
