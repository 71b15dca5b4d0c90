/** TIMIT's and Audacity's labels: a start, an end and a text on each line. */
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import { formatErrorAt } from '../../errors.ts'
import { ASSUMED_SAMPLE_RATE, excerpt, isComment, numberIn, type Labels, type Line } from '../label-syntax.ts'

const TIMIT_TIERS: Record<string, string | undefined> = { phn: 'phone', wrd: 'word' }

function itemIn({ text: content, place }: Line, unitsASecond: number): Item {
  const [, first, second, text = ''] = /^(\S+)\s+(\S+)\s*(.*)$/s.exec(content) ?? []
  const [start, end] = [first, second].map(numberIn)
  if (start === undefined || end === undefined) {
    throw formatErrorAt(place, 'expected a start, an end and a label, but found {text}', { text: excerpt(content) })
  }
  if (end < start) throw formatErrorAt(place, 'this label ends at {end}, before it starts at {start}', { end, start })
  return { start: start / unitsASecond, end: end / unitsASecond, text }
}

/** The file counts samples, and does not say at what rate. */
export function readTimit(lines: Line[], extension: string): Labels {
  const tier: Tier = {
    name: TIMIT_TIERS[extension] ?? 'sentence',
    type: 'interval',
    items: lines.map((line) => itemIn(line, ASSUMED_SAMPLE_RATE)),
  }
  return { format: 'TIMIT labels', tiers: [tier], warnings: [], assumedSampleRate: ASSUMED_SAMPLE_RATE }
}

/** A label without length is a point. Frequencies (after a backslash) and comments are passed over. */
export function readAudacity(lines: Line[]): Labels {
  const items = lines.filter(({ text }) => !text.startsWith('\\') && !isComment(text)).map((line) => itemIn(line, 1))
  const { interval, point } = Object.groupBy(items, ({ start, end }) => (start === end ? 'point' : 'interval'))
  const tiers: Tier[] = []
  if (interval) tiers.push({ name: 'labels', type: 'interval', items: interval })
  if (point) tiers.push({ name: interval ? 'points' : 'labels', type: 'point', items: point })
  return { format: 'Audacity labels', tiers, warnings: [] }
}
