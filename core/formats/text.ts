import { FormatError, UsageError } from '../errors.ts'
import { guessEncoding } from './encoding-guess.ts'

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending in `\n`. */
  text: string
  /** As TextDecoder names it: `utf-8`, `utf-16le`, `shift_jis`… */
  encoding: string
  /** True where neither the file nor the caller settled the encoding. */
  guessed: boolean
}

/** Counts from 1, in text whose lines end in `\n`. */
export function placeAt(text: string, offset: number): string {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return `line ${line}`
}

/** The encoding that a byte-order mark declares, or that the zero bytes of unmarked UTF-16 betray. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'

  const pairs = Math.min(bytes.length >> 1, 1024)
  let littleEndian = 0
  let bigEndian = 0
  for (let at = 0; at < 2 * pairs; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) littleEndian++
    if (bytes[at] === 0 && bytes[at + 1] !== 0) bigEndian++
  }
  if (Math.max(littleEndian, bigEndian) <= pairs / 5) return undefined
  return littleEndian > bigEndian ? 'utf-16le' : 'utf-16be'
}

const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  eucjp: 'euc-jp',
  'latin-1': 'latin1',
  macroman: 'macintosh',
  utf16: 'utf-16',
}

function canonicalName(encoding: string): string {
  try {
    return new TextDecoder(ALIASES[encoding.toLowerCase()] ?? encoding).encoding
  } catch {
    throw new UsageError(`"${encoding}" is not a known encoding; try utf-8, shift_jis, gb18030 or windows-1252`)
  }
}

/** One bad byte does not make a UTF-8 file Latin-1: to read it so would garble every other character in silence. */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes)
  let good = 0
  let bad = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === 0xfffd) bad++
    else if (code > 127) good++
  }
  return good >= 4 * bad || isValid(bytes, 'utf-8')
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}

function decodeLeniently(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes)
  // Old programs pad a file with zeros or close it with Ctrl-Z.
  let end = text.length
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--
  return text
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r{1,2}\n|\r/g, '\n')
}

/** The start of a file, good enough to tell its format by: ASCII is right, and nothing is refused. */
export function previewText(head: Uint8Array): string {
  return decodeLeniently(head, evidentEncoding(head) ?? 'utf-8')
}

/** @param chosen the user's choice of encoding; only a byte-order mark or evident UTF-16 overrules it */
export function decodeText(bytes: Uint8Array, chosen?: string): DecodedText {
  const chosenName = chosen ? canonicalName(chosen) : undefined
  const settled = evidentEncoding(bytes) ?? chosenName ?? (looksLikeUtf8(bytes) ? 'utf-8' : undefined)
  const encoding = settled ?? guessEncoding(bytes)
  const text = decodeLeniently(bytes, encoding)

  if (text.includes('\0')) {
    const cause = 'there are zero bytes here, so the file is damaged, is not text, or is UTF-32 (save it as UTF-8)'
    throw new FormatError(cause, placeAt(text, text.indexOf('\0')))
  }
  if (text.includes('\ufffd') && !isValid(bytes, encoding)) {
    const cause = `the bytes here are not valid ${encoding}; the file is damaged or in another encoding`
    throw new FormatError(cause, placeAt(text, text.indexOf('\ufffd')))
  }
  return { text, encoding, guessed: settled === undefined }
}
