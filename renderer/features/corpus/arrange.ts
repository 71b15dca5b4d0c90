import type { RecordingRow } from '../../../core/features/corpus/overview.ts'
import { t } from '../../i18n/index.ts'

export type Column =
  | Exclude<
      keyof RecordingRow,
      'id' | 'uid' | 'dialogue' | 'channel' | 'hasVoicing' | 'needsF0' | 'f0Origin' | 'note' | 'drafts'
    >
  | 'problems'

export interface Order {
  column: Column
  descending: boolean
}

const collator = new Intl.Collator(undefined, { numeric: true })

/** The sides of a dialogue stay together. */
const groupOf = ({ dialogue, name, speaker }: RecordingRow): string => (dialogue ? `${name} ${dialogue}` : speaker)

/** The rows in which every word of `filter` occurs, in the given order; ties go by speaker and name. */
export function arrange(
  rows: RecordingRow[],
  filter: string,
  { column, descending }: Order,
  problemCounts: Map<number, number>,
): RecordingRow[] {
  const words = filter.normalize('NFC').toLowerCase().split(/\s+/)
  const compare = (a: RecordingRow, b: RecordingRow, key: Column): number => {
    const [first, second] = [a, b].map((row) => (key === 'problems' ? (problemCounts.get(row.id) ?? 0) : row[key]))
    if (first === second) return 0
    return typeof first === 'number' ? first - Number(second) : collator.compare(String(first), String(second))
  }
  return rows
    .filter(({ name, speaker, corpus, tiers, status, note, f0Origin }) => {
      const origin = f0Origin ? t('corpus.f0.imported') : ''
      const text = [name, speaker, corpus, t(`corpus.statuses.${status}`), note, origin, ...tiers]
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
