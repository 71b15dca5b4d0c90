/** The contexts of any stretch of speech among the tones of a tier, and among the accents. All kinds of unit get them alike. */
import { firstIndexWhere } from '../../annotation/find-items.ts'
import type { Item } from '../../annotation/tier.ts'
import { SAME_TIME_SECONDS } from '../../annotation/xjtobi/phrasing.ts'
import { middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import { moraPosition } from '../mora-position.ts'
import { stepsOf } from './breath-groups.ts'
import { indexNearest } from './hierarchy.ts'
import { field } from './label.ts'
import { byGroup, type SpeechFrame } from './speech-frame.ts'

const tenthsOf = (time: number, { start, end }: Span): number => stepsOf(time - start, (end - start) / 10)

/** For each tone, how many of the same label come before it and after it. */
function repeatsOf(tones: Item[]): [before: number, after: number][] {
  const counts = new Map<string, number>()
  const before = tones.map(({ text }) => counts.set(text, (counts.get(text) ?? 0) + 1).get(text) ?? 0)
  return tones.map(({ text }, at) => [before[at] - 1, (counts.get(text) ?? 0) - before[at]])
}

function toneFields(tones: Item[], repeats: [number, number][], stretch: Span, isBounded: boolean): string {
  const { start, end } = stretch
  const slack = isBounded ? SAME_TIME_SECONDS / 2 : 0
  const first = firstIndexWhere(tones, (tone) => tone.start >= start - slack)
  const pastLast = firstIndexWhere(tones, (tone) => tone.start >= end + slack)
  const [inside, previous, next] = [
    tones.slice(first, pastLast),
    tones[first - 1] as Item | undefined,
    tones.at(pastLast),
  ]
  const [before, after] = repeats[inside.length > 0 ? pastLast - 1 : pastLast] ?? []
  const around =
    field('nL', previous?.text) +
    field('nR', next?.text) +
    field('nF', first) +
    field('nB', tones.length - pastLast) +
    field('nSameF', before) +
    field('nSameB', after)
  if (isBounded) return around
  const last = inside.at(-1)
  return (
    (last
      ? field('nIn', inside.map(({ text }) => text).join(' ')) +
        field('nLast', last.text) +
        field('nAt', tenthsOf(inside[0].start, stretch)) +
        field('nLastAt', tenthsOf(last.start, stretch))
      : '') +
    around +
    field('nLms', previous && stepsOf(start - previous.start, 0.05)) +
    field('nRms', next && stepsOf(next.start - end, 0.05))
  )
}

function accentFields(accents: Item[], syllables: Item[], time: number): string {
  if (accents.length === 0) return ''
  // A tie goes to the earlier accent, however the times were rounded.
  const at = indexNearest(accents, time - SAME_TIME_SECONDS)
  const textOf = (step: number): string | undefined => accents[at + step]?.text.trim()
  const distance = indexNearest(syllables, time) - indexNearest(syllables, accents[at].start)
  return (
    field('accent', textOf(0)) +
    field('Laccent', textOf(-1)) +
    field('Raccent', textOf(1)) +
    field('accentF', at + 1) +
    field('accentB', accents.length - at) +
    field('accentS', syllables.length > 0 ? distance : undefined)
  )
}

function placeFields({ start, end }: Span, group: Span, syllables: Item[]): string {
  const inTime =
    field('uMs', stepsOf(end - start, 0.05)) +
    field('uAt', tenthsOf((start + end) / 2, group)) +
    field('uFromMs', stepsOf(start - group.start, 0.1)) +
    field('uToMs', stepsOf(group.end - end, 0.1))
  if (syllables.length === 0) return inTime
  const [from, to] = [start, end].map((time) => moraPosition(syllables, time))
  return inTime + field('uSpan', Math.round(2 * (to - from)))
}

/** @param isBounded the stretches run from tone to tone, and so have none inside */
export function stretchFields(
  { groups, sources }: SpeechFrame,
  tones: readonly Item[],
  isBounded: boolean,
): (stretch: Span) => string {
  const [ownTones, accents, syllables] = [tones, sources.otherTones, sources.syllables].map((it) => byGroup(groups, it))
  const repeats = ownTones.map(repeatsOf)
  return (stretch) => {
    if (groups.length === 0) return ''
    const at = indexNearest(groups, middleOf(stretch))
    return (
      (tones.length > 0 ? toneFields(ownTones[at], repeats[at], stretch, isBounded) : '') +
      accentFields(accents[at], syllables[at], middleOf(stretch)) +
      placeFields(stretch, groups[at], syllables[at])
    )
  }
}
