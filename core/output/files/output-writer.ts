/**
 * Writes the files of one call. It replaces or deletes only what Tonewright wrote there, for the same kind of output,
 * and nobody has changed. With `replace` it replaces other files too, but never an original or a project.
 */
import { isAscii } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { causeOf, concerning } from '../../errors.ts'
import type { FileNote } from '../file-notes.ts'
import { msg, type Message } from '../message.ts'
import { existingFile, sha256Of, type ExistingFile } from './existing-file.ts'
import { hashOfFile } from './file-hash.ts'
import { OutputRecord } from './output-record.ts'
import { rename } from './rename.ts'
import { identityOf } from './same-file.ts'
import { withUnfinished } from './unfinished.ts'
import { writeAtomically } from './write-atomically.ts'

const MARK = Buffer.from('\uFEFF')

export type FileContent = string | Uint8Array | Iterable<string>

/** A file that was left as it is, in place of a result. */
export interface BlockedFile extends FileNote {
  /** Whether `replace` would have written over it. */
  replaceable: boolean
}

export interface OutputRules {
  /** Every file lies at or below it, and it holds the record of them. */
  folder: string
  kind: string
  replace: boolean
  /** Why the file is an original, if it is. `isOwn` says that Tonewright wrote these bytes here. */
  whyOriginal(file: ExistingFile, isOwn: boolean): Promise<Message | undefined>
  /** Excel reads a CSV file in the system's legacy encoding unless it is marked. Plain ASCII needs no mark. */
  marksCsv?: boolean
  /** A folder in which the files wait, so that nothing changes until `writePending`. */
  pendingFolder?: string
}

type Obstacle = Omit<BlockedFile, 'path'>

const never = (reason: Message): Obstacle => ({ reason, replaceable: false })

function encoded(content: FileContent): Uint8Array {
  if (content instanceof Uint8Array) return content
  return typeof content === 'string' ? Buffer.from(content) : Buffer.concat(Array.from(content, encoded))
}

export class OutputWriter {
  readonly blocked: BlockedFile[] = []
  readonly #rules: OutputRules
  readonly #record: OutputRecord
  readonly #inputs = new Set<string | undefined>()
  readonly #pending: (() => Promise<unknown>)[] = []
  #pendingFolder: string | undefined
  #pendingFiles = 0

  constructor(rules: OutputRules) {
    this.#rules = rules
    this.#record = new OutputRecord(rules.folder)
    this.#pendingFolder = rules.pendingFolder
  }

  protectInputs(paths: string[]): void {
    for (const identity of paths.map(identityOf)) if (identity) this.#inputs.add(identity)
  }

