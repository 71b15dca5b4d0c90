/** The contexts of phones that follow from syllables, words, phrases and pauses. */
import type { Item } from '../../annotation/tier.ts'
import { middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import { breathGroupFields, pauseFields } from './breath-groups.ts'
import type { Level } from './catalogue.ts'
import { indexNearest, NONE, type Hierarchy } from './hierarchy.ts'
import { field } from './label.ts'
import type { TimedPhone } from './phone-sequence.ts'
import { pointAt, type SourceTiers } from './source-tiers.ts'
import { stressFields } from './stress-fields.ts'

/** Punctuation, or the digit by which some corpora give the boundary after a word. An apostrophe is an accent. */
const MARK_CHARACTER = /[\d,.;:!?…，。、；：！？]/

/** A word's text and the mark at its end. */
function partedWord({ text }: Item): [string, string | undefined] {
  const word = text.trim()
  let end = word.length
  while (end > 0 && MARK_CHARACTER.test(word[end - 1])) end--
  return end === 0 || end === word.length ? [word, undefined] : [word.slice(0, end), word.slice(end)]
}

/** The phrase tier or, without one, the runs of words that end at a mark or at a break index of 3 or more. */
export function phrasesOf({ phrases, words, breaks }: SourceTiers): Span[] {
  if (phrases.length > 0) return phrases
  const runs: Span[] = []
  let first = 0
  words.forEach((word, index) => {
    const isEnd = partedWord(word)[1] !== undefined || /^[34]/.test(pointAt(breaks, word.end) ?? '')
    if (!isEnd && (index < words.length - 1 || runs.length === 0)) return
    runs.push({ start: words[first].start, end: word.end })
    first = index + 1
  })
  return runs
}

function syllableFields(hierarchy: Hierarchy, phones: TimedPhone[]): { fields: string; nucleus: number }[] {
  const syllables = hierarchy.spans('s').map((_, index) => {
    const [first, pastLast] = hierarchy.partsOf('s', 'p', index)
    const own = phones.slice(first, pastLast)
    const place = own.findIndex(({ kind }) => kind === 'nucleus')
    const stress = own.find(({ stress }) => stress)?.stress ?? 0
    return { own, place, first, stress, tone: own.findLast(({ tone }) => tone)?.tone }
  })
  const ofStress = stressFields(
    hierarchy,
    syllables.map(({ stress }) => stress),
  )
  return syllables.map(({ own, place, first }, index) => {
    const toneAt = (step: number): string | undefined => syllables[hierarchy.neighbour('s', index, step, 'b')]?.tone
    const [groupFirst, groupPastLast] = hierarchy.partsOf('b', 's', hierarchy.wholeOf('s', 'b', index))
    const shape =
      place === NONE
        ? ''
        : field('vowel', own[place].name) + field('onset', place > 0) + field('coda', place < own.length - 1)
    const fields =
      shape +
      ofStress[index] +
      (['LL', 'L', '', 'R', 'RR'] as const).map((side, at) => field(`${side}lex`, toneAt(at - 2))).join('') +
      hierarchy.withNeighbours('s', index, (side, at) => hierarchy.sizes(side, 's', at, 'p')) +
      hierarchy.positions('s', index, 'w', 'r', 'b', 'u') +
      field('bAt', Math.ceil((10 * (index - groupFirst + 0.5)) / (groupPastLast - groupFirst)))
    return { fields, nucleus: place === NONE ? NONE : first + place }
  })
}

/** `phones` is the hierarchy's level of them, which has no pauses. Gives the fields of one of them, of a pause, or of a stretch with its syllable. */
export function structureFields(
  hierarchy: Hierarchy,
  phones: TimedPhone[],
  { words, phrases, breaks }: SourceTiers,
): { ofPhone(index: number): string; ofPause(pause: Span): string; ofSyllable(index: number, stretch: Span): string } {
  const has = (level: Level): boolean => hierarchy.spans(level).length > 0
  const beat: Level = has('a') && has('m') ? 'm' : has('s') ? 's' : 'p'
  const parts: Level[] = [beat, has('a') ? 'a' : 'w']
  const ofGroups = breathGroupFields(hierarchy, parts)
  const ofSyllables = syllableFields(hierarchy, phones)
  const ofWords = words.map(
    (word, index) =>
      field('word', partedWord(word)[0].normalize('NFC').toLowerCase()) +
      hierarchy.withNeighbours('w', index, (side, at) => {
        const boundary =
          field(`${side}wMark`, partedWord(words[at])[1]) + field(`${side}wBI`, pointAt(breaks, words[at].end))
        return hierarchy.sizes(side, 'w', at, beat) + boundary
      }) +
      hierarchy.positions('w', index, 'r', 'b'),
  )
  const ofPhrases = hierarchy
    .spans('r')
    .map(
      (_, index) =>
        field('phrase', phrases[index]?.text.trim()) +
        hierarchy.withNeighbours('r', index, (side, at) => hierarchy.sizes(side, 'r', at, beat)) +
        hierarchy.sizes('', 'r', index, 'w') +
        hierarchy.positions('r', index, 'b', 'u'),
    )
  const phoneWholes: Level[] = has('s') ? ['s', 'b'] : ['w', 'r', 'b', 'u']

  return {
    ofPause: (pause) => pauseFields(hierarchy, pause, parts),
    ofSyllable(index, stretch) {
      const holder = (whole: Level): number => indexNearest(hierarchy.spans(whole), middleOf(stretch))
      return [ofSyllables[index]?.fields, ofGroups[holder('b')], ofPhrases[holder('r')], ofWords[holder('w')]].join('')
    },
    ofPhone(index) {
      const holder = (whole: Level): number => hierarchy.wholeOf('p', whole, index)
      const { fields = '', nucleus = NONE } = ofSyllables[holder('s')] ?? {}
      return (
        field('pV', nucleus === NONE ? undefined : index - nucleus) +
        hierarchy.positions('p', index, ...phoneWholes) +
        fields +
        ofGroups[holder('b')] +
        hierarchy.positions('m', holder('m'), 'a', 'b') +
        (ofPhrases[holder('r')] ?? '') +
        (ofWords[holder('w')] ?? '')
      )
    },
  }
}
