import type { Tier } from '../../methods/annotation/tier.ts'
import { reversibly, writeCsv } from '../csv.ts'

/** A row for each item of one recording, which `readLabelTable` gives back. A point's end is its time. */
export function writeLabelsCsv(tiers: Tier[], { name, speaker }: { name: string; speaker: string }): string {
  const rows = tiers.flatMap(({ name: tier, type, items }, index) => {
    const namesakes = tiers.slice(0, index).filter((other) => other.name === tier && other.type === type).length
    const opening = [name, speaker, namesakes > 0 ? `${tier} ${namesakes + 1}` : tier, type].map(reversibly)
    return items.map(({ start, end, text }) => [...opening, start, end, reversibly(text)])
  })
  return writeCsv(['recording', 'speaker', 'tier', 'tier_type', 'start_s', 'end_s', 'text'], rows)
}
