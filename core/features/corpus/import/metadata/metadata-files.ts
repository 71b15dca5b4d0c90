import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { concerning, userError } from '../../../../errors.ts'
import { readSheets, type Sheets } from '../../../../formats/metadata/sheets.ts'
import { sampleEncoding, type EncodingSample } from '../../../../runtime/files/encoding-sample.ts'
import type { ExaminedLabels } from '../../tasks/examine-file.ts'
import type { ImportInput } from '../import-input.ts'

const LARGEST_MEGABYTES = 20

/** A table of speakers or recordings, given with `--metadata` or found among the files. */
export interface MetadataFile {
  path: string
  sheets: Sheets
  /** Where that is a guess. */
  guessedEncoding?: string
  sample?: EncodingSample
  /**
   * The user has pointed at it. One that merely lies in a folder gives no attributes, since such lists hold real names
   * and addresses, which would travel with every exported table.
   */
  isNamed: boolean
  /** Whether it may change what the project has. One that merely lies in a folder imported again may not. */
  overrules: boolean
}

export function readMetadataFile(path: string, encoding?: string): Promise<MetadataFile> {
  return concerning(path, async () => {
    const status = await stat(path)
    if (!status.isFile()) throw userError('this is not a file')
    if (status.size > LARGEST_MEGABYTES * 1e6)
      throw userError('the file is larger than {n} MB', { n: LARGEST_MEGABYTES })
    const { sheets, encoding: used, guessed } = await readSheets(await readFile(path), encoding)
    const sample = used && (guessed || encoding) ? await sampleEncoding(path, encoding) : undefined
    return { path, sheets, guessedEncoding: guessed ? used : undefined, sample, isNamed: true, overrules: true }
  })
}

export function metadataAmong(
  labels: ExaminedLabels[],
  { paths, refresh }: ImportInput,
  hasAudio: boolean,
): MetadataFile[] {
  const named = new Set(paths.map((path) => resolve(path)))
  return labels.flatMap(({ path, sheets, encoding, encodingGuessed }) => {
    if (!sheets) return []
    const guessedEncoding = encodingGuessed ? encoding : undefined
    const isNamed = named.has(path)
    return { path, sheets, guessedEncoding, isNamed, overrules: isNamed || !hasAudio || refresh === true }
  })
}
