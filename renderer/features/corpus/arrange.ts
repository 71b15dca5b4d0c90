import type { RecordingRow } from '../../../core/features/corpus/overview.ts'
import {
  ATTRIBUTE_PREFIX,
  attributeNamesOf,
  attributeOf,
  compareAttributes,
  splitAttribute,
} from '../../../core/methods/annotation/attributes.ts'
import { t } from '../../i18n/index.ts'

export type Column =
  | Exclude<
      keyof RecordingRow,
      | 'id'
      | 'uid'
      | 'dialogue'
      | 'channel'
      | 'hasVoicing'
      | 'needsF0'
      | 'f0Origin'
      | 'note'
      | 'drafts'
      | 'awaitsTones'
      | 'attributes'
    >
  | 'problems'
  | 'labellers'

export type AttributeColumn = `${typeof ATTRIBUTE_PREFIX}${string}`

export interface Order {
  column: Column | AttributeColumn
  descending: boolean
}

/** Those with whom a recording has been shared. */
type LabellersOf = (recordingId: number) => string[]

const collator = new Intl.Collator(undefined, { numeric: true })

/** The sides of a dialogue stay together. */
const groupOf = ({ dialogue, name, speaker }: RecordingRow): string => (dialogue ? `${name} ${dialogue}` : speaker)

const isAttribute = (key: Order['column']): key is AttributeColumn => key.startsWith(ATTRIBUTE_PREFIX)

/** `sex=male` asks for just that value, where the word alone would find `female` too. Quotes hold blanks together. */
function exactTest(
  word: string,
  names: string[],
  labellersOf: LabellersOf,
): ((row: RecordingRow) => boolean) | undefined {
  if (!word.includes('=')) return undefined
  const [wanted, value] = splitAttribute(word)
  if (wanted === 'speaker' || wanted === 'corpus') return (row) => row[wanted].toLowerCase() === value
  const name = names.find((it) => it.toLowerCase() === wanted)
  if (name === undefined && wanted === 'labeller')
    return ({ id }) => labellersOf(id).some((it) => it.toLowerCase() === value)
  return name === undefined ? undefined : ({ attributes }) => attributeOf(attributes, name).toLowerCase() === value
}

/** The rows in which every word of `filter` occurs, in the given order; ties go by speaker and name. */
export function arrange(
  rows: RecordingRow[],
  filter: string,
  { column, descending }: Order,
  problemCounts: Map<number, number>,
  labellersOf: LabellersOf = () => [],
): RecordingRow[] {
  const terms = (
    filter
      .normalize('NFC')
      .toLowerCase()
      .match(/(?:"[^"]*"?|[^\s"])+/g) ?? []
  ).map((it) => it.replaceAll('"', ''))
  const names = filter.includes('=') ? attributeNamesOf(rows) : []
  const tests = terms.flatMap((term) => exactTest(term, names, labellersOf) ?? [])
  const words = terms.filter((term) => !exactTest(term, names, labellersOf))
  const valueOf = (row: RecordingRow, key: Order['column']): unknown => {
    if (isAttribute(key)) return attributeOf(row.attributes, key.slice(ATTRIBUTE_PREFIX.length))
    if (key === 'labellers') return labellersOf(row.id).join()
    return key === 'problems' ? (problemCounts.get(row.id) ?? 0) : row[key]
  }
  const compare = (a: RecordingRow, b: RecordingRow, key: Order['column']): number => {
    const [first, second] = [valueOf(a, key), valueOf(b, key)]
    if (first === second) return 0
    if (isAttribute(key)) return compareAttributes(String(first), String(second))
    return typeof first === 'number' ? first - Number(second) : collator.compare(String(first), String(second))
  }
  return rows
    .filter((row) => tests.every((test) => test(row)))
    .filter(({ id, name, speaker, corpus, tiers, status, note, f0Origin, attributes }) => {
      if (words.length === 0) return true
      const origin = f0Origin ? t('corpus.f0.imported') : ''
      const text = [
        name,
        speaker,
        corpus,
        t(`corpus.statuses.${status}`),
        note,
        origin,
        ...tiers,
        ...labellersOf(id),
        ...Object.values(attributes),
      ]
        .join(' ')
        .toLowerCase()
      return words.every((word) => text.includes(word))
    })
    .sort(
      (a, b) =>
        (descending ? -1 : 1) * compare(a, b, column) ||
        collator.compare(groupOf(a), groupOf(b)) ||
        compare(a, b, 'speaker') ||
        compare(a, b, 'name'),
    )
}
