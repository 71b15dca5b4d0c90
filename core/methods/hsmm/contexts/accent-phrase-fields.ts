/** The contexts of accent phrases, which both kinds of unit are given alike. */
import type { Item } from '../../annotation/tier.ts'
import type { ToneBase } from '../../annotation/xjtobi/tones.ts'
import { stepsOf } from './breath-groups.ts'
import type { Side } from './catalogue.ts'
import { NONE, type Hierarchy } from './hierarchy.ts'
import { field } from './label.ts'
import type { MoraPhrase } from './mora-phrases.ts'
import { pointAt } from './source-tiers.ts'

const has = ({ tones }: MoraPhrase, wanted: ToneBase): boolean =>
  tones?.tones.some(({ base }) => base === wanted) ?? false

/** What the X-JToBI tiers say of one phrase. */
export function toneTypeFields(side: Side, phrase: MoraPhrase, breaks: readonly Item[]): string {
  const { tones, accentType } = phrase
  const marked = field(`${side}aAcc`, accentType) + field(`${side}aBI`, pointAt(breaks, phrase.end))
  if (!tones) return marked
  if (tones.kind === 'filler') return field(`${side}aKind`, tones.tones[0].base) + marked
  return (
    field(`${side}aKind`, tones.kind === 'fragment' ? 'D' : undefined) +
    field(`${side}aA`, has(phrase, 'A')) +
    field(`${side}aH`, has(phrase, 'H-')) +
    field(`${side}aEnd`, tones.hasEnd ? (tones.movement ?? 'L%').slice(0, -1) : undefined) +
    marked
  )
}

/** For each phrase: the types of its tones and its neighbours', and the accents that have stepped the range down. */
export function phraseToneFields(hierarchy: Hierarchy, phrases: MoraPhrase[], breaks: readonly Item[]): string[] {
  const accentsBefore = [0]
  for (const phrase of phrases) {
    const isAccented = phrase.tones ? has(phrase, 'A') : Boolean(phrase.accentType)
    accentsBefore.push(accentsBefore[accentsBefore.length - 1] + Number(isAccented))
  }
  return phrases.map((_, index) => {
    const [first, pastLast] = hierarchy.partsOf('b', 'a', hierarchy.wholeOf('a', 'b', index))
    return (
      hierarchy.withNeighbours('a', index, (side, at) => toneTypeFields(side, phrases[at], breaks)) +
      field('AbF', accentsBefore[index] - accentsBefore[first]) +
      field('AbB', accentsBefore[pastLast] - accentsBefore[index + 1]) +
      hierarchy.positions('a', index, 'u')
    )
  })
}

/** For each phrase, what a Japanese HTS label would say of it: size, neighbours and place in the breath group. */
export function phraseShapeFields(hierarchy: Hierarchy, phrases: MoraPhrase[]): string[] {
  return phrases.map(({ start, end, moras }, index) => {
    const isJoined = (step: number): boolean | undefined =>
      hierarchy.neighbour('a', index, step) === NONE ? undefined : hierarchy.neighbour('a', index, step, 'b') !== NONE
    const common =
      hierarchy.withNeighbours('a', index, (side, at) => hierarchy.sizes(side, 'a', at, 'm')) +
      hierarchy.sizes('', 'a', index, 'w') +
      field('Ljoin', isJoined(-1)) +
      field('Rjoin', isJoined(1)) +
      hierarchy.positions('a', index, 'b')
    if (moras.length === 0) return common + field('aMs', stepsOf(end - start, 0.1))
    const [firstMora] = hierarchy.partsOf('a', 'm', index)
    const [first, pastLast] = hierarchy.partsOf('b', 'm', hierarchy.wholeOf('a', 'b', index))
    return (
      common +
      field('heavy', moras[1]?.dependent ?? false) +
      field('aQ', moras[moras.length - 1].endsPhrase === 'question') +
      field('ambF', Math.max(1, firstMora - first + 1)) +
      field('ambB', Math.max(1, pastLast - firstMora))
    )
  })
}