  #bytesOf(path: string, content: FileContent): Uint8Array {
    const bytes = encoded(content)
    const needsMark = this.#rules.marksCsv && path.endsWith('.csv') && !isAscii(bytes)
    // A pending file comes here twice.
    return needsMark && !MARK.equals(bytes.subarray(0, MARK.length)) ? Buffer.concat([MARK, bytes]) : bytes
  }

  async #obstacle(file: ExistingFile): Promise<Obstacle | undefined> {
    if (file.holds === 'project') return never(msg('this is a project, a backup or an archive, and is never replaced'))
    if (this.#inputs.size > 0 && this.#inputs.has(identityOf(file.path)))
      return never(msg('this is one of the inputs, and is never replaced'))
    const versions = this.#record.versionsOf(file.path)
    const own = versions.filter(({ sha256 }) => sha256 === file.sha256)
    const original = await this.#rules.whyOriginal(file, own.length > 0)
    if (original) return never(original)
    if (own.some(({ kind }) => kind === this.#rules.kind)) return undefined
    if (own.length > 0) return { reason: msg('this belongs to another kind of output'), replaceable: true }
    // Any such audio may be the only copy of a recording, whether or not a project is known to use it.
    if (file.holds === 'audio')
      return never(msg('this is audio that Tonewright did not write here, and is never replaced'))
    const reason =
      versions.length > 0
        ? msg('this has been changed since Tonewright wrote it')
        : msg('Tonewright has no record of writing this')
    return { reason, replaceable: true }
  }

  /** Whether `path` may be given content with this hash. What is in the way is added to `blocked`. */
  async #check(path: string, sha256: string): Promise<'write' | 'blocked' | ExistingFile> {
    let file: ExistingFile | undefined
    try {
      file = await existingFile(path)
    } catch (error) {
      this.blocked.push({ path, ...never(causeOf(error)) })
      return 'blocked'
    }
    if (file?.sha256 === sha256) return file
    const obstacle = file && (await this.#obstacle(file))
    if (!obstacle || (obstacle.replaceable && this.#rules.replace)) return 'write'
    this.blocked.push({ path, ...obstacle })
    return 'blocked'
  }

  /** @returns whether the file now has this content, or will after `writePending` */
  async write(path: string, content: FileContent): Promise<boolean> {
    const bytes = this.#bytesOf(path, content)
    const sha256 = sha256Of(bytes)
    const verdict = await this.#check(path, sha256)
    if (verdict === 'blocked') return false
    if (this.#pendingFolder) await this.#addPending(this.#pendingFolder, path, bytes)
    else await this.#put(path, sha256, verdict, () => writeAtomically(path, bytes))
    return true
  }

  /** As `write`. The blocks gather beside the file, and take its place only when all have come. */
  async writeStream(path: string, blocks: AsyncIterable<Uint8Array>): Promise<boolean> {
    const folder = this.#pendingFolder ?? dirname(path)
    return withUnfinished(folder, (scratch) =>
      concerning(path, async () => {
        await mkdir(folder, { recursive: true })
        await writeFile(scratch, blocks)
        const sha256 = await hashOfFile(scratch)
        const verdict = await this.#check(path, sha256)
        if (verdict === 'blocked') return false
        if (this.#pendingFolder) {
          const copy = join(folder, String(this.#pendingFiles++))
          await rename(scratch, copy)
          this.#pending.push(() => this.writeStream(path, createReadStream(copy)))
        } else await this.#put(path, sha256, verdict, () => rename(scratch, path))
        return true
      }),
    )
  }

  async #put(path: string, sha256: string, verdict: 'write' | ExistingFile, write: () => Promise<void>): Promise<void> {
    if (verdict === 'write') {
      this.#record.add(path, this.#rules.kind, sha256)
      await write()
    } else if (verdict.holds === 'other') {
      // The same bytes are there already. Audio is not recorded as ours, since a copy may equal the recording itself.
      this.#record.add(path, this.#rules.kind, sha256)
    }
  }

  #addPending(folder: string, path: string, bytes: Uint8Array): Promise<void> {
    const copy = join(folder, String(this.#pendingFiles++))
    // `write` looks again, since the file may be edited while a long job makes the others.
    this.#pending.push(async () => this.write(path, await readFile(copy)))
    return concerning(path, () => mkdir(folder, { recursive: true }).then(() => writeFile(copy, bytes)))
  }

  async writeBookkeeping(path: string, content: string): Promise<void> {
    if (this.#pendingFolder) this.#pending.push(() => writeAtomically(path, content))
    else await writeAtomically(path, content)
  }

  /** Anything but our own unchanged file stays, even with `replace`: no result needs its place. */
  async remove(path: string): Promise<void> {
    if (this.#pendingFolder) return void this.#pending.push(() => this.remove(path))
    const file = await existingFile(path).catch(() => undefined)
    if (file && !(await this.#obstacle(file))) await concerning(path, () => rm(path, { force: true }))
  }

  async writePending(): Promise<void> {
    this.#pendingFolder = undefined
    for (const step of this.#pending.splice(0)) await step()
  }

  finish(): Promise<void> {
    return this.#record.compact()
  }
}
