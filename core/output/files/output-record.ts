/**
 * The hidden file in an output folder that says what Tonewright wrote there: a line of JSON for each version of each
 * file. A line is appended before its file is put in place, so a kill leaves both the old and the new version known,
 * and two processes need no lock. A line that is lost only makes a file count as somebody else's.
 */
import { appendFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { z } from 'zod'
import { writeAtomically } from './write-atomically.ts'

export const OUTPUT_RECORD_NAME = '.tonewright-written'

/** Enough for two processes that wrote one file at once, and for one that was killed between the line and the file. */
const VERSIONS_KEPT = 3

const entrySchema = z.object({ file: z.string(), kind: z.string(), sha256: z.string() })
export type OutputEntry = z.output<typeof entrySchema>

/** The line break comes first, so that half a line from a killed process does not spoil the next. */
const lineOf = (entry: OutputEntry): string => `\n${JSON.stringify(entry)}`

function parseLine(line: string): OutputEntry[] {
  try {
    return [entrySchema.parse(JSON.parse(line))]
  } catch {
    return []
  }
}

export class OutputRecord {
  readonly #folder: string
  readonly #path: string
  #entries = new Map<string, OutputEntry[]>()
  /** Of the record as this process knows it. Another size on disk means that another process has added to it. */
  #bytes = 0

  constructor(folder: string) {
    this.#folder = folder
    this.#path = join(folder, OUTPUT_RECORD_NAME)
  }

  #nameOf(path: string): string {
    return relative(this.#folder, path).split(sep).join('/')
  }

  #refresh(): void {
    try {
      if ((statSync(this.#path, { throwIfNoEntry: false })?.size ?? 0) === this.#bytes) return
      const content = readFileSync(this.#path)
      this.#bytes = content.length
      this.#entries = Map.groupBy(content.toString().split('\n').flatMap(parseLine), ({ file }) => file)
    } catch {
      this.#bytes = 0
      this.#entries.clear()
    }
  }

  /** Oldest first. */
  versionsOf(path: string): OutputEntry[] {
    this.#refresh()
    return this.#entries.get(this.#nameOf(path)) ?? []
  }

  /** Never fails: in a shared folder the record may be a colleague's, and the file is worth writing all the same. */
  add(path: string, kind: string, sha256: string): void {
    const versions = this.versionsOf(path)
    if (versions.at(-1)?.sha256 === sha256 && versions.at(-1)?.kind === kind) return
    const entry = { file: this.#nameOf(path), kind, sha256 }
    this.#entries.set(entry.file, [...versions, entry])
    try {
      if (this.#bytes === 0) mkdirSync(this.#folder, { recursive: true })
      appendFileSync(this.#path, lineOf(entry))
      this.#bytes += Buffer.byteLength(lineOf(entry))
    } catch {
      // The file will count as somebody else's.
    }
  }

  /** Drops old versions once they are most of the record. */
  async compact(): Promise<void> {
    const count = [...this.#entries.values()].reduce((sum, { length }) => sum + length, 0)
    if (count <= 2 * VERSIONS_KEPT * this.#entries.size) return
    this.#refresh()
    const kept = [...this.#entries].flatMap(([file, versions]) =>
      existsSync(join(this.#folder, file)) ? versions.slice(-VERSIONS_KEPT) : [],
    )
    await writeAtomically(this.#path, kept.map(lineOf).join('')).catch(() => undefined)
  }
}
