import { readFile, stat } from 'node:fs/promises'
import { causeOf, concerning, FormatError, userError } from '../../errors.ts'
import { decodeText, previewText } from '../../formats/text.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg, type Message } from '../../output/message.ts'

const LARGEST_MEGABYTES = 100
const OPENING_BYTES = 4096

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

/** Reads a JSON file of one `kind`, which every error names: the likeliest fault is that another file was chosen. */
export function readJsonFile<Content>(
  path: string,
  kind: Message,
  parse: (text: string) => Content,
): Promise<{ content: Content; notes: FileNote[] }> {
  return readUserFile(path, (bytes) => {
    if (!/^\s*[{/]/.test(previewText(bytes.subarray(0, OPENING_BYTES)))) throw userError('this is not {kind}', { kind })
    const { text, encoding, guessed } = decodeText(bytes)
    try {
      return {
        content: parse(text),
        warnings: guessed ? [msg('read as {encoding}, which is a guess', { encoding })] : [],
      }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      throw userError('{cause}. It was expected to be {kind}.', { kind, cause: causeOf(error) })
    }
  })
}
