/** What the labels say of a peak. */
import { intervalIndexAt, nearestStartIndex } from '../../annotation/find-items.ts'
import { phoneMarks } from '../../annotation/syllables/phone-marks.ts'
import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import { correctedTone, writtenTone } from '../../annotation/syllables/written-tone.ts'
import type { Item, Tier } from '../../annotation/tier.ts'
import { centredIn } from '../../annotation/xjtobi/spans.ts'

/** Stands for a tier that gives each syllable its tone. */
export const LEXICAL_TONE = 'lexical-tone'

/** The interval that holds the time, or the nearest point. */
export function labelOfPeak({ type, items }: Pick<Tier, 'type' | 'items'>, time: number): string {
  if (items.length === 0) return ''
  if (type === 'point') return items[nearestStartIndex(items, time)].text.trim()
  const { start, end, text } = items[intervalIndexAt(items, time)]
  return start <= time && time <= end ? text.trim() : ''
}

/** For peaks in time order. A point labels the peak nearest to it, if no other point is nearer to that peak. */
export function labelsOfPairedPeaks(
  points: readonly Item[],
  times: readonly number[],
  withinSeconds: number,
): string[] {
  const peaks = times.map((start) => ({ start, end: start, text: '' }))
  return times.map((time, index) => {
    if (points.length === 0) return ''
    const { start, text } = points[nearestStartIndex(points, time)]
    return Math.abs(start - time) <= withinSeconds && nearestStartIndex(peaks, start) === index ? text.trim() : ''
  })
}

/**
 * The syllables, each labelled with its tone, so that a peak in an initial belongs to the tone of its final. With phones,
 * their set says what marks a tone, since a digit may mark stress. Without, a tone is the digit that ends a syllable.
 */
export function lexicalTones(syllables: readonly Item[], phones?: { items: readonly Item[]; set: PhoneSet }): Item[] {
  const marksOf = phoneMarks(phones?.set)
  return syllables.map((syllable) => {
    const { start, end } = syllable
    if (!phones) return { start, end, text: writtenTone(syllable) ?? '' }
    const marked = centredIn(phones.items, syllable).find((phone) => marksOf(phone.text).tone)
    if (!marked) return { start, end, text: '' }
    const corrected = correctedTone(syllable)
    if (corrected) return { start, end, text: corrected }
    return { start, end, text: marksOf(marked.text).tone ?? '', ...(marked.draft && { draft: true }) }
  })
}
