/** F0 as other programs save it, told by content. */
import { formatErrorAt } from '../errors.ts'
import type { PitchContour } from '../methods/pitch/pitch-points.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt } from './label-syntax.ts'
import { contentOf, findHeader } from './labels/table-columns.ts'
import { binaryValues, textValues, type PraatValues } from './praat-values.ts'
import { f0TableKind, readF0Table } from './read-f0-csv.ts'
import { readBinaryPitchTier, readPitchTier, readPitchTierObject } from './read-pitch-tier.ts'
import { readPitchObject } from './read-pitch.ts'
import { isSsff, readSsff } from './read-ssff.ts'
import { decodeText, previewText } from './text.ts'
import { isPraatBinary, isPraatText } from './textgrid-reader.ts'

const HEAD_BYTES = 4096
const PITCH_CLASS = /^Pitch(Tier)?( \d+)?$/
const BINARY_CLASSES = ['Pitch', 'Pitch 1', 'PitchTier']

/** In order of how much each says about voicing. */
export const PITCH_FORMATS = ['Pitch', 'SSFF', 'table', 'PitchTier'] as const
export type PitchFormat = (typeof PITCH_FORMATS)[number]

export interface FileContour extends PitchContour {
  format: PitchFormat
  /** Of an object in a Collection. */
  name?: string
}

export interface PitchFile {
  format: PitchFormat | 'Praat Collection'
  /** As TextDecoder names it, or `binary`. */
  encoding: string
  /** At least one, and more only in a Collection. */
  contours: FileContour[]
  warnings: Message[]
}

/** An object of a Collection, to be read from its name on. */
interface Member {
  className: string
  values: PraatValues
}

function* membersInText(values: PraatValues): Generator<Member> {
  for (let kind = values.next(); kind !== 'end'; kind = values.next()) {
    if (kind === 'number') values.number(msg('a number'))
    else if (kind === 'flag') values.exists(msg('a flag'))
    else {
      const className = values.string(msg('a text'))
      if (!PITCH_CLASS.test(className) || values.next() !== 'string') continue
      // A label that reads "Pitch" may end its tier, and so be followed by a text as well.
      if (!values.isNextText('IntervalTier', 'TextTier')) yield { className, values }
    }
  }
}

function* membersInBytes(bytes: Uint8Array): Generator<Member> {
  const isAt = (text: string, offset: number): boolean =>
    bytes[offset - 1] === text.length &&
    [...text].every((letter, index) => bytes[offset + index] === letter.charCodeAt(0))
  const initial = 'P'.charCodeAt(0)
  for (let at = bytes.indexOf(initial); at >= 0; at = bytes.indexOf(initial, at + 1)) {
    const className = BINARY_CLASSES.find((name) => isAt(name, at))
    if (!className) continue
    const after = at + className.length
    // A name or label has a length of two bytes, of which the first is 0; a class may follow a 0 too, but is then
    // followed by its own name and a domain that runs forwards.
    const values = binaryValues(bytes, after)
    if (bytes[at - 2] === 0 && !opensObject(binaryValues(bytes, after))) continue
    yield { className, values }
    at = Math.max(at, values.offset() - 1)
  }
}

function opensObject(values: PraatValues): boolean {
  try {
    const name = values.string(msg('a name'))
    const [start, end] = [values.number(msg('a time')), values.number(msg('a time'))]
    return !/\p{Cc}/u.test(name) && end - start > 1e-6 && end - start < 1e7
  } catch {
    return false
  }
}

function readMember({ className, values }: Member): FileContour {
  const name = values.string(msg('the name of the object'))
  return className.startsWith('PitchTier')
    ? { format: 'PitchTier', name, ...readPitchTierObject(values) }
    : { format: 'Pitch', name, ...readPitchObject(values, className) }
}

function alone(format: PitchFormat, encoding: string, contour: PitchContour): PitchFile {
  return { format, encoding, contours: [{ format, ...contour }], warnings: [] }
}

/** Objects of other classes cannot be parsed, so each form has its own way to find the `members` of a Collection. */
function readPraat(
  values: PraatValues,
  encoding: string,
  members: Iterable<Member>,
  readTier: () => PitchContour,
): PitchFile {
  const className = values.className(msg('the class of the object'))
  const place = values.place()
  if (/^PitchTier( \d+)?$/.test(className)) return alone('PitchTier', encoding, readTier())
  if (PITCH_CLASS.test(className)) return alone('Pitch', encoding, readPitchObject(values, className))
  if (className !== 'Collection')
    throw formatErrorAt(place, 'this Praat file holds a {name} object, not a Pitch or PitchTier', {
      name: excerpt(className),
    })
  const objects = values.count(msg('the number of objects'))
  const contours = Array.from(members, readMember)
  if (contours.length === 0) throw formatErrorAt(place, 'this Praat Collection holds no Pitch or PitchTier')
  const others = objects - contours.length
  const warnings =
    others > 0
      ? [msg('{n} of the Collection’s {all} objects hold no F0, and were not read', { n: others, all: objects })]
      : []
  return { format: 'Praat Collection', encoding, contours, warnings }
}

/** Errors give the place and the cause, and leave the file's name to the caller. */
export function readPitchBytes(bytes: Uint8Array, chosenEncoding?: string): PitchFile {
  if (isSsff(bytes)) return alone('SSFF', 'binary', readSsff(bytes))
  if (isPraatBinary(bytes))
    return readPraat(binaryValues(bytes, 'ooBinaryFile'.length), 'binary', membersInBytes(bytes), () =>
      readBinaryPitchTier(bytes),
    )
  const { text, encoding } = decodeText(bytes, chosenEncoding)
  if (!isPraatText(text.slice(0, HEAD_BYTES))) return alone('table', encoding, readF0Table(text))
  const values = textValues(text)
  if (values.string(msg('the file type')).includes('chronological'))
    throw formatErrorAt(values.place(), 'this is a TextGrid, not a Pitch or PitchTier')
  return readPraat(values, encoding, membersInText(values), () => readPitchTier(text))
}

/** Whether a file's opening is that of F0, or of a Collection, which may hold F0 and labels alike. */
export function pitchKindOf(head: Uint8Array): 'pitch' | 'collection' | undefined {
  if (isSsff(head)) return 'pitch'
  const isBinary = isPraatBinary(head)
  const preview = isBinary ? String.fromCharCode(...head.subarray(13, 13 + head[12])) : previewText(head)
  if (isBinary || isPraatText(preview)) {
    const className = isBinary ? preview : (preview.replace(/![^\n]*/g, '').split('"')[3] ?? '')
    if (className === 'Collection') return 'collection'
    return PITCH_CLASS.test(className) ? 'pitch' : undefined
  }
  const table = f0TableKind(preview)
  // Labels may come with a column of F0, and Audacity ends a label without text in a tab.
  const header = findHeader(preview)
  if (table === 'headed') return header && contentOf(header) === 'labels' ? undefined : 'pitch'
  return table === 'bare' && !/\t\S+\t/.test(preview) ? 'pitch' : undefined
}
