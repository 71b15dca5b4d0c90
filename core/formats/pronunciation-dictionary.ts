/** Dictionaries as the Montreal Forced Aligner, CMUdict and HTK have them, and tables of letters: a spelling, then its phones. */
import { FormatError, formatErrorAt } from '../errors.ts'
import { isPauseLabel } from '../methods/annotation/syllables/pauses.ts'
import { segmentsOfSpelling } from '../methods/pronunciation/spelling.ts'
import { isLetterTable, type Dictionary } from '../methods/pronunciation/with-dictionary.ts'
import { msg } from '../output/message.ts'
import { excerpt, linesOf, numberIn, type Line } from './label-syntax.ts'
import { tableRows, withCellsOnOneLine, type Separator } from './table-rows.ts'

const SPELLING_HEADING = /^(words?|orth\w*|spelling|letters?|graphemes?)$/i
const PHONES_HEADING = /^(phon\w*|ipa|pron\w*|transcription|sounds?)$/i
const MOST_LINES_ABOVE = 10
const SILENT = /^[-–∅]$/
/** A probability, or HTK's output symbol. In X-SAMPA a digit alone is a phone. */
const NO_PHONE = /^(\d*[.,]\d+|\[.*\])$/
const WHOLE_WORD = /^\p{L}{4,}[.,?!]?$/u
const LEAST_WORDS_IN_SENTENCE = 3
const OPENING_LENGTH = 200
const NO_DICTIONARY = msg('this is no dictionary: each line needs a word or letter, and then its phones')

interface Row {
  line: Line
  cells: string[]
}

function cellsOf({ text }: Line, separator: Separator | undefined): string[] {
  if (!separator || !text.includes(separator)) return text.split(/\s+/)
  // In X-SAMPA a quote is a stress mark, so only a pair of them is a spreadsheet's.
  const isQuoted = new RegExp(`(^|${separator})"[^"]*"(${separator}|$)`).test(text)
  const cells = isQuoted ? ([...tableRows(text, separator)].at(0)?.cells ?? []) : text.split(separator)
  return cells.map((cell) => cell.trim())
}

/** The rows as a spelling, any probabilities and the phones, without a title, a header or columns of glosses. */
function entriesOf(lines: Line[]): Row[] {
  const isUsual = (sign: string): boolean => lines.filter(({ text }) => text.includes(sign)).length >= lines.length / 2
  const separator = (['\t', ';', ','] as const).find(isUsual)
  const all = lines.map((line) => ({ line, cells: cellsOf(line, separator) }))
  const top = all.slice(0, MOST_LINES_ABOVE)
  const columnsIn = ({ cells }: Row): number[] =>
    [SPELLING_HEADING, PHONES_HEADING].map((heading) => cells.findIndex((cell) => heading.test(cell)))
  const header = top.findIndex((row) => !columnsIn(row).includes(-1))
  if (!separator) return all.slice(header + 1)
  if (header >= 0) {
    const columns = columnsIn(top[header])
    return all
      .slice(header + 1)
      .map(({ line, cells }) => ({ line, cells: columns.map((column) => cells[column] ?? '') }))
  }
  const isEntry = ({ line, cells }: Row): boolean =>
    (line.text.includes(separator)
      ? cells.filter(Boolean).length > 1
      : cells.slice(1).every((cell) => cell.length <= 4) && cells.length > 1) || cells[0].length <= 2
  const rows = all.slice(Math.max(0, top.findIndex(isEntry)))
  const spaced = rows[0]?.cells.findIndex(
    (_, column) => rows.filter(({ cells }) => cells[column]?.includes(' ')).length > rows.length / 2,
  )
  if (spaced === undefined || spaced < 0) return rows
  return rows.map(({ line, cells }) => ({
    line,
    cells: spaced === 0 ? [cells[1] ?? '', cells[0]] : line.text.includes(separator) ? withoutGlosses(cells) : cells,
  }))
}

/** MFA mixes rows with and without probabilities, so the phones are in the first cell that is no number. */
function withoutGlosses([spelling, ...cells]: string[]): string[] {
  const first = cells.findIndex((cell) => cell !== '' && numberIn(cell) === undefined)
  return first < 0
    ? [spelling, ...cells]
    : [spelling, ...(first > 0 && cells[0] ? [numberIn(cells[0])?.toFixed(6) ?? ''] : []), cells[first]]
}

/** A line of a transcript or of a table of results has the shape of an entry, but words or numbers for its phones. */
function isOtherText({ phones }: { phones: string[] }): boolean {
  const words = phones.filter((phone) => WHOLE_WORD.test(phone))
  return /[\p{sc=Han}。]|\d\.\d/u.test(phones.join(' ')) || words.length >= LEAST_WORDS_IN_SENTENCE
}

/** JSON, XML, Praat's files and tables with a column of measurements, any of whose lines would pass for an entry. */
function isOtherFile(text: string): boolean {
  const headings = text.split('\n', 1)[0].split(/[\t;,]/)
  const isOfMeasurements = headings.some((it) => /^\w+_(s|ms|hz|cents)$/.test(it))
  return (
    /^\s*(\{\s*"|<(\?xml|!doctype|svg|html)\b|File type = "oo)/i.test(text.slice(0, OPENING_LENGTH)) ||
    (isOfMeasurements && !headings.some((it) => PHONES_HEADING.test(it)))
  )
}

export function readDictionary(text: string): Dictionary {
  if (isOtherFile(text)) throw new FormatError(NO_DICTIONARY)
  const lines = linesOf(withCellsOnOneLine(text.normalize('NFC'))).filter(
    (line) => !/^(;;;|#\s|##|```|sep=.$|[\s,;"]*$)/.test(line.text),
  )
  const rows = entriesOf(lines).map(({ line, cells: [spelling = '', ...cells] }) => {
    const rest = cells
      .join(' ')
      .replace(/\s#\s.*/, '')
      .replace(/^[/[](.*)[/\]]\s*$/, '$1')
      .split(/\s+/)
      .filter(Boolean)
    const first = rest.findIndex((cell) => !NO_PHONE.test(cell))
    const phones = first < 0 ? [] : rest.slice(first).filter((phone) => !SILENT.test(phone))
    const probability = (first > 0 && numberIn(rest[0])) || 1
    return { line, spelling: spelling.replace(/(?<=.)\(\d+\)$/, '').replace(/[‘’]/g, "'"), phones, probability }
  })
  if (rows.every(({ phones }) => phones.length === 0) || rows.filter(isOtherText).length > rows.length / 2)
    throw new FormatError(NO_DICTIONARY)
  const isTable = isLetterTable(rows.map(({ spelling }) => spelling))
  const isUnspaced = !isTable && rows.every(({ phones }) => phones.length <= 1)
  const dictionary: Dictionary = new Map()
  for (const { line, spelling, phones } of rows.sort((a, b) => b.probability - a.probability)) {
    if (spelling === '' || (phones.length === 0 && !isTable))
      throw formatErrorAt(line.place, '{text} needs both a word and its phones', { text: excerpt(line.text) })
    // MFA's entries for noises.
    if (phones.join() === 'spn' || (isPauseLabel(spelling) && phones.every(isPauseLabel) && phones.length > 0)) continue
    const said = isUnspaced ? segmentsOfSpelling(phones[0]) : phones
    const known = dictionary.get(spelling) ?? []
    if (!known.some((other) => other.join() === said.join())) dictionary.set(spelling, [...known, said])
  }
  return dictionary
}
