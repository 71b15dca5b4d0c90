import { formatError, FormatError, formatErrorAt, linePlace } from '../errors.ts'
import { msg } from '../output/message.ts'
import { isFullContext, isHtk, readHtk } from './htk.ts'
import { excerpt, type Labels, type Line, linesOf } from './label-syntax.ts'
import { readCsjXml } from './labels/csj-xml.ts'
import { readElan } from './labels/elan-reader.ts'
import { readEmuJson } from './labels/emu-json.ts'
import { readLabelTable } from './labels/label-table.ts'
import { readMlf } from './labels/mlf.ts'
import { readSubtitles } from './labels/subtitles.ts'
import { findHeader } from './labels/table-columns.ts'
import { readAudacity, readTimit } from './labels/timed-lines.ts'
import { readWhisperJson } from './labels/whisper.ts'
import { declaredEncoding } from './labels/xml.ts'
import { otherLabelFormat, type OtherLabelFormat } from './other-labels.ts'
import { refuseResultTable } from './result-tables.ts'
import { decodeText, previewText } from './text.ts'
import { isPraatBinary, isPraatText, readBinaryTextGrid, readTextGrid } from './textgrid-reader.ts'
import { isBareXwaves, isXwaves, readXwaves, XWAVES_POINT_EXTENSIONS } from './xwaves.ts'

const HEAD_BYTES = 4096
const MOST_MEGABYTES = 64
const MOST_TIERS = 1000

const READERS: Record<Exclude<OtherLabelFormat, 'SSFF track'>, (text: string, extension: string) => Labels> = {
  ELAN: readElan,
  'CSJ XML': readCsjXml,
  'EMU annotation': readEmuJson,
  subtitles: readSubtitles,
  'Whisper JSON': readWhisperJson,
  'HTK master label (MLF)': (text) => readMlf(linesOf(text)),
  'TIMIT label': (text, extension) => readTimit(linesOf(text), extension),
  'Audacity label': (text) => readAudacity(linesOf(text)),
}

/** Extensions that promise labels, in lower case, whether or not the format can be read. */
export const LABEL_EXTENSIONS: readonly string[] = [
  ...['textgrid', 'lab', 'rec', 'seg', 'word', 'words', 'phones', 'esps', ...XWAVES_POINT_EXTENSIONS],
  ...['eaf', 'mlf', 'phn', 'wrd', 'csv', 'tsv', 'srt', 'vtt'],
].map((extension) => `.${extension}`)

/** Its tiers have the items as in the file, empty ones too. */
export interface Annotation extends Labels {
  /** As TextDecoder names it, or `binary`. */
  encoding: string
  encodingGuessed: boolean
}

export interface AnnotationOptions {
  /** With or without its dot, in any case. It names the tier of an xwaves file and says whether that holds points. */
  extension: string
  /** The user's choice, for a file that does not mark its own. */
  encoding?: string
}

/**
 * Whether the first 4096 bytes are those of labels. That includes formats which `readAnnotation` refuses by name.
 * @param extension with its dot; TIMIT's and Audacity's files are told from other numbers only with its help
 */
export function isAnnotation(head: Uint8Array, extension = ''): boolean {
  if (isPraatBinary(head)) return true
  const preview = previewText(head.subarray(0, HEAD_BYTES))
  if (preview.includes('\0')) return false
  const lines = linesOf(preview)
  if (isPraatText(preview) || otherLabelFormat(preview, extension.slice(1).toLowerCase())) return true
  // A transcript may open with two numbers, but then words follow where HTK has a score.
  const isSentence = /^\.txt$/i.test(extension) && lines.length === 1 && /^(\S+\s+){3}\p{L}/u.test(lines[0].text)
  return findHeader(preview) !== undefined || isXwaves(lines) || (isHtk(lines) && !isSentence)
}

