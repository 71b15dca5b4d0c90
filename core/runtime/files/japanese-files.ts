/** The tokeniser's dictionary and the lexicon of accents, which are read when Japanese is first needed. */
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { brotliDecompress, gunzip } from 'node:zlib'
import { TokenizerBuilder } from '@patdx/kuromoji'
import { installedPath } from '../../installation.ts'
import { accentLexicon } from '../../methods/pronunciation/japanese/lexicon.ts'
import type { Dictionaries, Tokeniser } from '../../methods/pronunciation/japanese/morpheme.ts'

export const ACCENT_LEXICON_PATH = installedPath('resources', 'lexicons', 'japanese-accents.br')

export function japaneseTokeniser(): Promise<Tokeniser> {
  const folder = join(createRequire(import.meta.url).resolve('@patdx/kuromoji'), '..', '..', 'dict')
  async function loadArrayBuffer(name: string): Promise<ArrayBufferLike> {
    const { buffer, byteOffset, length } = await promisify(gunzip)(await readFile(join(folder, name)), {
      chunkSize: 1 << 20,
    })
    return buffer.byteLength === length ? buffer : buffer.slice(byteOffset, byteOffset + length)
  }
  return new TokenizerBuilder({ loader: { loadArrayBuffer } }).build()
}

async function readDictionaries(): Promise<Dictionaries> {
  const [tokeniser, rows] = await Promise.all([
    japaneseTokeniser(),
    readFile(ACCENT_LEXICON_PATH).then((packed) => promisify(brotliDecompress)(packed, { chunkSize: 1 << 20 })),
  ])
  return { tokeniser, lexicon: accentLexicon(rows.toString('utf16le')) }
}

let dictionaries: Promise<Dictionaries> | undefined
export const japaneseDictionaries = (): Promise<Dictionaries> => (dictionaries ??= readDictionaries())
