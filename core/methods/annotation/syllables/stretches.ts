import type { Item } from '../tier.ts'
import { spokenItems } from './pauses.ts'
import { isNoSpeech, type Phone, phoneReader } from './phone-reader.ts'
import type { PhoneSet } from './phone-set-schema.ts'

/** One phone with its times. */
export interface Segment extends Phone {
  start: number
  end: number
  /** The strongest boundary that is known to lie just before it. */
  opens?: 'word' | 'phrase'
}

/** A shorter gap or pause is rounding, or an aligner's optional silence that was not taken. */
const SHORTEST_PAUSE_SECONDS = 0.002

function shareEqually(phones: Phone[], start: number, end: number): Segment[] {
  const edge = (index: number): number =>
    index === phones.length ? end : start + ((end - start) * index) / phones.length
  // Adding `opens` later would make these objects several times slower.
  return phones.map((phone, index) => ({ opens: undefined, ...phone, start: edge(index), end: edge(index + 1) }))
}

/** The named fields (`/F:…`) of a full-context label. */
function fieldValues(context: string, names: string[]): string {
  const withoutState = context.replace(/\[\d+\]$/, '')
  return withoutState
    .split('/')
    .filter((field) => names.includes(field.slice(0, field.indexOf(':'))))
    .join('/')
}

function contextBoundary(before: Item | undefined, after: Item, set: PhoneSet): Segment['opens'] {
  const [first, second, fields] = [before?.context, after.context, set.contextFields]
  if (!first || !second || !fields) return undefined
  return (['phrase', 'word'] as const).find(
    (level) => fieldValues(first, fields[level]) !== fieldValues(second, fields[level]),
  )
}

function segmentsOf(items: Item[], set: PhoneSet): Segment[] {
  const reader = phoneReader(set)
  const segments: Segment[] = []
  items.forEach((item, index) => {
    let phones = reader.read(item.text)
    const [first, previous] = [phones[0], segments.at(-1)]
    // A geminate fused with its stop is written after the closure, although the closure is where it is heard.
    if (phones.length > 1 && first?.kind === 'geminate' && previous?.kind === 'leading') {
      segments.splice(-1, 1, ...shareEqually([first, previous], previous.start, previous.end))
      phones = phones.slice(1)
    }
    const opens = contextBoundary(items[index - 1], item, set)
    shareEqually(phones, item.start, item.end).forEach((segment, place) =>
      segments.push(place === 0 && opens ? { ...segment, opens } : segment),
    )
  })
  return segments
}

/** A segment belongs to the word that holds its middle, since the tiers' boundaries need not coincide. */
function markWords(segments: Segment[], words: Item[]): void {
  const edges = spokenItems(words).flatMap((word) => [word.start, word.end])
  let next = 0
  for (const segment of segments) {
    for (; (edges[next] ?? Infinity) <= (segment.start + segment.end) / 2; next++) segment.opens ??= 'word'
  }
}

/** The runs of speech that no syllable may leave: they end at pauses, at unlabelled gaps and at phrase boundaries. */
export function stretchesOf(phones: Item[], set: PhoneSet, words: Item[]): Segment[][] {
  const segments = segmentsOf(phones, set)
  markWords(segments, words)
  const stretches: Segment[][] = []
  let [speechEnd, afterPause] = [-Infinity, false]
  for (const segment of segments) {
    if (isNoSpeech(segment)) {
      afterPause = true
      continue
    }
    if (afterPause) segment.opens ??= 'word'
    if (segment.opens === 'phrase' || segment.start - speechEnd >= SHORTEST_PAUSE_SECONDS) stretches.push([segment])
    else stretches.at(-1)?.push(segment)
    speechEnd = segment.end
    afterPause = false
  }
  return stretches
}
