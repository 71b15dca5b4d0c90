import { attributeKeys, attributeOf, type Attributes } from '../../methods/annotation/attributes.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import { reversibly, writeCsv } from '../csv.ts'
import { columnsOf, type Header, type Row } from './table-columns.ts'

const COLUMNS = ['recording', 'speaker', 'tier', 'tier_type', 'start_s', 'end_s', 'text']

/** A row for each item of one recording, which `readLabelTable` gives back. A point's end is its time. */
export function writeLabelsCsv(
  tiers: Tier[],
  { name, speaker, attributes = {} }: { name: string; speaker: string; attributes?: Attributes },
  attributeNames: string[] = [],
): string {
  const values = attributeNames.map((it) => attributeOf(attributes, it))
  const rows = tiers.flatMap(({ name: tier, type, items }, index) => {
    const namesakes = tiers.slice(0, index).filter((other) => other.name === tier && other.type === type).length
    const opening = [name, speaker, namesakes > 0 ? `${tier} ${namesakes + 1}` : tier, type].map(reversibly)
    return items.map(({ start, end, text }) => [...opening, start, end, reversibly(text), ...values])
  })
  return writeCsv([...COLUMNS, ...attributeKeys(attributeNames, COLUMNS)], rows)
}

/** In such a table, a further column with one value for each recording is an attribute, and no tier. */
export function withoutAttributes(header: Header, rows: Row[]): Header {
  if (header.headings.length === COLUMNS.length || COLUMNS.some((key, at) => key !== header.headings[at])) return header
  const recordings = [...Map.groupBy(rows, ({ cells }) => cells.slice(0, 2).join('\n')).values()]
  const varies = (column: number): boolean =>
    recordings.some((own) => own.some(({ cells }) => (cells[column] ?? '') !== (own[0].cells[column] ?? '')))
  const headings = header.headings.map((heading, column) => (column < COLUMNS.length || varies(column) ? heading : ''))
  return { ...header, headings, columns: columnsOf(headings) }
}