function unrecognised(lines: Line[], extension: string): FormatError {
  if (lines.length === 0) return formatError('the file is empty')
  const [{ text, place }] = lines
  if (extension === 'textgrid') {
    return formatErrorAt(place, 'a TextGrid begins with File type = "ooTextFile", not with {text}', {
      text: excerpt(text),
    })
  }
  if (/^[ct]sv$/.test(extension))
    return formatErrorAt(
      place,
      'no columns of times and labels begin here; if the table lists speakers or recordings, choose it as metadata',
    )
  if (extension === 'lab' && !/^[-\d.,]+\s+[-\d.,]+(\s|$)/.test(text)) {
    const isList = lines.every((line) => !/\s/.test(line.text)) && (lines.length > 1 || isFullContext(text))
    return isList
      ? formatErrorAt(place, 'these labels have no times; align the file with its recording first')
      : formatErrorAt(place, 'this is only a transcript, with no times; import it with its recording, and align it')
  }
  return formatErrorAt(
    place,
    '{text} does not begin a TextGrid, xwaves or HTK label file, nor labels in any other known format',
    { text: excerpt(text) },
  )
}

function readLabels(text: string, extension: string): Labels {
  if (isPraatText(text.slice(0, HEAD_BYTES))) return readTextGrid(text)
  const other = otherLabelFormat(text.slice(0, HEAD_BYTES), extension)
  if (other && other !== 'SSFF track') return READERS[other](text, extension)
  refuseResultTable(text)
  const header = findHeader(text)
  if (header) return readLabelTable(text, header)
  const lines = linesOf(text)
  if (isXwaves(lines) || isBareXwaves(lines, extension)) return readXwaves(lines, extension)
  if (isHtk(lines)) return readHtk(lines)
  throw unrecognised(lines, extension)
}

/** Puts every tier in time order, and says what was odd about it. */
function orderTiers(labels: Labels): Labels {
  const { tiers, warnings, parts = [labels] } = labels
  if (parts.some((part) => part.tiers.length > MOST_TIERS)) {
    throw formatError('a label file may give a recording at most {n} tiers', { n: MOST_TIERS })
  }
  for (const { name, items } of tiers) {
    if (items.some((item, i) => i > 0 && item.start < items[i - 1].start)) {
      items.sort((a, b) => a.start - b.start)
      warnings.push(msg('tier {tier} was not in time order', { tier: excerpt(name) }))
    }
    // Rounding in the program that wrote the file is not worth a warning.
    const overlap = items.find((item, i) => i > 0 && item.start < items[i - 1].end - 1e-6)
    if (overlap)
      warnings.push(
        msg('tier {tier} has intervals that overlap, first at {time} s', { tier: excerpt(name), time: overlap.start }),
      )
  }
  return labels
}

/** Tells the format by content. Errors give the place and the cause, and leave the file's name to the caller. */
export function readAnnotation(bytes: Uint8Array, options: AnnotationOptions): Annotation {
  if (bytes.length > MOST_MEGABYTES * 2 ** 20) {
    throw formatError('the file is larger than {n} MB, the limit for a label file', { n: MOST_MEGABYTES })
  }
  if (isPraatBinary(bytes))
    return { ...orderTiers(readBinaryTextGrid(bytes)), encoding: 'binary', encodingGuessed: false }

  const extension = options.extension.replace(/^\./, '').toLowerCase()
  const preview = previewText(bytes.subarray(0, HEAD_BYTES))
  if (otherLabelFormat(preview, extension) === 'SSFF track')
    throw formatErrorAt(linePlace(1), 'this is an SSFF track, which holds no labels')
  // A file that was converted to UTF-8 often keeps its old declaration, so that only settles a guess.
  const found = decodeText(bytes, options.encoding)
  const declared = found.guessed && declaredEncoding(preview)
  const { text, encoding, guessed } = declared ? decodeText(bytes, declared) : found
  return { ...orderTiers(readLabels(text, extension)), encoding, encodingGuessed: guessed }
}
