import { readFile, stat } from 'node:fs/promises'
import { decodeText } from '../../formats/text.ts'
import { isPraatBinary } from '../../formats/textgrid-reader.ts'
import { MAX_LABEL_BYTES } from './annotation-file.ts'

const SAMPLE_LENGTH = 80
const WORD_BEYOND_ASCII = /\w{0,20}[^\0-\x7f][^\s"<>,;]{0,40}/g

export interface EncodingSample {
  encoding: string
  /** The first words that depend on the encoding. Null where the file is not valid in it. */
  text: string | null
}

function isOpen(bytes: Uint8Array): boolean {
  try {
    return !isPraatBinary(bytes) && decodeText(bytes).guessed
  } catch {
    return true
  }
}

/** How a text file reads in the chosen or guessed encoding. Undefined where the file itself settles the matter. */
export async function sampleEncoding(path: string, chosen?: string): Promise<EncodingSample | undefined> {
  if ((await stat(path)).size > MAX_LABEL_BYTES) return undefined
  const bytes = await readFile(path)
  if (!isOpen(bytes)) return undefined
  try {
    const { text, encoding } = decodeText(bytes, chosen)
    const words = new Set<string>()
    for (const [word] of text.matchAll(WORD_BEYOND_ASCII)) if (words.add(word).size >= SAMPLE_LENGTH / 2) break
    return { encoding, text: [...[...words].join(' ')].slice(0, SAMPLE_LENGTH).join('') }
  } catch {
    return { encoding: chosen ?? '', text: null }
  }
}
