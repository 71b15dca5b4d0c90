import type * as Encoding from '@exodus/bytes/encoding.js'
import { formatError, FormatError, linePlace, usageError } from '../errors.ts'
import { detectEncoding } from '../methods/kernels/chardetng.ts'
import { loadOnDemand } from '../load-on-demand.ts'
import { msg, type Message } from '../output/message.ts'

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending in `\n`. */
  text: string
  /** As TextDecoder names it: `utf-8`, `utf-16le`, `shift_jis`… */
  encoding: string
  /** True where the text is not Unicode and the caller chose no encoding. */
  guessed: boolean
}

/** Counts from 1, in text whose lines end in `\n`. */
export function placeAt(text: string, offset: number): Message {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return linePlace(line)
}

const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  eucjp: 'euc-jp',
  'latin-1': 'latin1',
  macroman: 'macintosh',
  utf16: 'utf-16',
}

/** The detector's hint, for text too short to tell its own encoding. */
const USER_REGION = new Intl.Locale(navigator.language).maximize().region ?? ''

let standard: typeof Encoding | undefined
const encodingStandard = (): typeof Encoding =>
  (standard ??= loadOnDemand('@exodus/bytes/encoding.js') as typeof Encoding)

function canonicalName(label: string): string {
  const name = encodingStandard().normalizeEncoding(ALIASES[label.toLowerCase()] ?? label)
  // The standard maps the encodings that it has dropped to one that decodes nothing.
  if (name && name !== 'replacement') return name
  throw usageError('"{encoding}" is not a known encoding; try utf-8, shift_jis, gb18030 or windows-1252', {
    encoding: label,
  })
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  const { TextDecoder } = encodingStandard()
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}

function decodeLeniently(bytes: Uint8Array, encoding: string): string {
  const text = encodingStandard().legacyHookDecode(bytes, encoding)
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
  // UTF-16 without its mark is known for labels too, so that `decodeText` gets to say what is wrong with it.
  const opening = String.fromCharCode(...head.subarray(0, 8))
  return decodeLeniently(
    head,
    /^([^\0]\0){4}/.test(opening) ? 'utf-16le' : /^(\0[^\0]){4}/.test(opening) ? 'utf-16be' : 'utf-8',
  )
}

/** How Tonewright's projects, packs, figures and sounds begin. */
const NO_TEXT = /^(SQLite format 3|PK\p{Cc}{2}|\x89PNG|RIFF.{4}WAVE)/su

/** @param chosen the user's choice of encoding; only a byte-order mark overrules it */
export function decodeText(bytes: Uint8Array, chosen?: string): DecodedText {
  const chosenName = chosen ? canonicalName(chosen) : undefined
  const encoding =
    encodingStandard().getBOMEncoding(bytes) ?? chosenName ?? canonicalName(detectEncoding(bytes, USER_REGION))
  const text = decodeLeniently(bytes, encoding)

  if (text.includes('\0')) {
    if (NO_TEXT.test(String.fromCharCode(...bytes.subarray(0, 16))))
      throw formatError('this is no text file, but a project, a zip, a picture or a sound')
    const cause = msg(
      'there are zero bytes here, so the file is damaged, is not text, or is UTF-32 or UTF-16 without a byte-order mark (save it as UTF-8, or give --encoding utf-16le or utf-16be)',
    )
    throw new FormatError(cause, placeAt(text, text.indexOf('\0')))
  }
  if (text.includes('\ufffd') && !isValid(bytes, encoding)) {
    const cause = msg('the bytes here are not valid {encoding}; the file is damaged or in another encoding', {
      encoding,
    })
    throw new FormatError(cause, placeAt(text, text.indexOf('\ufffd')))
  }
  return { text, encoding, guessed: !chosen && !encoding.startsWith('utf-') }
}
