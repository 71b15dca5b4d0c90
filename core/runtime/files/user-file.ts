import { readFile, stat } from 'node:fs/promises'
import { concerning, userError } from '../../errors.ts'
import type { FileNote } from '../../output/file-notes.ts'
import type { Message } from '../../output/message.ts'

const LARGEST_MEGABYTES = 100

/** Reads a file that a person named, whole, and names it in any error or warning. */
export function readUserFile<Content extends { warnings: Message[] }>(
  path: string,
  parse: (bytes: Uint8Array) => Content,
): Promise<Content & { notes: FileNote[] }> {
  return concerning(path, async () => {
    const status = await stat(path)
    if (!status.isFile()) throw userError('this is not a file')
    if (status.size > LARGEST_MEGABYTES * 1e6)
      throw userError('the file is larger than {n} MB', { n: LARGEST_MEGABYTES })
    const content = parse(await readFile(path))
    return { ...content, notes: content.warnings.map((reason) => ({ path, reason })) }
  })
}
