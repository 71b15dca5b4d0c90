/** The cells of a table of speakers or recordings, from text or from a workbook. */
import { formatError, FormatError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { rowsOf, type Row } from '../labels/table-columns.ts'
import { refuseResultTable } from '../result-tables.ts'
import { decodeText, type DecodedText } from '../text.ts'

/** The rows that hold anything, from the top. */
export interface Sheet {
  rows: Row[]
  /** Of text. */
  separator?: string
  /** In a workbook. */
  name?: string
}

/** For each table of a file, the ways in which it can be read. Which is right shows in what its cells name. */
export type Sheets = Sheet[][]

const SEPARATORS = ['\t', ';', ',', '|']

export function sheetsOfText(text: string): Sheets {
  let failure: FormatError | undefined
  const readings = SEPARATORS.filter((separator) => text.includes(separator)).flatMap((separator) => {
    try {
      return { separator, rows: rowsOf(text, { separator, lines: 0, headings: [], columns: {} }) }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      failure ??= error
      return []
    }
  })
  if (readings.length > 0) return [readings]
  throw failure ?? formatError('this is no table: its cells must be parted by commas, semicolons or tabs')
}

function textOf(cell: unknown): string {
  // A workbook has 17 digits of a computed number, and shows 15.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)))
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE'
  if (!(cell instanceof Date)) return typeof cell === 'string' ? cell : ''
  // A time of day is stored as one on the workbook's first day.
  const [date, time] = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().split(/[T.]/)
  return [date < '1900' ? [] : date, time === '00:00:00' && date >= '1900' ? [] : time].flat().join(' ')
}

async function sheetsOfWorkbook(bytes: Uint8Array): Promise<Sheets> {
  const { default: readWorkbook } = await import('read-excel-file/node')
  const sheets = await readWorkbook(Buffer.from(bytes)).catch(() => {
    throw formatError('this workbook is damaged, locked or of another kind than .xlsx; save it as .xlsx or CSV')
  })
  return sheets.flatMap(({ sheet: name, data }) => {
    const rows = data
      .map((cells, index) => ({
        cells: cells.map(textOf),
        place: msg('{sheet}, row {n}', { sheet: name, n: index + 1 }),
      }))
      .filter(({ cells }) => cells.some((cell) => cell.trim()))
    return rows.length > 0 ? [[{ name, rows }]] : []
  })
}

/** ZIP, and the container of .xls and of locked workbooks. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0']

export async function readSheets(
  bytes: Uint8Array,
  encoding?: string,
): Promise<{ sheets: Sheets } & Partial<Omit<DecodedText, 'text'>>> {
  if (WORKBOOK_SIGNATURES.includes(Buffer.from(bytes.subarray(0, 4)).toString('hex')))
    return { sheets: await sheetsOfWorkbook(bytes) }
  const { text, ...decoding } = decodeText(bytes, encoding)
  if (text.trim() === '') throw formatError('the file is empty')
  refuseResultTable(text)
  return { sheets: sheetsOfText(text), ...decoding }
}
