/** What subtitles and speech recognisers' outputs have in common. */
import type { Item } from '../../methods/annotation/tier.ts'
import { bySpeaker, type Labels, type ReadTier } from '../label-syntax.ts'

/** Scripts that put no blanks between words leave only length to tell a word from a sentence. */
const LONGEST_MEDIAN_WORD_SECONDS = 0.8
const FEWEST_WORDS = 3

export interface Spoken extends Item {
  speaker?: string
}

export function medianSeconds(items: Pick<Item, 'start' | 'end'>[]): number {
  return Float64Array.from(items, ({ start, end }) => end - start).sort()[items.length >> 1] ?? NaN
}

/** Recognisers can be asked for a cue for each word. */
export function areSingleWords(items: Item[]): boolean {
  const single = items.filter(({ text }) => !/\S\s+\S/.test(text))
  return (
    items.length >= FEWEST_WORDS &&
    single.length >= 0.9 * items.length &&
    medianSeconds(items) <= LONGEST_MEDIAN_WORD_SECONDS
  )
}

/** The tier `transcript` and, where the words have times, `words`; for each speaker, if the file names them. */
export function transcriptOf(format: string, utterances: Spoken[], words: Spoken[] = []): Labels {
  const said = (all: Spoken[], name: string): (Spoken & { name: string })[] =>
    all.map((it) => ({ ...it, name, text: it.text.replace(/\s+/g, ' ').trim() })).filter(({ text }) => text !== '')
  const cues = said(utterances, 'transcript')
  const items = words.length === 0 && areSingleWords(cues) ? said(cues, 'words') : [...cues, ...said(words, 'words')]
  const tiers: ReadTier[] = bySpeaker(
    items,
    ({ speaker }) => speaker,
    (own) =>
      [...Map.groupBy(own, ({ name }) => name)].map(([name, ofTier]) => ({
        name,
        type: 'interval',
        items: ofTier.map(({ start, end, text }) => ({ start, end, text })),
      })),
  )
  return { format, tiers, warnings: [], isTranscript: true }
}
