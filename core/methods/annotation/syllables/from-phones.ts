import type { Item } from '../tier.ts'
import { type OnsetRule, onsetRule } from './onsets.ts'
import { moraicKindOf } from './phone-reader.ts'
import type { PhoneSet } from './phone-set-schema.ts'
import { type Segment, stretchesOf } from './stretches.ts'

const isMoraicConsonant = ({ kind }: Segment): boolean => kind === 'moraicNasal' || kind === 'geminate'
const isAuxiliary = ({ kind }: Segment): boolean => kind === 'leading' || kind === 'trailing'

/** A consonant that begins no syllable is a mora: a nasal, half a geminate, or all that a devoiced vowel has left. */
function resolveCodas(stretch: Segment[], onsetStart: OnsetRule): Segment[] {
  return stretch.map((segment, index) => {
    if (segment.kind !== 'consonant') return segment
    const next = stretch.at(index + 1)
    const isOnset =
      next &&
      next.opens === undefined &&
      (next.kind === 'nucleus' || (next.kind === 'consonant' && onsetStart([segment, next]) === 0))
    return isOnset ? segment : { ...segment, kind: moraicKindOf(segment) }
  })
}

/**
 * Settles what depends on the neighbours in a language with moras. A repeated vowel is the second half of a long one;
 * a length mark or moraic nasal that has no vowel to lean on carries a syllable itself.
 */
function resolveMoras(stretch: Segment[]): Segment[] {
  let previous: Segment | undefined
  let startsWord = false
  return stretch.map((segment) => {
    startsWord ||= segment.opens !== undefined
    if (isAuxiliary(segment)) return segment
    const vowel = previous?.kind === 'nucleus' && !startsWord ? previous : undefined
    let kind = segment.kind
    if (kind === 'nucleus' && vowel?.symbol === segment.symbol) kind = 'length'
    else if (kind === 'length' && (!previous || startsWord)) kind = 'nucleus'
    else if (kind === 'moraicNasal' && !previous) kind = 'nucleus'
    previous = kind === segment.kind ? segment : { ...segment, kind }
    startsWord = false
    return previous
  })
}

/** Where the second syllable begins in `between`, which runs from just after one nucleus to the next, inclusive. */
function boundaryIn(between: Segment[], set: PhoneSet, onsetStart: OnsetRule): number {
  const earliest = between.findLastIndex((segment) => isMoraicConsonant(segment) || segment.kind === 'length') + 1
  const opensWord = (segment: Segment): boolean => segment.opens !== undefined
  const wordStart = set.vowellessWordsJoin === 'next' ? between.findIndex(opensWord) : between.findLastIndex(opensWord)
  if (wordStart >= earliest) return wordStart
  return earliest + onsetStart(between.slice(earliest, -1))
}

function cutAt(segments: Segment[], starts: number[]): Segment[][] {
  return starts.map((start, index) => segments.slice(start, starts[index + 1]))
}

function syllabify(stretch: Segment[], set: PhoneSet, onsetStart: OnsetRule): Segment[][] {
  const nuclei = stretch.flatMap((segment, index) => (segment.kind === 'nucleus' ? [index] : []))
  // A hum such as "hm" carries pitch; a stray obstruent does not.
  if (nuclei.length === 0) return stretch.some((segment) => segment.sonority > 0) ? [stretch] : []
  const starts = nuclei.map((nucleus, index) => {
    const previous = nuclei[index - 1]
    if (previous === undefined) return 0
    return previous + 1 + boundaryIn(stretch.slice(previous + 1, nucleus + 1), set, onsetStart)
  })
  return cutAt(stretch, starts)
}

function morasOf(syllable: Segment[]): Segment[][] {
  const starts = [0]
  let previous: Segment | undefined
  syllable.forEach((segment, index) => {
    if (segment.kind === 'trailing' || (segment.kind === 'leading' && !previous)) return
    const isOwnMora = isMoraicConsonant(segment) || segment.kind === 'length'
    const followsOpeningGeminate = previous?.kind === 'geminate' && starts.length === 1
    if (previous && (isOwnMora || followsOpeningGeminate)) starts.push(index)
    previous = segment
  })
  return cutAt(syllable, starts)
}

function itemsOf(units: Segment[][], set: PhoneSet): Item[] {
  return units.flatMap((unit) => {
    const [first, last] = [unit[0], unit.at(-1)]
    if (!first || !last || last.end <= first.start) return []
    const texts = unit.filter((segment) => !isAuxiliary(segment)).map((segment) => segment.text)
    return { start: first.start, end: last.end, text: texts.join(set.joiner) }
  })
}

/**
 * Groups phones into syllables, and into moras if the set counts them. Only labelled intervals are returned, in time
 * order. docs/reference/aligning.md gives the rules.
 */
export function syllablesFromPhones(
  phones: Item[],
  set: PhoneSet,
  words: Item[] = [],
): { syllables: Item[]; moras?: Item[] } {
  const onsetStart = onsetRule(set)
  const units = stretchesOf(phones, set, words).flatMap((stretch) => {
    const withCodas = set.moras?.codas ? resolveCodas(stretch, onsetStart) : stretch
    return syllabify(set.moras ? resolveMoras(withCodas) : stretch, set, onsetStart)
  })
  const syllables = itemsOf(units, set)
  return set.moras ? { syllables, moras: itemsOf(units.flatMap(morasOf), set) } : { syllables }
}
