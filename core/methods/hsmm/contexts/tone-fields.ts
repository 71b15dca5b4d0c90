/** The contexts of phones that follow from a tone tier. */
import type { Item } from '../../annotation/tier.ts'
import { firstIndexWhere } from '../../annotation/find-items.ts'
import { middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import type { ToneBase } from '../../annotation/xjtobi/tones.ts'
import type { ContextKey } from './catalogue.ts'
import { indexNearest, type Hierarchy } from './hierarchy.ts'
import { field } from './label.ts'
import type { MoraPhrase } from './mora-phrases.ts'

const KEY_OF_TONE: Partial<Record<ToneBase, ContextKey>> = {
  '%L': 'tS',
  'H-': 'tM',
  A: 'tA',
  'L%': 'tL',
  pH: 'tP',
  pL: 'tQ',
  'H%': 'tE',
  'LH%': 'tE',
  'HL%': 'tE',
  'HLH%': 'tE',
}

/** The extended contexts of Koriyama, Nose and Kobayashi: for a phone, the moras from each tone of its phrase. */
export function toneDistanceFields({ moras, tones }: MoraPhrase): (phone: Span) => string {
  const moraOfTone = new Map<ContextKey, number>()
  for (const { base, time } of moras.length > 0 ? (tones?.tones ?? []) : []) {
    const key = KEY_OF_TONE[base]
    if (key && !moraOfTone.has(key)) moraOfTone.set(key, indexNearest(moras, time))
  }
  return (phone) => {
    const mora = indexNearest(moras, middleOf(phone))
    return [...moraOfTone].map(([key, toneMora]) => field(key, mora - toneMora)).join('')
  }
}

/** For each syllable, the labels of a tone tier of any scheme that lie in it and nearest to it. */
export function nearbyToneFields(hierarchy: Hierarchy, tones: readonly Item[]): string[] {
  if (tones.length === 0) return []
  const syllables = hierarchy.spans('s')
  const placed = tones.map(({ start, text }) => ({ syllable: indexNearest(syllables, start), text: text.trim() }))
  const firstFrom = (index: number): number => firstIndexWhere(placed, ({ syllable }) => syllable >= index)
  const toneOf = (index: number): string | undefined =>
    placed
      .slice(firstFrom(index), firstFrom(index + 1))
      .map(({ text }) => text)
      .join(' ') || undefined
  return syllables.map((_, index) => {
    const [previous, next] = [placed[firstFrom(index) - 1], placed[firstFrom(index + 1)]]
    return (
      hierarchy.withNeighbours('s', index, (side, at) => field(`${side}tone`, toneOf(at))) +
      (previous ? field('toneL', previous.text) + field('toneLs', index - previous.syllable) : '') +
      (next ? field('toneR', next.text) + field('toneRs', next.syllable - index) : '')
    )
  })
}
