/** Dictionaries as the Montreal Forced Aligner, CMUdict and HTK have them, and tables of letters: a spelling, then its phones. */
import { formatError, formatErrorAt } from '../errors.ts'
import { isPauseLabel } from '../methods/annotation/syllables/pauses.ts'
import { segmentsOfSpelling } from '../methods/pronunciation/spelling.ts'
import { isLetterTable, type Dictionary } from '../methods/pronunciation/with-dictionary.ts'
import { excerpt, linesOf, numberIn, type Line } from './label-syntax.ts'
import { tableRows, type Separator } from './table-rows.ts'

const HEADINGS = /^(words?|orth\w*|spelling|letters?|graphemes?)\W+(phon\w*|ipa|pron\w*|transcription|sounds?)\b/i
const MOST_LINES_ABOVE = 10
const SILENT = /^[-–∅]$/
/** MFA's entries for noises. */
const NO_SPEECH = /^(spn|sil|sp)$/i

function cellsOf({ text }: Line, separator: Separator | undefined): string[] {
  if (!separator || !text.includes(separator)) return text.split(/\s+/)
  // In X-SAMPA a quote is a stress mark, so only a pair of them is a spreadsheet's.
  const isQuoted = new RegExp(`(^|${separator})"[^"]*"(${separator}|$)`).test(text)
  return isQuoted ? ([...tableRows(text, separator)].at(0)?.cells ?? []) : text.split(separator)
}

export function readDictionary(text: string): Dictionary {
  const all = linesOf(text.normalize('NFC')).filter((line) => !/^(;;;|#\s|##|sep=.$|[\s,;"]*$)/.test(line.text))
  const header = all.slice(0, MOST_LINES_ABOVE).findIndex((line) => HEADINGS.test(line.text.replaceAll('"', '')))
  const lines = all.slice(header + 1)
  const separator = (['\t', ';', ','] as const).find(
    (it) => lines.filter((line) => line.text.includes(it)).length > lines.length / 2,
  )
  const rows = lines.map((line) => {
    const [spelling = '', ...cells] = cellsOf(line, separator).map((cell) => cell.trim())
    const rest = cells
      .join(' ')
      .replace(/\s#\s.*/, '')
      .replace(/^[/[](.*)[/\]]\s*$/, '$1')
      .split(/\s+/)
      .filter(Boolean)
    // The probabilities of the pronunciation and of pauses around it. In X-SAMPA a digit alone is a phone.
    const first = rest.findIndex(
      (cell, i) => !/^(\d*[.,]\d+|\[.*\])$/.test(cell) && !(cell === '1' && i === 0 && cells[0] === '1' && separator),
    )
    const phones = first < 0 ? [] : rest.slice(first).filter((phone) => !SILENT.test(phone))
    return {
      line,
      spelling: spelling.replace(/(?<=.)\(\d+\)$/, '').replace(/[‘’]/g, "'"),
      phones,
      probability: (first > 0 && numberIn(rest[0])) || 1,
    }
  })
  if (rows.every(({ phones }) => phones.length === 0))
    throw formatError('this is no dictionary: each line needs a word or letter, and then its phones')
  const isTable = isLetterTable(rows.map(({ spelling }) => spelling))
  const isUnspaced = !isTable && rows.every(({ phones }) => phones.length <= 1)
  const dictionary: Dictionary = new Map()
  for (const { line, spelling, phones } of rows.sort((a, b) => b.probability - a.probability)) {
    if (spelling === '' || (phones.length === 0 && !isTable))
      throw formatErrorAt(line.place, '{text} needs both a word and its phones', { text: excerpt(line.text) })
    if (phones.length === 1 && NO_SPEECH.test(phones[0]) && (isPauseLabel(spelling) || phones[0] === 'spn')) continue
    const said = isUnspaced ? segmentsOfSpelling(phones[0]) : phones
    const known = dictionary.get(spelling) ?? []
    if (!known.some((other) => other.join() === said.join())) dictionary.set(spelling, [...known, said])
  }
  return dictionary
}
