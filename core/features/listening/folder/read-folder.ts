/** The sounds of a folder, with the table of their conditions. */
import { readFile, stat } from 'node:fs/promises'
import { basename, extname, relative, resolve } from 'node:path'
import { AUDIO_EXTENSIONS } from '../../../audio/audio-file.ts'
import { concerning, userError, UserError, userErrorAt } from '../../../errors.ts'
import { readConditionTable, type FileFinder, type SoundRows } from '../../../formats/condition-table.ts'
import { readSheets } from '../../../formats/metadata/sheets.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { msg } from '../../../output/message.ts'
import { findFiles } from '../../../runtime/files/find-files.ts'
import { looseKey } from '../../../runtime/files/loose-key.ts'

const MOST_SOUNDS = 1000
const LARGEST_TABLE_MEGABYTES = 1
const TABLE = /\.(csv|tsv|xlsx|txt)$/i
const USUAL_TABLE = /^(steps|conditions)\./i

/** Its files are relative to the folder, with `/` on every system. */
export interface SoundFolder extends SoundRows {
  /** Absent where the steps are the numbers in the files' names. */
  table?: string
  skipped: FileNote[]
}

const isSound = (path: string): boolean => AUDIO_EXTENSIONS.includes(extname(path).toLowerCase())
const withoutExtension = (path: string): string => (isSound(path) ? path.slice(0, -extname(path).length) : path)
const partsOf = (path: string): string[] => path.normalize().split(/[\\/]/)

function finderAmong(files: string[]): FileFinder {
  const keyOf = (path: string): string => looseKey(withoutExtension(partsOf(path).at(-1) ?? ''))
  const byKey = Map.groupBy(files, keyOf)
  return (cell, row) => {
    const [given, name] = [partsOf(cell).slice(0, -1).map(looseKey), partsOf(cell).at(-1)]
    const foldersOf = (file: string): string[] => partsOf(file).slice(0, -1).map(looseKey)
    const isNamed = (file: string): boolean => [file, withoutExtension(file)].some((it) => partsOf(it).at(-1) === name)
    // A path may begin above the folder or within it, so it must agree only as far as both go.
    const isOnPath = (file: string): boolean =>
      foldersOf(file).every((folder, at, all) => (given.at(at - all.length) ?? folder) === folder)
    let found = (byKey.get(keyOf(cell)) ?? []).filter(isOnPath)
    const preferences = [
      (file: string) => given.length > 0 && foldersOf(file).length > 0,
      (file: string) => foldersOf(file).some((folder) => row.some((it) => looseKey(it) === folder)),
      (file: string) => file.normalize() === cell,
      isNamed,
    ]
    for (const isPreferred of preferences) if (found.some(isPreferred)) found = found.filter(isPreferred)
    return { files: found, isExact: found.some(isNamed) }
  }
}

function readTable(path: string, files: string[]): Promise<SoundRows & { table: string }> {
  return concerning(path, async () => {
    if ((await stat(path)).size > LARGEST_TABLE_MEGABYTES * 1e6)
      throw userError('the file is larger than {n} MB', { n: LARGEST_TABLE_MEGABYTES })
    const { sheets } = await readSheets(await readFile(path))
    return { ...readConditionTable(sheets.flat(), finderAmong(files)), table: path }
  })
}

/** For names that differ in one number and nothing else. */
function numberedSteps(files: string[]): SoundRows | undefined {
  const pieces = files.map((file) => withoutExtension(file).split(/(\d+)/))
  const varying = [...pieces[0].keys()].filter((at) => pieces.some((it) => it[at] !== pieces[0][at]))
  if (varying.length !== 1 || varying[0] % 2 === 0 || pieces.some((it) => it.length !== pieces[0].length))
    return undefined
  return { files, columns: ['step'], values: pieces.map((it) => [String(Number(it[varying[0]]))]), places: [] }
}

/** Transcripts and notes lie among sounds too, so a text file counts only under a usual name. */
function tableAmong(folder: string, all: string[]): string | undefined {
  const tables = all.filter((path) => TABLE.test(path) && !basename(path).startsWith('~$'))
  const usual = tables.filter((path) => USUAL_TABLE.test(basename(path)))
  const found = usual.length > 0 ? usual : tables.filter((path) => !/\.txt$/i.test(path))
  if (found.length <= 1) return found.at(0)
  throw userErrorAt(folder, 'there are several tables: {names}. Choose the one with the conditions.', {
    names: found.slice(0, 5).map((path) => relative(folder, path)),
  })
}

export async function readSoundFolder(given: string, chosenTable?: string): Promise<SoundFolder> {
  const folder = resolve(given)
  const { files: all } = await findFiles([folder])
  if (all.includes(folder)) throw userErrorAt(folder, 'this is a file. Give the folder that holds the sounds.')
  const files = all.filter(isSound).map((path) => relative(folder, path).replaceAll('\\', '/'))
  if (files.length < 2) throw userErrorAt(folder, 'a test needs a folder of at least two sounds.')
  const table = chosenTable === undefined ? tableAmong(folder, all) : resolve(chosenTable)
  const rows = table === undefined ? numberedSteps(files) : await readTable(table, files)
  if (!rows)
    throw userErrorAt(
      folder,
      'there is no table of conditions. Add a CSV or Excel file with a row for each sound: its file, and its step or condition.',
    )
  if (rows.files.length > MOST_SOUNDS)
    throw new UserError(
      msg('A test may have {most} sounds, and these are {n}.', { most: MOST_SOUNDS, n: rows.files.length }),
    )
  const listed = new Set(rows.files)
  const unlisted = files.filter((file) => !listed.has(file))
  const skipped = unlisted.map((file) => ({ path: resolve(folder, file), reason: msg('has no row in the table') }))
  return { ...rows, table, skipped }
}
