import { createWriteStream, existsSync, lstatSync } from 'node:fs'
import { mkdir, readdir, statfs, writeFile } from 'node:fs/promises'
import { dirname, join, posix, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { crc32 } from 'node:zlib'
import type { Entry, ZipFile } from 'yauzl'
import { z } from 'zod'
import { causeOf, concerning, userError, UserError } from '../../errors.ts'
import { pathPart } from '../../output/files/output-names.ts'
import { rename } from '../../output/files/rename.ts'
import { removeAbandoned, withUnfinished } from '../../output/files/unfinished.ts'
import type { Job } from '../../runtime/job-board.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { isDamage } from '../../project/backups/database-copy.ts'
import { Project, PROJECT_EXTENSION } from '../../project/project.ts'
import { defineJob, pathField } from '../../runtime/call.ts'
import { at, english, isMessage, msg, type Text } from '../../output/message.ts'

const MOST_ENTRIES = 500_000
const MOST_DEPTH = 32
/** A pack may unpack to this many times its size, or to the size below if that is more. */
const MOST_GROWTH = 100
const ALWAYS_ALLOWED_BYTES = 1e9
const [FILE_TYPE, LINK] = [0o170000, 0o120000]

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6).toLocaleString('en')} MB`

/** The zip library's complaints are about the zip; the system's are left for `causeOf`. */
function unreadable(error: unknown): unknown {
  if (error instanceof UserError || (error as { syscall?: string }).syscall) return error
  if (/^(invalid relative|absolute) path/.test(english(causeOf(error))))
    return userError('an entry would lie outside the folder ({cause})', { cause: causeOf(error) })
  if (/signature not found/.test(english(causeOf(error))))
    return userError('this is not a whole zip file. Choose the pack as it was sent, or ask for it again.')
  return userError('this is not a whole zip file ({cause})', { cause: causeOf(error) })
}

/** The files, without folders and what macOS adds. The library has refused absolute names and those with `..`. */
async function filesOf(zip: ZipFile): Promise<Entry[]> {
  if (zip.entryCount > MOST_ENTRIES) throw userError('a pack has at most {n} entries', { n: MOST_ENTRIES })
  const files: Entry[] = []
  for await (const entry of zip.eachEntry())
    if (!/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(entry.fileName)) files.push(entry)
  for (const { fileName, externalFileAttributes } of files) {
    if (((externalFileAttributes >>> 16) & FILE_TYPE) === LINK)
      throw userError('the entry {name} is a link', { name: fileName })
    if (/[\p{Cc}:]/u.test(fileName.replace(/[\u007f-\u009f]/g, '')) || fileName.split('/').length > MOST_DEPTH)
      throw userError("the entry {name} cannot be a file's name", { name: fileName })
  }
  return files
}

async function extract(
  zip: ZipFile,
  entry: Entry,
  path: string,
  job: Job,
  onBytes: (count: number) => void,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  // The library stops at the size that the entry states, but leaves the checksum to its caller.
  const content = await zip.openReadStreamPromise(entry)
  let checksum = 0
  async function* counted(chunks: AsyncIterable<string | Buffer>): AsyncGenerator<string | Buffer> {
    for await (const chunk of chunks) {
      job.signal.throwIfAborted()
      checksum = crc32(chunk, checksum)
      onBytes(chunk.length)
      yield chunk
    }
  }
  await pipeline(content, counted, createWriteStream(path, { flags: 'wx' }))
  if (checksum !== entry.crc32)
    throw userError('the entry {name} is damaged; ask for the pack again', { name: entry.fileName })
}

/** `wanted`, or else `wanted-2` and so on, so that a later pack of one project lies beside the earlier. */
async function moveToFreeName(folder: string, wanted: string): Promise<string> {
  const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined
  for (let number = 1; ; number++) {
    const path = number === 1 ? wanted : `${wanted}-${number}`
    if (isTaken(path)) continue
    try {
      await rename(folder, path)
      return path
    } catch (error) {
      // Another unpacking may have taken the name since it was looked at.
      if (!isTaken(path)) throw error
    }
  }
}

function projectAmong(files: Entry[]): Entry {
  const projects = files.filter(({ fileName }) => fileName.endsWith(PROJECT_EXTENSION))
  if (projects.length !== 1)
    throw userError('a pack holds one Tonewright project, and this has {n}', { n: projects.length })
  return projects[0]
}

/** @returns the size of the files */
async function requireRoom(out: string, zip: ZipFile, files: Entry[]): Promise<number> {
  const total = sum(files.map(({ uncompressedSize }) => uncompressedSize))
  if (total > Math.max(ALWAYS_ALLOWED_BYTES, MOST_GROWTH * zip.fileSize))
    throw userError('it would unpack to {size}, over {n} times its size, as no pack does', {
      size: megabytes(total),
      n: MOST_GROWTH,
    })
  await mkdir(out, { recursive: true })
  // What a killed attempt left may take up the very room that this one needs.
  removeAbandoned(out)
  const { bavail, bsize, blocks } = await statfs(out)
  if (blocks > 0 && total > bavail * bsize)
    throw userError('it needs {size}, and {folder} has room for {room}', {
      size: megabytes(total),
      folder: out,
      room: megabytes(bavail * bsize),
    })
  return total
}

/** @returns the project in a folder of `out` that holds the file `mark` */
async function earlierCopy(out: string, mark: string, base: string): Promise<string | undefined> {
  const folders = (await readdir(out).catch(() => [])).map((name) => join(out, name))
  const folder = folders.find((it) => [mark, base].every((name) => existsSync(join(it, name))))
  return folder && join(folder, base)
}

/** `files` is 0 where an earlier copy is resumed. */
async function unpackInto(
  out: string,
  zip: ZipFile,
  resume: boolean,
  job: Job,
): Promise<{ project: string; files: number }> {
  const files = await filesOf(zip)
  const packed = projectAmong(files)
  const { dir, base, name } = posix.parse(packed.fileName)
  const prefix = dir && `${dir}/`
  const stray = files.find(({ fileName }) => !fileName.startsWith(prefix))
  if (stray) throw userError("the entry {name} lies outside the project's folder", { name: stray.fileName })

  const mark = `.unpacked-${packed.crc32}-${packed.uncompressedSize}`
  const earlier = resume && (await earlierCopy(out, mark, base))
  if (earlier) return { project: earlier, files: 0 }

  const total = await requireRoom(out, zip, files)

  const folder = await withUnfinished(out, async (unfinished) => {
    let done = 0
    for (const entry of files) {
      const path = join(unfinished, entry.fileName.slice(prefix.length))
      await extract(zip, entry, path, job, (count) => job.report(msg('Unpacking'), (done += count) / total))
    }
    try {
      new Project(join(unfinished, base)).close()
    } catch (error) {
      // The advice on a damaged project speaks of its backups, and a pack has none.
      if (isDamage((error as Error).cause) && english(causeOf(error)).includes('backup'))
        throw userError('the project in this pack is damaged; ask for the pack again')
      // The place that it names is a temporary one.
      const text = causeOf(error)
      throw new UserError(at(base, (isMessage(text) && (text.values?.cause as Text)) || text))
    }
    if (resume) await writeFile(join(unfinished, mark), '')
    return moveToFreeName(unfinished, join(out, pathPart(name)))
  })
  return { project: join(folder, base), files: files.length }
}

function withZip<Result>(file: string, use: (zip: ZipFile) => Promise<Result>): Promise<Result> {
  return concerning(file, async () => {
    const { openPromise } = await import('yauzl')
    let zip: ZipFile | undefined
    try {
      zip = await openPromise(file, { autoClose: false })
      return await use(zip)
    } catch (error) {
      throw unreadable(error)
    } finally {
      zip?.close()
    }
  })
}

/** Writes a pack's project, and nothing else of it, to `path`. */
export function extractProject(file: string, path: string, job: Job): Promise<void> {
  return withZip(file, async (zip) => {
    const entry = projectAmong(await filesOf(zip))
    const total = await requireRoom(dirname(path), zip, [entry])
    let done = 0
    await extract(zip, entry, path, job, (count) => job.report(msg('Unpacking'), (done += count) / total))
  })
}

export const unpack = defineJob({
  summary: 'Unpack a packed project into a new folder',
  input: z.object({
    file: pathField.describe('the zip'),
    out: pathField
      .optional()
      .meta({ placeholder: 'dir' })
      .describe('where the new folder goes (default: beside the zip)'),
    resume: z
      .boolean()
      .default(false)
      .describe('where this very pack was unpacked with this option before, give that copy'),
  }),
  whenCancelled: msg('Nothing was unpacked.'),
  run: ({ file, out = dirname(file), resume }, { job }) =>
    withZip(file, (zip) => unpackInto(resolve(out), zip, resume, job)),
})
